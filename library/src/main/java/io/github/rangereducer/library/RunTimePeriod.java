package io.github.rangereducer.library;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.support.AccurateInverses;
import io.github.rangereducer.support.AccurateTrig;
import io.github.rangereducer.support.ExactPeriod;
import io.github.rangereducer.support.ExactWraps;
import io.github.rangereducer.support.HardwareFma;
import io.github.rangereducer.support.Oscillation;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the kernels need of a period that is known only at run time. They are in the subclasses, which the processor
 * proves and prints as {@link AnyPeriod}. The values here come from integers, by conversions that do not round.
 *
 * <p>Kryo copies the fields that are not transient, and runs none of our code. So those hold only numbers, and the rest
 * is made from them on first use. Threads that race make equal values, whose fields are final or made late too.
 */
abstract class RunTimePeriod extends RunTimeOscillator implements Periodic, Serializable {
    private static final long serialVersionUID = 1;

    /** A period is below 2^80, so this gives over 170 bits of its inverse. */
    private static final int SCALE = 256;

    private static final BigInteger TURNS_PER_RADIAN = ExactPeriod.radians().scaledFrequency(SCALE);

    private static final int DOUBLE_BITS = 53;

    /** Null until it is first asked for, so that a bad setting throws where it is used. */
    private static volatile @Nullable Boolean hasFma;

    // The period is numerator/denominator in lowest terms, or 2π/omega. The numbers of the other kind are zero.
    private final BigInteger numerator;
    private final BigInteger denominator;
    private final Number omega;

    private final double frequencyHi;
    private final double frequencyLo;
    private final double stepHi;
    private final double stepLo;
    private final double radianHi;
    private final double radianLo;
    private final double doublePeriod;
    private final long wholePeriod;

    private transient @Nullable AccurateTrig accurateTrig;
    private transient @Nullable AccurateInverses accurateInverses;
    private transient @Nullable ExactWraps exactWraps;

    RunTimePeriod(ExactPeriod period) {
        numerator = period.numerator();
        denominator = period.denominator();
        omega = period.angularFrequency();
        boolean isDouble =
                denominator.bitCount() == 1 && numerator.bitLength() - numerator.getLowestSetBit() <= DOUBLE_BITS;
        doublePeriod = isDouble ? Math.scalb(numerator.doubleValue(), -denominator.getLowestSetBit()) : Double.NaN;
        wholePeriod =
                doublePeriod <= 1L << DOUBLE_BITS && denominator.equals(BigInteger.ONE) ? numerator.longValue() : 0;
        BigInteger inverse = period.scaledFrequency(SCALE);
        Parts frequency = Parts.of(inverse, AnyPeriod.STEP_BITS - SCALE);
        BigInteger length = BigInteger.ONE.shiftLeft(2 * SCALE).divide(inverse);
        Parts step = Parts.of(length, -AnyPeriod.STEP_BITS - SCALE);
        Parts radian = Parts.of(length.multiply(TURNS_PER_RADIAN), -2 * SCALE);
        frequencyHi = frequency.hi();
        frequencyLo = frequency.lo();
        stepHi = step.hi();
        stepLo = step.lo();
        radianHi = radian.hi();
        radianLo = radian.lo();
    }

    /** A period that is ready-made gives that instance, which is quicker, and equal to itself alone. */
    static Periodic of(ExactPeriod period) {
        Periodic readyMade = ReadyMade.equalTo(period);
        if (readyMade != null) {
            return readyMade;
        }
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

    /** The leading part of the period over 2π. */
    final double radianHi() {
        return radianHi;
    }

    final double radianLo() {
        return radianLo;
    }

    /** The period if it is exactly a double, or else NaN. */
    final double doublePeriod() {
        return doublePeriod;
    }

    /** The period if it is a whole number of at most 2^53, or else zero. */
    final long wholePeriod() {
        return wholePeriod;
    }

    /** About where inputs grow too large for a product. It only chooses between proved paths. */
    final double smallInputs() {
        return Math.scalb(stepHi, AnyPeriod.PRODUCT_BITS);
    }

    final AccurateTrig accurateTrig() {
        AccurateTrig known = accurateTrig;
        if (known == null) {
            known = AccurateTrig.of(exactPeriod());
            accurateTrig = known;
        }
        return known;
    }

    final AccurateInverses accurateInverses() {
        AccurateInverses known = accurateInverses;
        if (known == null) {
            known = AccurateInverses.of(exactPeriod());
            accurateInverses = known;
        }
        return known;
    }

    final ExactWraps exactWraps() {
        ExactWraps known = exactWraps;
        if (known == null) {
            known = ExactWraps.of(exactPeriod());
            exactWraps = known;
        }
        return known;
    }

    @Override
    final Oscillation newOscillation() {
        return Oscillation.of(exactPeriod(), oscillatorKernels());
    }

    private ExactPeriod exactPeriod() {
        if (isRational()) {
            return ExactPeriod.ofRatio(numerator, denominator);
        }
        return omega instanceof Long whole
                ? ExactPeriod.ofAngularFrequency(whole.longValue())
                : ExactPeriod.ofAngularFrequency(omega.doubleValue());
    }

    private boolean isRational() {
        return omega.doubleValue() == 0;
    }

    private List<Number> exactNumbers() {
        return isRational() ? List.of(numerator, denominator) : List.of(omega);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof RunTimePeriod that && exactNumbers().equals(that.exactNumbers());
    }

    @Override
    public final int hashCode() {
        return exactNumbers().hashCode();
    }

    @Override
    public final String toString() {
        return isRational() ? Spelling.ofRatio(numerator, denominator) : Spelling.ofAngularFrequency(omega);
    }

    final Object writeReplace() {
        return new SerialForm(isRational() ? SerialForm.Kind.RATIO : SerialForm.Kind.ANGULAR_FREQUENCY, exactNumbers());
    }

    /** Only a stream that names this class, and not the serial form, gets here. */
    @SuppressWarnings("DoNotCallSuggester") // Only serialization calls it.
    final Object readResolve() throws InvalidObjectException {
        throw SerialForm.bypassed();
    }
}
