package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

/**
 * The correctly rounded fraction, sine and cosine of a phase. Instances are thread-safe.
 *
 * <p>A time is the exact sum {@code whole + hi + lo}, where {@code whole} or {@code lo} is zero. One that is not finite
 * gives NaN. It is a negative zero if {@code whole} is zero and {@code hi + lo} is one. In the array methods, a null
 * array stands for zeros, whole times come alone, and the range must have been checked.
 */
@SuppressWarnings("exports") // Only the library calls it, and has the nullness annotations too.
public final class PhaseFunctions {
    /** The {@code lo} of a time that is one double. It leaves even a zero's sign as it is. */
    public static final double NO_PART = -0.0;

    /** Makes a record of two results, which this package cannot name. */
    public interface Both<T> {
        /** Returns that record. */
        T of(double sin, double cos);
    }

    private final PhaseWords words;
    private final PhaseKernels kernels;
    private final PhaseShortcuts shortcuts;
    private final PhaseArrays arrays;

    /** Returns the functions of a phase. */
    public PhaseFunctions(ExactPhase exact, PhaseKernels kernels) {
        this.kernels = kernels;
        words = new PhaseWords(exact);
        shortcuts = new PhaseShortcuts(exact, words);
        arrays = new PhaseArrays(words, kernels, shortcuts);
    }

    /** Returns a function at a whole time. */
    public double at(PhaseFunction function, long whole) {
        QuickPolynomial row = words.wholeRow;
        return row == null
                ? withNoRow(function, whole, 0, 0)
                : ofWords(function, row.coarse(whole), row.fine(whole), whole, 0, 0);
    }

    /** Returns a function at a time that is one double. */
    public double at(PhaseFunction function, double time) {
        QuickPolynomial row = words.row(time);
        if (row == null) {
            return withNoRow(function, 0, time, NO_PART);
        }
        if (row.lift != 0) {
            return shortcuts.ofTiny(function, row, time);
        }
        long m = Places.integerOf(time);
        return ofWords(function, row.coarse(m), row.fine(m), 0, time, NO_PART);
    }

    /** Returns a function at any time. */
    public double at(PhaseFunction function, long whole, double hi, double lo) {
        if (whole != 0 ? hi != 0 : lo != 0) {
            return withNoRow(function, whole, hi, lo);
        }
        return whole != 0 ? at(function, whole) : at(function, hi + lo);
    }

    /** Returns the sine and the cosine at any time. */
    public <T> T sinCos(long whole, double hi, double lo, Both<T> both) {
        long[] scratch = PhaseWords.borrowTwo();
        double sin = sinAndCos(whole, hi, lo, scratch);
        double cos = Double.longBitsToDouble(scratch[0]);
        PhaseWords.release(scratch);
        return both.of(sin, cos);
    }

    /** Writes the fractions for a range of times. The output may be an input. */
    public void fraction(
            long @Nullable [] whole, double @Nullable [] hi, double @Nullable [] lo, double[] out, int from, int to) {
        arrays.fraction(whole, hi, lo, out, from, to);
    }

    /** Writes the sines, the cosines or both for a range of times. An output may be an input. */
    public void sinCos(
            long @Nullable [] whole,
            double @Nullable [] hi,
            double @Nullable [] lo,
            double @Nullable [] sin,
            double @Nullable [] cos,
            int from,
            int to) {
        arrays.sinCos(whole, hi, lo, sin, cos, from, to);
    }

    /**
     * Returns the sine, and leaves the cosine's bits at the start of the scratch. It is in one piece so that HotSpot
     * finds it too long to inline. Then {@link #sinCos} stays short enough to be inlined, and its record is never
     * allocated.
     */
    private double sinAndCos(long whole, double hi, double lo, long[] scratch) {
        QuickPolynomial row = lo != 0 ? null : whole == 0 ? words.row(hi) : hi == 0 ? words.wholeRow : null;
        long coarse;
        long lower;
        if (row == null) {
            words.put(whole, hi, lo, scratch, 0);
            coarse = scratch[0];
            lower = scratch[1];
        } else if (row.lift != 0) {
            double sin = shortcuts.ofTiny(PhaseFunction.SIN, row, hi + lo);
            scratch[0] = Double.doubleToRawLongBits(1);
            return sin;
        } else {
            long m = whole == 0 ? Places.integerOf(hi) : whole;
            coarse = row.coarse(m);
            lower = row.fine(m);
        }
        long upper = PhaseWords.upper(coarse, lower);
        if (!PhaseAngles.isNearAxis(upper)) {
            double head = PhaseAngles.head(upper);
            double tail = PhaseAngles.tail(upper, lower);
            double sin = kernels.sin(head, tail);
            double cos = kernels.cos(head, tail);
            if (!Double.isNaN(sin + cos)) {
                scratch[0] = Double.doubleToRawLongBits(cos);
                return sin;
            }
        }
        boolean isSineSmall = (Distances.quadrant(upper) & 1) == 0;
        PhaseFunction ofSmall = isSineSmall ? PhaseFunction.SIN : PhaseFunction.COS;
        PhaseFunction ofLarge = isSineSmall ? PhaseFunction.COS : PhaseFunction.SIN;
        double small = shortcuts.sine(ofSmall, upper, lower, whole, hi, lo);
        double large = PhaseAngles.isAtPeak(ofLarge, upper, lower)
                ? PhaseAngles.peak(ofLarge, upper)
                : shortcuts.sine(ofLarge, upper, lower, whole, hi, lo);
        scratch[0] = Double.doubleToRawLongBits(isSineSmall ? large : small);
        return isSineSmall ? small : large;
    }

    private double withNoRow(PhaseFunction function, long whole, double hi, double lo) {
        long[] scratch = PhaseWords.borrowTwo();
        words.put(whole, hi, lo, scratch, 0);
        long coarse = scratch[0];
        long fine = scratch[1];
        PhaseWords.release(scratch);
        return ofWords(function, coarse, fine, whole, hi, lo);
    }

    private double ofWords(PhaseFunction function, long coarse, long lower, long whole, double hi, double lo) {
        long upper = PhaseWords.upper(coarse, lower);
        if (function == PhaseFunction.FRACTION) {
            double fast = PhaseAngles.fraction(upper, lower);
            return Double.isNaN(fast) ? shortcuts.fraction(upper, lower, whole, hi, lo) : fast;
        }
        double fast = Double.NaN;
        if (!PhaseAngles.isNearAxis(upper)) {
            double head = PhaseAngles.head(upper);
            double tail = PhaseAngles.tail(upper, lower);
            fast = function == PhaseFunction.COS ? kernels.cos(head, tail) : kernels.sin(head, tail);
        }
        return Double.isNaN(fast) ? shortcuts.sine(function, upper, lower, whole, hi, lo) : fast;
    }
}
