package legacy;

import static legacy.Main.show;

import io.github.rangereducer.*;
import java.io.Serializable;

/** The ways to declare an interface. */
public final class Shapes {
    private static final int SAMPLE_RATE = 44_100;

    private Shapes() {}

    @RangeReducer
    public interface Empty {}

    @RangeReducer(period = SAMPLE_RATE + "/440", fmaFallback = true)
    public interface Tone {
        double sin(double sample);
    }

    @RangeReducer(format = Format.BINARY32, period = "360d")
    public interface FloatDegrees {
        FloatDegrees INSTANCE = Shapes_FloatDegreesImpl.INSTANCE;

        float cos(float degrees);

        void mod(float[] degrees, float[] out);
    }

    public interface Outer {
        @RangeReducer(period = "2**10", n = 2 + 1)
        interface Inner extends Serializable {
            DoubleReduction reduceInSteps(double x);
        }
    }

    /** A user's own type, whose name a later runtime may use too. */
    public interface Wrapping {
        double mod(double x);
    }

    @RangeReducer(period = "86_400")
    interface TimeOfDay extends Wrapping {
        static TimeOfDay get() {
            return Shapes_TimeOfDayImpl.INSTANCE;
        }

        default int hour(double seconds) {
            return (int) (mod(seconds) / 3600);
        }
    }

    static void run() {
        DoubleReducer reducer = Shapes_EmptyImpl.INSTANCE;
        show("empty", reducer.reduce(1e22).k(), reducer.certificate().worstCaseDistance());
        DoubleTrig tone = Shapes_ToneImpl.INSTANCE;
        show(
                "tone",
                tone.sin(1e15),
                tone.tan(7),
                tone.sinCos(2205),
                Shapes_ToneImpl.INSTANCE.reduce(25).k());
        FloatTrig floats = Shapes_FloatDegreesImpl.INSTANCE;
        FloatReducer floatReducer = Shapes_FloatDegreesImpl.INSTANCE;
        show("floats", FloatDegrees.INSTANCE.cos(60), floats.tan(90), floats.sinCos(1e30f), floatReducer.mod(-90));
        DoubleReduction steps = Shapes_Outer_InnerImpl.INSTANCE.reduceInSteps(1024 + 3 * 64);
        show("nested", steps.k(), steps.hi() == 0, steps.lo() == 0);
        Wrapping wrapping = TimeOfDay.get();
        show("time of day", wrapping.mod(1e22), TimeOfDay.get().hour(-1));
    }
}
