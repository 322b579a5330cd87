package legacy;

import static legacy.Main.show;

import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** Java rounds these arguments to the format. A new overload on the class would take them exactly instead. */
final class IntegerArguments {
    private static final long NOT_A_DOUBLE = (1L << 53) + 1;
    private static final int NOT_A_FLOAT = (1 << 24) + 1;

    private IntegerArguments() {}

    static void run() {
        DegreesImpl degrees = DegreesImpl.INSTANCE;
        Shapes_FloatDegreesImpl floats = Shapes_FloatDegreesImpl.INSTANCE;
        for (long x : new long[] {30, NOT_A_FLOAT, NOT_A_DOUBLE, Long.MAX_VALUE, Long.MIN_VALUE + 1}) {
            show("wraps of " + x, degrees.mod(x), degrees.remainder(x), floats.mod(x), floats.remainder(x));
            show(
                    "steps of " + x,
                    degrees.reduce(x).k(),
                    degrees.reduceInSteps(x).k());
            show("trig of " + x, degrees.sin(x), degrees.cos(x), degrees.tan(x), degrees.sinCos(x));
            show("float trig of " + x, floats.sin(x), floats.cos(x), floats.tan(x), floats.sinCos(x));
            show("implicit types of " + x, Shapes_TimeOfDayImpl.INSTANCE.remainder(x), Shapes_ToneImpl.INSTANCE.cos(x));
        }
        show("ints", degrees.mod(-1), degrees.sin(NOT_A_FLOAT), floats.mod(NOT_A_FLOAT), floats.sin(NOT_A_FLOAT));
        LongToDoubleFunction sine = DegreesImpl.INSTANCE::sin;
        show(
                "method reference",
                LongStream.of(30, NOT_A_DOUBLE).mapToDouble(sine).toArray());
    }
}
