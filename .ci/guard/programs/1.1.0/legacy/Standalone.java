package legacy;

import static legacy.Main.show;

import io.github.rangereducer.RangeReducer;

/** Classes that need no runtime: one from the annotation, and those that generate.txt asks of the command line. */
public final class Standalone {
    private Standalone() {}

    @RangeReducer(period = "360", fma = false, standalone = true)
    public interface Degrees {
        double sin(double x);

        void sinCos(double x, double[] sinCos);

        double mod(double x);

        void mod(double[] x, double[] out);
    }

    static void run() {
        Degrees degrees = Standalone_DegreesImpl.INSTANCE;
        double[] two = new double[2];
        degrees.sinCos(60, two);
        double[] angles = {-90, 450, 1e22};
        degrees.mod(angles, angles);
        show(degrees.sin(30), degrees.mod(-1), two, angles);
        vendored();
    }

    private static void vendored() {
        double[] two = new double[2];
        show(VendoredDegrees.reduce(1e22, two), VendoredSteps.reduceInSteps(0.25, two));
        VendoredDegrees.sinCos(Long.MAX_VALUE, two);
        show(two, VendoredDegrees.sin(30), VendoredDegrees.cos(1e22, 20), VendoredDegrees.tan(90.0));
        VendoredDegrees.mod(new long[] {-1, Long.MAX_VALUE}, two);
        show(two, VendoredDegrees.remainder(1e22), VendoredDegrees.centeredMod(170, 10));
        show(VendoredDegrees.fraction(-90), VendoredDegrees.quotient(-1));

        float[] floats = {30, 1e22f};
        VendoredFloats.sin(floats, floats, 0, 2);
        show(floats, VendoredFloats.mod(-90));
        VendoredTone.fillSin(1L << 40, floats, 0, 2);
        VendoredTone.fillCosSin(7, 0.25, two, 0, 1);
        show(floats, two);
    }
}
