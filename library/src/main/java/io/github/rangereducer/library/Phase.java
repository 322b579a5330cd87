package io.github.rangereducer.library;

import static io.github.rangereducer.support.PhaseFunction.COS;
import static io.github.rangereducer.support.PhaseFunction.FRACTION;
import static io.github.rangereducer.support.PhaseFunction.SIN;
import static io.github.rangereducer.support.PhaseFunctions.NO_PART;

import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.Oscillator;
import io.github.rangereducer.support.ArrayChecks;
import io.github.rangereducer.support.ExactPhase;
import io.github.rangereducer.support.Oscillation;
import io.github.rangereducer.support.PhaseFunctions;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The phase of a signal whose frequency is positive, negative, zero or changing, exact at any time.
 *
 * <pre>{@code
 * Phase.of(10e6, -1_000).fillCosSin(sample, iq, 0, 256);           // a negative frequency
 * Phase.of(48_000, 20, 1_998).fillSin(0, sweep, 0, sweep.length);  // from 20 Hz, rising 1,998 Hz a second
 * Phase.of(1e9, f0, f1, f2).fraction(nanoseconds, turns);          // a pulsar that slows down
 * }</pre>
 *
 * <p>With s = t/rate, the phase in turns is frequency·s + derivatives[0]·s²/2! + derivatives[1]·s³/3! + … A time t is
 * taken as exact, and a pair stands for the real sum of its parts. The fills of {@link Oscillator} take the times
 * {@code first + i}, and add their {@code phase} in turns.
 *
 * <p>Every result is correctly rounded, but a fraction stays below 1. A time that is not finite gives NaN. A sine that
 * is exactly zero has the sign of its angle, and any other exact zero is +0. Only a steady positive frequency, which is a
 * period, has the sine -0.0 at the time -0.0.
 *
 * <p>An array method gives the same bits as its scalar method, and an output may be an input. It throws before anything
 * is written if an array is null, the range is bad, one array is passed as two outputs, or the lengths differ and there
 * is no range.
 *
 * <p>Instances are immutable, thread-safe and cheap to make. Two are equal if they give the same phase at every time.
 */
public final class Phase extends RunTimeOscillator implements Oscillator, Serializable {
    static {
        RuntimeCheck.run();
    }

    private static final PhaseFunctions.Both<DoubleSinCos> RECORD = DoubleSinCos::new;

    private static final long serialVersionUID = 1;

    /** Of each of two longs, the sum of so many low bits and the sum of the rest are exact as doubles. */
    private static final int LOW_BITS = 11;

    /** Kryo copies this field and the terms, and runs none of our code. So all else is made on first use. */
    private final Number rate;

    /** The frequency, and then its derivatives. */
    private final Number[] terms;

    /** Threads that race for it make equal ones, whose fields are final. */
    private transient @Nullable PhaseFunctions functions;

    private Phase(Number rate, Number[] terms) {
        this.rate = rate;
        this.terms = terms;
    }

    /**
     * Returns a phase. Each number is an {@code Integer}, {@code Long}, {@code Short}, {@code Byte}, {@code Float},
     * {@code Double}, {@code BigInteger} or {@code BigDecimal} of any size that a {@code double} can have, with at most
     * 10,000 digits. It is taken as exact, so a {@code double} means its binary value.
     *
     * @param rate the units of time in a second, such as a sample rate; positive
     * @param frequency the turns in a second at time zero
     * @param derivatives at most 15: how fast the frequency changes in a second, how fast that changes, and so on
     * @return a new instance
     * @throws IllegalArgumentException for anything else
     */
    public static Phase of(Number rate, Number frequency, Number... derivatives) {
        return new Phase(CheckedTerms.rate(rate), CheckedTerms.terms(frequency, derivatives));
    }

    /**
     * Returns the fractional part of the phase, in [0, 1).
     *
     * @param t the time
     * @return the fraction of a turn
     */
    public double fraction(double t) {
        return functions().at(FRACTION, t);
    }

    /**
     * Returns the fractional part of the phase, in [0, 1).
     *
     * @param t the time
     * @return the fraction of a turn
     */
    public double fraction(long t) {
        return functions().at(FRACTION, t);
    }

    /**
     * Returns the fractional part of the phase, in [0, 1).
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the fraction of a turn
     */
    public double fraction(double hi, double lo) {
        return functions().at(FRACTION, 0, hi, lo);
    }

    /**
     * Returns the fractional part of the phase, in [0, 1).
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the fraction of a turn
     */
    public double fraction(long hi, double lo) {
        return functions().at(FRACTION, hi, lo, 0);
    }

    /**
     * Returns the fractional part of the phase, in [0, 1).
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the fraction of a turn
     */
    public double fraction(double hi, long lo) {
        return fraction(lo, hi);
    }

    /**
     * Returns the fractional part of the phase, in [0, 1).
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the fraction of a turn
     */
    public double fraction(long hi, long lo) {
        return sumFits(hi, lo) ? fraction(hi + lo) : fraction(upperSum(hi, lo), lowerSum(hi, lo));
    }

    /**
     * Applies {@link #fraction(double)} to every element.
     *
     * @param t the times
     * @param out receives the results
     */
    public void fraction(double[] t, double[] out) {
        ArrayChecks.checkLength(t.length, out.length);
        fraction(t, out, 0, t.length);
    }

    /**
     * Applies {@link #fraction(double)} to a range of elements.
     *
     * @param t the times
     * @param out receives the results
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void fraction(double[] t, double[] out, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(t.length, out.length));
        functions().fraction(null, t, null, out, from, to);
    }

    /**
     * Applies {@link #fraction(long)} to every element.
     *
     * @param t the times
     * @param out receives the results
     */
    public void fraction(long[] t, double[] out) {
        ArrayChecks.checkLength(t.length, out.length);
        fraction(t, out, 0, t.length);
    }

    /**
     * Applies {@link #fraction(long)} to a range of elements.
     *
     * @param t the times
     * @param out receives the results
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void fraction(long[] t, double[] out, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(t.length, out.length));
        functions().fraction(t, null, null, out, from, to);
    }

    /**
     * Applies {@link #fraction(double, double)} to every element.
     *
     * @param hi a part of each time
     * @param lo the other part
     * @param out receives the results
     */
    public void fraction(double[] hi, double[] lo, double[] out) {
        ArrayChecks.checkLength(hi.length, lo.length);
        ArrayChecks.checkLength(hi.length, out.length);
        fraction(hi, lo, out, 0, hi.length);
    }

    /**
     * Applies {@link #fraction(double, double)} to a range of elements.
     *
     * @param hi a part of each time
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void fraction(double[] hi, double[] lo, double[] out, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(hi.length, Math.min(lo.length, out.length)));
        functions().fraction(null, hi, lo, out, from, to);
    }

    /**
     * Returns the sine of 2π times the phase.
     *
     * @param t the time
     * @return the sine
     */
    public double sin(double t) {
        return functions().at(SIN, t);
    }

    /**
     * Returns the sine of 2π times the phase.
     *
     * @param t the time
     * @return the sine
     */
    public double sin(long t) {
        return functions().at(SIN, t);
    }

    /**
     * Returns the sine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the sine
     */
    public double sin(double hi, double lo) {
        return functions().at(SIN, 0, hi, lo);
    }

    /**
     * Returns the sine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the sine
     */
    public double sin(long hi, double lo) {
        return functions().at(SIN, hi, lo, 0);
    }

    /**
     * Returns the sine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the sine
     */
    public double sin(double hi, long lo) {
        return sin(lo, hi);
    }

    /**
     * Returns the sine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the sine
     */
    public double sin(long hi, long lo) {
        return sumFits(hi, lo) ? sin(hi + lo) : sin(upperSum(hi, lo), lowerSum(hi, lo));
    }

    /**
     * Applies {@link #sin(double)} to every element.
     *
     * @param t the times
     * @param out receives the results
     */
    public void sin(double[] t, double[] out) {
        ArrayChecks.checkLength(t.length, out.length);
        sin(t, out, 0, t.length);
    }

    /**
     * Applies {@link #sin(double)} to a range of elements.
     *
     * @param t the times
     * @param out receives the results
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void sin(double[] t, double[] out, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(t.length, out.length));
        functions().sinCos(null, t, null, out, null, from, to);
    }

    /**
     * Applies {@link #sin(long)} to every element.
     *
     * @param t the times
     * @param out receives the results
     */
    public void sin(long[] t, double[] out) {
        ArrayChecks.checkLength(t.length, out.length);
        sin(t, out, 0, t.length);
    }

    /**
     * Applies {@link #sin(long)} to a range of elements.
     *
     * @param t the times
     * @param out receives the results
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void sin(long[] t, double[] out, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(t.length, out.length));
        functions().sinCos(t, null, null, out, null, from, to);
    }

    /**
     * Applies {@link #sin(double, double)} to every element.
     *
     * @param hi a part of each time
     * @param lo the other part
     * @param out receives the results
     */
    public void sin(double[] hi, double[] lo, double[] out) {
        ArrayChecks.checkLength(hi.length, lo.length);
        ArrayChecks.checkLength(hi.length, out.length);
        sin(hi, lo, out, 0, hi.length);
    }

    /**
     * Applies {@link #sin(double, double)} to a range of elements.
     *
     * @param hi a part of each time
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void sin(double[] hi, double[] lo, double[] out, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(hi.length, Math.min(lo.length, out.length)));
        functions().sinCos(null, hi, lo, out, null, from, to);
    }

    /**
     * Returns the cosine of 2π times the phase.
     *
     * @param t the time
     * @return the cosine
     */
    public double cos(double t) {
        return functions().at(COS, t);
    }

    /**
     * Returns the cosine of 2π times the phase.
     *
     * @param t the time
     * @return the cosine
     */
    public double cos(long t) {
        return functions().at(COS, t);
    }

    /**
     * Returns the cosine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the cosine
     */
    public double cos(double hi, double lo) {
        return functions().at(COS, 0, hi, lo);
    }

    /**
     * Returns the cosine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the cosine
     */
    public double cos(long hi, double lo) {
        return functions().at(COS, hi, lo, 0);
    }

    /**
     * Returns the cosine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the cosine
     */
    public double cos(double hi, long lo) {
        return cos(lo, hi);
    }

    /**
     * Returns the cosine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return the cosine
     */
    public double cos(long hi, long lo) {
        return sumFits(hi, lo) ? cos(hi + lo) : cos(upperSum(hi, lo), lowerSum(hi, lo));
    }

    /**
     * Applies {@link #cos(double)} to every element.
     *
     * @param t the times
     * @param out receives the results
     */
    public void cos(double[] t, double[] out) {
        ArrayChecks.checkLength(t.length, out.length);
        cos(t, out, 0, t.length);
    }

    /**
     * Applies {@link #cos(double)} to a range of elements.
     *
     * @param t the times
     * @param out receives the results
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void cos(double[] t, double[] out, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(t.length, out.length));
        functions().sinCos(null, t, null, null, out, from, to);
    }

    /**
     * Applies {@link #cos(long)} to every element.
     *
     * @param t the times
     * @param out receives the results
     */
    public void cos(long[] t, double[] out) {
        ArrayChecks.checkLength(t.length, out.length);
        cos(t, out, 0, t.length);
    }

    /**
     * Applies {@link #cos(long)} to a range of elements.
     *
     * @param t the times
     * @param out receives the results
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void cos(long[] t, double[] out, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(t.length, out.length));
        functions().sinCos(t, null, null, null, out, from, to);
    }

    /**
     * Applies {@link #cos(double, double)} to every element.
     *
     * @param hi a part of each time
     * @param lo the other part
     * @param out receives the results
     */
    public void cos(double[] hi, double[] lo, double[] out) {
        ArrayChecks.checkLength(hi.length, lo.length);
        ArrayChecks.checkLength(hi.length, out.length);
        cos(hi, lo, out, 0, hi.length);
    }

    /**
     * Applies {@link #cos(double, double)} to a range of elements.
     *
     * @param hi a part of each time
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void cos(double[] hi, double[] lo, double[] out, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(hi.length, Math.min(lo.length, out.length)));
        functions().sinCos(null, hi, lo, null, out, from, to);
    }

    /**
     * Returns the sine and the cosine of 2π times the phase.
     *
     * @param t the time
     * @return both values
     */
    public DoubleSinCos sinCos(double t) {
        return functions().sinCos(0, t, NO_PART, RECORD);
    }

    /**
     * Returns the sine and the cosine of 2π times the phase.
     *
     * @param t the time
     * @return both values
     */
    public DoubleSinCos sinCos(long t) {
        return functions().sinCos(t, 0, 0, RECORD);
    }

    /**
     * Returns the sine and the cosine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return both values
     */
    public DoubleSinCos sinCos(double hi, double lo) {
        return functions().sinCos(0, hi, lo, RECORD);
    }

    /**
     * Returns the sine and the cosine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return both values
     */
    public DoubleSinCos sinCos(long hi, double lo) {
        return functions().sinCos(hi, lo, 0, RECORD);
    }

    /**
     * Returns the sine and the cosine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return both values
     */
    public DoubleSinCos sinCos(double hi, long lo) {
        return sinCos(lo, hi);
    }

    /**
     * Returns the sine and the cosine of 2π times the phase.
     *
     * @param hi a part of the time
     * @param lo the other part
     * @return both values
     */
    public DoubleSinCos sinCos(long hi, long lo) {
        return sumFits(hi, lo) ? sinCos(hi + lo) : sinCos(upperSum(hi, lo), lowerSum(hi, lo));
    }

    /**
     * Applies {@link #sinCos(double)} to every element.
     *
     * @param t the times
     * @param sin receives the sines
     * @param cos receives the cosines
     */
    public void sinCos(double[] t, double[] sin, double[] cos) {
        ArrayChecks.checkLength(t.length, sin.length);
        ArrayChecks.checkLength(t.length, cos.length);
        sinCos(t, sin, cos, 0, t.length);
    }

    /**
     * Applies {@link #sinCos(double)} to a range of elements.
     *
     * @param t the times
     * @param sin receives the sines
     * @param cos receives the cosines
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void sinCos(double[] t, double[] sin, double[] cos, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(t.length, Math.min(sin.length, cos.length)));
        ArrayChecks.checkDistinct(sin, cos);
        functions().sinCos(null, t, null, sin, cos, from, to);
    }

    /**
     * Applies {@link #sinCos(long)} to every element.
     *
     * @param t the times
     * @param sin receives the sines
     * @param cos receives the cosines
     */
    public void sinCos(long[] t, double[] sin, double[] cos) {
        ArrayChecks.checkLength(t.length, sin.length);
        ArrayChecks.checkLength(t.length, cos.length);
        sinCos(t, sin, cos, 0, t.length);
    }

    /**
     * Applies {@link #sinCos(long)} to a range of elements.
     *
     * @param t the times
     * @param sin receives the sines
     * @param cos receives the cosines
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void sinCos(long[] t, double[] sin, double[] cos, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(t.length, Math.min(sin.length, cos.length)));
        ArrayChecks.checkDistinct(sin, cos);
        functions().sinCos(t, null, null, sin, cos, from, to);
    }

    /**
     * Applies {@link #sinCos(double, double)} to every element.
     *
     * @param hi a part of each time
     * @param lo the other part
     * @param sin receives the sines
     * @param cos receives the cosines
     */
    public void sinCos(double[] hi, double[] lo, double[] sin, double[] cos) {
        ArrayChecks.checkLength(hi.length, lo.length);
        ArrayChecks.checkLength(hi.length, sin.length);
        ArrayChecks.checkLength(hi.length, cos.length);
        sinCos(hi, lo, sin, cos, 0, hi.length);
    }

    /**
     * Applies {@link #sinCos(double, double)} to a range of elements.
     *
     * @param hi a part of each time
     * @param lo the other part
     * @param sin receives the sines
     * @param cos receives the cosines
     * @param from the first index, in the inputs and the outputs alike
     * @param to the index after the last
     */
    public void sinCos(double[] hi, double[] lo, double[] sin, double[] cos, int from, int to) {
        ArrayChecks.checkRange(from, to, Math.min(hi.length, Math.min(lo.length, Math.min(sin.length, cos.length))));
        ArrayChecks.checkDistinct(sin, cos);
        functions().sinCos(null, hi, lo, sin, cos, from, to);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Phase that && exact().equals(that.exact());
    }

    @Override
    public int hashCode() {
        return exact().hashCode();
    }

    /** Returns the exact terms as decimals, such as {@code Phase.of(48000, 20, 0.5)}. */
    @Override
    public String toString() {
        return numbers().stream()
                .map(number -> (number instanceof Double binary ? new BigDecimal(binary) : number).toString())
                .collect(Collectors.joining(", ", "Phase.of(", ")"));
    }

    @Override
    Oscillation newOscillation() {
        return Oscillation.of(exact(), oscillatorKernels(), () -> PhaseSines.INSTANCE);
    }

    private PhaseFunctions functions() {
        PhaseFunctions known = functions;
        return known == null ? newFunctions() : known;
    }

    /** Stands apart so that the JIT leaves it out of the scalar methods, which must stay small to be inlined. */
    private PhaseFunctions newFunctions() {
        PhaseFunctions made = new PhaseFunctions(exact(), PhaseSines.INSTANCE);
        functions = made;
        return made;
    }

    private ExactPhase exact() {
        return ExactPhase.of(rate, Arrays.asList(terms));
    }

    private List<Number> numbers() {
        List<Number> numbers = new ArrayList<>(Arrays.asList(terms));
        numbers.add(0, rate);
        return numbers;
    }

    private static boolean sumFits(long a, long b) {
        return ((a ^ (a + b)) & (b ^ (a + b))) >= 0;
    }

    private static double upperSum(long a, long b) {
        return (double) ((a >> LOW_BITS) + (b >> LOW_BITS)) * (1 << LOW_BITS);
    }

    private static double lowerSum(long a, long b) {
        long mask = (1 << LOW_BITS) - 1;
        return (double) ((a & mask) + (b & mask));
    }

    /**
     * Puts the exact terms in the stream, where they are checked like those of {@link #of} when they are read.
     *
     * @return the serial form
     */
    private Object writeReplace() {
        return new SerialForm(SerialForm.Kind.PHASE, numbers());
    }

    /**
     * Refuses a stream that names this class in place of the serial form.
     *
     * @return nothing
     * @throws InvalidObjectException always
     */
    private Object readResolve() throws InvalidObjectException {
        throw SerialForm.bypassed();
    }
}
