package io.github.rangereducer.library;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.support.AccurateTrig;
import io.github.rangereducer.support.ExactPeriod;
import io.github.rangereducer.support.ExactWraps;
import io.github.rangereducer.support.HardwareFma;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What the kernels need of a period that is known only at run time. They are in the subclasses, which the processor
 * proves and prints as {@link AnyPeriod}. The values here come from integers, by conversions that do not round.
 */
abstract class RunTimePeriod extends RunTimeOscillator implements Periodic {
    /** A period is below 2^80, so this gives over 170 bits of its inverse. */
    private static final int SCALE = 256;

    private static final int BIASED_EXPONENTS = 2 * (Double.MAX_EXPONENT + 1);

    /** Null until it is first asked for, so that a bad setting throws where it is used. */
    private static volatile @Nullable Boolean hasFma;

    private final ExactPeriod period;
    private final AccurateTrig accurateTrig;
    private final ExactWraps exactWraps;
    private final double frequencyHi;
    private final double frequencyLo;
    private final double stepHi;
    private final double stepLo;

    /** A row waits for the first large input that needs it. Threads that race for one compute equal values. */
    private final @Nullable Row[] rows = new Row[BIASED_EXPONENTS / AnyPeriod.ROW_EXPONENTS];

    RunTimePeriod(ExactPeriod period) {
        super(period);
        this.period = period;
        accurateTrig = AccurateTrig.of(period);
        exactWraps = ExactWraps.of(period);
        BigInteger inverse = period.scaledFrequency(SCALE);
        Parts frequency = Parts.of(inverse, AnyPeriod.STEP_BITS - SCALE);
        Parts step = Parts.of(BigInteger.ONE.shiftLeft(2 * SCALE).divide(inverse), -AnyPeriod.STEP_BITS - SCALE);
        frequencyHi = frequency.hi();
        frequencyLo = frequency.lo();
        stepHi = step.hi();
        stepLo = step.lo();
    }

    static Periodic of(ExactPeriod period) {
        Boolean fma = hasFma;
        if (fma == null) {
            fma = HardwareFma.isAvailable();
            hasFma = fma;
        }
        return fma ? withFma(period) : withoutFma(period);
    }

    // Returning the interface keeps the verifier from loading the variant that is not used.

    static Periodic withFma(ExactPeriod period) {
        return new AnyPeriod.WithFma(period);
    }

    static Periodic withoutFma(ExactPeriod period) {
        return new AnyPeriod.WithoutFma(period);
    }

    /** The leading part of the steps in one unit of x. */
    final double frequencyHi() {
        return frequencyHi;
    }

    final double frequencyLo() {
        return frequencyLo;
    }

    /** The leading part of the length of a step. */
    final double stepHi() {
        return stepHi;
    }

    final double stepLo() {
        return stepLo;
    }

    /** About where inputs start to need a row. It only chooses between proved paths. */
    final double smallInputs() {
        return Math.scalb(stepHi, AnyPeriod.PRODUCT_BITS);
    }

    /** A limb of the row at this index, whose inputs are scaled by 2^-shift. */
    final double limb(int index, int shift, int limb) {
        Row row = rows[index];
        if (row == null) {
            row = new Row(period, shift);
            rows[index] = row;
        }
        return row.limb(limb);
    }

    final AccurateTrig accurateTrig() {
        return accurateTrig;
    }

    final ExactWraps exactWraps() {
        return exactWraps;
    }

    @Override
    public final String toString() {
        return "a period of about " + Math.scalb(stepHi + stepLo, AnyPeriod.STEP_BITS);
    }
}
