package legacy;

import static legacy.Main.show;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.library.Periods;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;

/** Ready-made periods, and periods at run time. */
final class Library {
    private Library() {}

    static void run() {
        List<Periodic> periods = List.of(
                Periods.radians(),
                Periods.degrees(),
                Periods.turns(),
                Periods.halfTurns(),
                Periods.of(48),
                Periods.of(0.1f),
                Periods.of(1e24),
                Periods.of(new BigDecimal("1e-18")),
                Periods.ofRatio(44_100, 440),
                Periods.ofRatio(10e6, 1_234_567.891),
                Periods.ofRatio(48_000, 261.63),
                Periods.ofRatio(BigDecimal.TEN, new BigDecimal("0.7")),
                Periods.ofAngularFrequency(0.1));
        periods.forEach(Library::use);
        for (WideFloatTrig trig : List.of(
                Periods.floatRadians(), Periods.floatDegrees(), Periods.floatTurns(), Periods.floatHalfTurns())) {
            show(trig.sin(0.3f), trig.cos(1e30f), trig.tan(16_777_217), trig.sinCos(Long.MAX_VALUE));
        }
        Periodic week = Periods.of(7);
        show(week.mod(-1), week.remainder(1e22), week.centeredMod(3, 0.5), week.fraction(-1.75), week.quotient(-1));
        refuse(() -> Periods.of(0));
        refuse(() -> Periods.of(Double.NaN));
        refuse(() -> Periods.of(new BigDecimal("1e999999999")));
        refuse(() -> Periods.ofRatio(1, 0));
        refuse(() -> Periods.ofAngularFrequency(-1));
    }

    private static void use(Periodic period) {
        show(period.sin(30), period.cos(1e300), period.tan(0.1, 1e10), period.sinCos(Long.MIN_VALUE + 1));
        double[] sines = {0, -0.0, 1e-300, 12, 1e22, Double.NaN};
        period.sin(sines, sines);
        double[] pairs = new double[8];
        period.fillCosSin(Long.MAX_VALUE - 3, 0.125, pairs, 0, 4);
        float[] samples = new float[4];
        period.fillSin(-2, samples, 0, 4);
        show(sines, pairs, samples, period.quotient(-2.5));
    }

    private static void refuse(Supplier<Periodic> factory) {
        try {
            show("accepted", factory.get().sin(1));
        } catch (IllegalArgumentException e) {
            show("refused");
        }
    }
}
