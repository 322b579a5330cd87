package legacy;

import static legacy.Main.show;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.Format;
import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.Wrapping;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;

/** Longs and pairs, through the wide interfaces and through methods that are declared alone. */
public final class Wide {
    private static final long NOW = 1798156800123456789L;

    private Wide() {}

    @RangeReducer(period = "360")
    public interface Degrees extends WideReducer, WideTrig {}

    @RangeReducer(period = "86400e9", fmaFallback = true)
    public interface Nanoseconds extends Wrapping {}

    @RangeReducer(format = Format.BINARY32, period = "360")
    public interface Floats extends WideFloatTrig {}

    /** A method that is declared alone brings none of its interface's others. */
    @RangeReducer(period = "7", n = 1)
    public interface Week {
        long quotient(long day);

        double centeredMod(double hi, double lo);

        int reduce(double x, double[] hiLo);

        default String fraction(double day) {
            return quotient((long) day) + " weeks";
        }
    }

    static void run() {
        scalars(Wide_DegreesImpl.INSTANCE);
        arrays(Wide_DegreesImpl.INSTANCE);

        Nanoseconds time = Wide_NanosecondsImpl.INSTANCE;
        show(time.mod(NOW), time.quotient(NOW), time.centeredMod(-NOW), time.quotient(-1e-300, 0));
        Floats floats = Wide_FloatsImpl.INSTANCE;
        show(floats.sin(NOW), floats.cos(16_777_217), floats.tan(45f), floats.sinCos(Long.MIN_VALUE));
        Week week = Wide_WeekImpl.INSTANCE;
        show(week.quotient(-1), week.centeredMod(10, 0.5), week.reduce(7 + 3.5, new double[2]), week.fraction(15));

        Certificate proved = Wide_DegreesImpl.INSTANCE.certificate();
        show(proved.trigUlps(), proved.wrapExcess(), proved.maxResidual() < 0.51, proved.wrapRelativeError() < 0x1p-54);
        show(proved.wideAbsoluteError() < 1e-25, proved.wideStepError() < 1e-25, proved.fastTrigError() < 0x1p-54);
    }

    private static void scalars(Degrees degrees) {
        show(degrees.remainder(-179.9, -179.7), degrees.sin(1e22, 110), degrees.cos(30, 30), degrees.tan(44f, 1));
        show(degrees.mod(NOW), degrees.centeredMod(180), degrees.fraction(450L), degrees.quotient(1e18, -1e-18));
        show(degrees.reduce(NOW).k(), degrees.reduceInSteps(1e22, 45).k(), degrees.sinCos(Double.MAX_VALUE, 1e308));
        show(degrees.sin(-0.0, -0.0), degrees.mod(Double.NaN, 1), degrees.sin(Integer.valueOf(30)));

        DoubleBinaryOperator pair = degrees::remainder;
        LongToDoubleFunction sine = degrees::sin;
        show(pair.applyAsDouble(350, 20), sine.applyAsDouble(NOW));
        show((Object) DoubleStream.of(30, 1e22).map(degrees::cos).toArray());
        try {
            show(degrees.quotient(1e300));
        } catch (ArithmeticException tooLarge) {
            show("no such quotient");
        }
    }

    private static void arrays(Degrees degrees) {
        long[] x = {30, NOW, Long.MIN_VALUE, -180};
        double[] first = new double[x.length];
        double[] second = new double[x.length];
        int[] k = new int[x.length];
        degrees.reduce(x, k, first, second);
        degrees.sinCos(x, first, second);
        show(k, first, second);
        degrees.centeredMod(x, first, 1, 4);
        degrees.fraction(new double[] {90, -90, 720, 45}, second);
        show(first, second);
    }
}
