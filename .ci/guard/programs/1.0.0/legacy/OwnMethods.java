package legacy;

import static legacy.Main.show;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.Format;
import io.github.rangereducer.RangeReducer;

/** Users' own methods, under names and signatures that a later release may want. */
public final class OwnMethods {
    private OwnMethods() {}

    @RangeReducer(period = "360")
    public interface Compass extends DoubleReducer, DoubleTrig {
        default long wholeMod(long degrees) {
            return Math.floorMod(degrees, 360L);
        }

        default double sin(long minutes) {
            return sin(minutes / 60.0);
        }

        default double remainder(double from, double to) {
            return remainder(to - from);
        }

        default float fraction(double degrees) {
            return (float) (mod(degrees) / 360);
        }

        default int quotient(double degrees) {
            return (int) Math.floor(degrees / 360);
        }

        default void reduce(double degrees, double[] out) {
            out[0] = remainder(degrees);
        }

        default void cos(long[] degrees, double[] out) {
            out[0] = cos((double) degrees[0]);
        }

        static String centeredMod(double degrees) {
            return "about " + degrees;
        }
    }

    @RangeReducer(period = "24")
    public interface Clock extends DoubleReducer {
        @Override
        default double mod(double hours) {
            return remainder(hours) + 12;
        }

        /** Being a default method, this does not ask for trigonometry. */
        default String sin(double hours) {
            return "no sine of " + hours;
        }
    }

    @RangeReducer(format = Format.BINARY32, period = "1")
    public interface Turns extends FloatTrig {
        default double cosOfEighths(long eighths) {
            return cos(eighths / 8f);
        }
    }

    static void run() {
        OwnMethods_CompassImpl compass = OwnMethods_CompassImpl.INSTANCE;
        show("overloads", compass.wholeMod(Long.MAX_VALUE), compass.wholeMod(-1), compass.mod(-1.0), compass.sin(1800));
        show("names", compass.remainder(350, 10), compass.fraction(450), compass.quotient(-1), Compass.centeredMod(5));
        double[] out = new double[2];
        compass.reduce(270, out);
        show("own reduce", (Object) out);
        compass.cos(new long[] {60}, out);
        show("own cos", (Object) out);

        OwnMethods_ClockImpl clock = OwnMethods_ClockImpl.INSTANCE;
        clock.mod(new double[] {25, -1}, out);
        show("a default replaces one overload", clock.mod(25), out, clock.sin(3));
        show("turns", OwnMethods_TurnsImpl.INSTANCE.cosOfEighths(1), OwnMethods_TurnsImpl.INSTANCE.cos(1f));
    }
}
