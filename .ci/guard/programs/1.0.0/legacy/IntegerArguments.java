package legacy;

import static legacy.Main.show;

import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** Integers that the format holds need no change. The others are cast, which is the upgrade step of 2.0.0. */
final class IntegerArguments {
    private static final long NOT_A_DOUBLE = (1L << 53) + 1;
    private static final int NOT_A_FLOAT = (1 << 24) + 1;

    private IntegerArguments() {}

    static void run() {
        DegreesImpl degrees = DegreesImpl.INSTANCE;
        Shapes_FloatDegreesImpl floats = Shapes_FloatDegreesImpl.INSTANCE;
        for (long whole : new long[] {30, NOT_A_FLOAT, NOT_A_DOUBLE, Long.MAX_VALUE, Long.MIN_VALUE + 1}) {
            double x = (double) whole;
            float y = (float) whole;
            show("wraps of " + whole, degrees.mod(x), degrees.remainder(x), floats.mod(y), floats.remainder(y));
            show(
                    "steps of " + whole,
                    degrees.reduce(x).k(),
                    degrees.reduceInSteps(x).k());
            show("trig of " + whole, degrees.sin(x), degrees.cos(x), degrees.tan(x), degrees.sinCos(x));
            show("float trig of " + whole, floats.sin(y), floats.cos(y), floats.tan(y), floats.sinCos(y));
            show("implicit types", Shapes_TimeOfDayImpl.INSTANCE.remainder(x), Shapes_ToneImpl.INSTANCE.cos(x));
        }
        for (long x : new long[] {0, 30, -180, -720, 1L << 60, Long.MIN_VALUE}) {
            show("exact wraps of " + x, degrees.mod(x), degrees.remainder(x), floats.mod(x), floats.remainder(x));
            show(
                    "exact steps of " + x,
                    degrees.reduce(x).k(),
                    floats.reduceInSteps(x).k());
            show("exact trig of " + x, degrees.sin(x), degrees.sinCos(x), floats.tan(x), floats.sinCos(x));
        }
        show("ints", degrees.mod(-1), degrees.sin(NOT_A_FLOAT), floats.mod(-1), floats.sin((float) NOT_A_FLOAT));
        LongToDoubleFunction sine = DegreesImpl.INSTANCE::sin;
        show(
                "method reference",
                LongStream.of(30, NOT_A_FLOAT).mapToDouble(sine).toArray());
    }
}
