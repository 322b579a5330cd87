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

    /** What a scalar method returns. */
    private enum Wanted {
        FRACTION,
        SIN,
        COS
    }

    private final PhaseAngles angles;
    private final PhaseKernels kernels;

    /** Such a phase is a period, whose sine keeps the sign of a zero. */
    private final boolean isPeriod;

    /** Returns the functions of a phase. */
    public PhaseFunctions(ExactPhase exact, PhaseKernels kernels) {
        this.kernels = kernels;
        angles = new PhaseAngles(exact);
        isPeriod = exact.degree() == 1 && exact.coefficient(1).signum() > 0;
    }

    /** Returns the fractional part of the phase, in [0, 1). */
    public double fraction(long whole, double hi, double lo) {
        return evaluate(Wanted.FRACTION, whole, hi, lo);
    }

    /** Returns the sine of 2π times the phase. */
    public double sin(long whole, double hi, double lo) {
        return evaluate(Wanted.SIN, whole, hi, lo);
    }

    /** Returns the cosine of 2π times the phase. */
    public double cos(long whole, double hi, double lo) {
        return evaluate(Wanted.COS, whole, hi, lo);
    }

    /** Writes the fractions for a range of times. The output may be an input. */
    public void fraction(
            long @Nullable [] whole, double @Nullable [] hi, double @Nullable [] lo, double[] out, int from, int to) {
        double[][] chunk = AngleChunk.borrow();
        double[] heads = chunk[AngleChunk.HI];
        double[] tails = chunk[AngleChunk.LO];
        for (int start = from, count; start < to; start += count) {
            count = Math.min(to - start, AngleChunk.LENGTH);
            putAngles(whole, hi, lo, start, chunk, count);
            for (int i = 0; i < count; i++) {
                int at = start + i;
                double fast = PhaseAngles.fraction(heads[i], tails[i]);
                out[at] = Double.isNaN(fast)
                        ? angles.settleFraction(heads[i], tails[i], part(whole, at), part(hi, at), part(lo, at))
                        : fast;
            }
        }
        AngleChunk.release(chunk);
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
        Waveform wave = sin == null ? Waveform.COS : cos == null ? Waveform.SIN : Waveform.COS_SIN;
        double[][] chunk = AngleChunk.borrow();
        for (int start = from, count; start < to; start += count) {
            count = Math.min(to - start, AngleChunk.LENGTH);
            putAngles(whole, hi, lo, start, chunk, count);
            AngleChunk.evaluate(kernels, wave, chunk, count);
            for (int place = 0; place < wave.width; place++) {
                mend(wave.function(place), whole, hi, lo, start, chunk, count);
            }
            if (sin != null) {
                System.arraycopy(chunk[AngleChunk.SIN], 0, sin, start, count);
            }
            if (cos != null) {
                System.arraycopy(chunk[AngleChunk.COS], 0, cos, start, count);
            }
        }
        AngleChunk.release(chunk);
    }

    private void putAngles(
            long @Nullable [] whole,
            double @Nullable [] hi,
            double @Nullable [] lo,
            int start,
            double[][] chunk,
            int count) {
        if (whole != null) {
            angles.put(whole, start, chunk, count);
        } else if (hi != null) {
            angles.put(hi, lo, start, chunk, count);
        }
    }

    private void mend(
            TrigFunction function,
            long @Nullable [] whole,
            double @Nullable [] hi,
            double @Nullable [] lo,
            int start,
            double[][] chunk,
            int count) {
        double[] values = AngleChunk.strip(chunk, function);
        for (int i = AngleChunk.nextNaN(values, 0, count); i < count; i = AngleChunk.nextNaN(values, i + 1, count)) {
            int at = start + i;
            double rest = lo == null ? NO_PART : lo[at];
            values[i] = settle(
                    function, chunk[AngleChunk.HI][i], chunk[AngleChunk.LO][i], part(whole, at), part(hi, at), rest);
        }
    }

    private static long part(long @Nullable [] parts, int index) {
        return parts == null ? 0 : parts[index];
    }

    private static double part(double @Nullable [] parts, int index) {
        return parts == null ? 0 : parts[index];
    }

    private double evaluate(Wanted wanted, long whole, double hi, double lo) {
        QuickPolynomial row = angles.quickRow(whole, hi, lo);
        if (row != null) {
            long m = PhaseAngles.integerOf(whole, hi);
            long high = row.high(m);
            return ofParts(wanted, PhaseAngles.head(high), PhaseAngles.tail(high, row.low(m)), whole, hi, lo);
        }
        return throughScratch(wanted, whole, hi, lo);
    }

    private double throughScratch(Wanted wanted, long whole, double hi, double lo) {
        double[][] chunk = AngleChunk.borrow();
        angles.putWithNoRow(whole, hi, lo, 0, 0, chunk, 0);
        double head = chunk[AngleChunk.HI][0];
        double tail = chunk[AngleChunk.LO][0];
        AngleChunk.release(chunk);
        return ofParts(wanted, head, tail, whole, hi, lo);
    }

    private double ofParts(Wanted wanted, double head, double tail, long whole, double hi, double lo) {
        if (wanted == Wanted.FRACTION) {
            double fast = PhaseAngles.fraction(head, tail);
            return Double.isNaN(fast) ? angles.settleFraction(head, tail, whole, hi, lo) : fast;
        }
        double fast = wanted == Wanted.COS ? kernels.cos(head, tail) : kernels.sin(head, tail);
        return Double.isNaN(fast)
                ? settle(wanted == Wanted.COS ? TrigFunction.COS : TrigFunction.SIN, head, tail, whole, hi, lo)
                : fast;
    }

    private double settle(TrigFunction function, double head, double tail, long whole, double hi, double lo) {
        if (function == TrigFunction.SIN && whole == 0 && hi + lo == 0) {
            return isPeriod ? hi + lo : 0;
        }
        return angles.settle(function, head, tail, whole, hi, lo, 0, ResultFormat.BINARY64);
    }
}
