package legacy;

import static legacy.Main.show;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The array forms: in place, over a range, and with bad arguments. */
final class ArrayCalls {
    private static final int LENGTH = 600;

    private ArrayCalls() {}

    static void run() {
        DegreesImpl degrees = DegreesImpl.INSTANCE;
        double[] x = IntStream.range(0, LENGTH)
                .mapToDouble(i -> Math.scalb(7.0 * i - 99, i / 8))
                .toArray();
        double[] first = new double[LENGTH];
        double[] second = new double[LENGTH];
        int[] k = new int[LENGTH];

        degrees.sinCos(x, first, second, 3, LENGTH - 3);
        show("sinCos of a range", Arrays.hashCode(first), Arrays.hashCode(second));
        degrees.reduce(x, k, first, second);
        show("k", Arrays.hashCode(k));
        double[] inPlace = x.clone();
        degrees.mod(inPlace, inPlace, 0, 300);
        degrees.tan(inPlace, inPlace);
        show("in place", Arrays.hashCode(inPlace));
        float[] floats = {-90, 450, 1e22f};
        Shapes.FloatDegrees.INSTANCE.mod(floats, floats);
        show("floats", (Object) floats);

        double[] out = new double[LENGTH];
        refused("null", NullPointerException.class, () -> degrees.sin(null, out));
        refused("reversed range", IndexOutOfBoundsException.class, () -> degrees.cos(x, out, 2, 1));
        refused("long range", IndexOutOfBoundsException.class, () -> degrees.mod(x, out, 0, LENGTH + 1));
        refused("unequal lengths", IllegalArgumentException.class, () -> degrees.remainder(new double[] {1}, out));
        refused("one array twice", IllegalArgumentException.class, () -> degrees.reduceInSteps(x, k, out, out));
        show("nothing written", Arrays.equals(out, new double[LENGTH]));
    }

    private static void refused(String label, Class<? extends RuntimeException> expected, Runnable call) {
        try {
            call.run();
            show(label, "accepted");
        } catch (RuntimeException thrown) {
            show(label, expected.isInstance(thrown) ? expected : thrown);
        }
    }
}
