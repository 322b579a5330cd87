package io.github.rangereducer.support;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The correctly rounded sine, cosine and tangent of 2&pi;&middot;x/period, for the inputs that a generated fast path
 * cannot settle.
 *
 * <p>Special values are {@link Math}'s. With a rational period, exact zeros and poles follow IEEE 754's sinPi, cosPi
 * and tanPi. A pair with a part that is not finite gives NaN, and so does such a phase. A zero sum has the sign of
 * {@code hi + lo}. A sample's zero sine has the sign of its angle, and is +0 if the angle is zero.
 *
 * <p>Instances are thread-safe, and compute their constants on first use.
 */
public final class AccurateTrig {
    private static final AccurateTrig TURNS = of(ExactPeriod.ofRatio(BigInteger.ONE, BigInteger.ONE));

    private final ExactPeriod period;

    /** Its fields are final, so threads can share it with no barrier, and the JIT can merge two calls' work. */
    private @Nullable OneWordTrig oneWord;

    private volatile @Nullable Stages stages;

    private AccurateTrig(ExactPeriod period) {
        this.period = period;
    }

    /**
     * Returns the functions of any period.
     *
     * @param period the period
     * @return a new instance
     */
    public static AccurateTrig of(ExactPeriod period) {
        return new AccurateTrig(Objects.requireNonNull(period, "period"));
    }

    /**
     * Returns the sine of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code double}
     */
    public double sin(double x) {
        return ofDouble(TrigFunction.SIN, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the cosine of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code double}
     */
    public double cos(double x) {
        return ofDouble(TrigFunction.COS, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the tangent of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code double}
     */
    public double tan(double x) {
        return ofDouble(TrigFunction.TAN, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the sine of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code float}
     */
    public float sin(float x) {
        return (float) ofDouble(TrigFunction.SIN, x, ResultFormat.BINARY32);
    }

    /**
     * Returns the cosine of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code float}
     */
    public float cos(float x) {
        return (float) ofDouble(TrigFunction.COS, x, ResultFormat.BINARY32);
    }

    /**
     * Returns the tangent of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code float}
     */
    public float tan(float x) {
        return (float) ofDouble(TrigFunction.TAN, x, ResultFormat.BINARY32);
    }

    /**
     * Returns the sine of 2&pi;&middot;x/period.
     *
     * @param x any value, with all its bits
     * @return the nearest {@code double}
     */
    public double sin(long x) {
        return ofLong(TrigFunction.SIN, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the cosine of 2&pi;&middot;x/period.
     *
     * @param x any value, with all its bits
     * @return the nearest {@code double}
     */
    public double cos(long x) {
        return ofLong(TrigFunction.COS, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the tangent of 2&pi;&middot;x/period.
     *
     * @param x any value, with all its bits
     * @return the nearest {@code double}
     */
    public double tan(long x) {
        return ofLong(TrigFunction.TAN, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the sine of 2&pi;&middot;x/period.
     *
     * @param x any value, with all its bits
     * @return the nearest {@code float}
     */
    public float sinToFloat(long x) {
        return (float) ofLong(TrigFunction.SIN, x, ResultFormat.BINARY32);
    }

    /**
     * Returns the cosine of 2&pi;&middot;x/period.
     *
     * @param x any value, with all its bits
     * @return the nearest {@code float}
     */
    public float cosToFloat(long x) {
        return (float) ofLong(TrigFunction.COS, x, ResultFormat.BINARY32);
    }

    /**
     * Returns the tangent of 2&pi;&middot;x/period.
     *
     * @param x any value, with all its bits
     * @return the nearest {@code float}
     */
    public float tanToFloat(long x) {
        return (float) ofLong(TrigFunction.TAN, x, ResultFormat.BINARY32);
    }

    /**
     * Returns the sine of 2&pi;&middot;(hi + lo)/period, where the sum is exact.
     *
     * @param hi any value
     * @param lo any value
     * @return the nearest {@code double}
     */
    public double sin(double hi, double lo) {
        return ofPair(TrigFunction.SIN, hi, lo);
    }

    /**
     * Returns the cosine of 2&pi;&middot;(hi + lo)/period, where the sum is exact.
     *
     * @param hi any value
     * @param lo any value
     * @return the nearest {@code double}
     */
    public double cos(double hi, double lo) {
        return ofPair(TrigFunction.COS, hi, lo);
    }

    /**
     * Returns the tangent of 2&pi;&middot;(hi + lo)/period, where the sum is exact.
     *
     * @param hi any value
     * @param lo any value
     * @return the nearest {@code double}
     */
    public double tan(double hi, double lo) {
        return ofPair(TrigFunction.TAN, hi, lo);
    }

    /**
     * Returns the sine of 2&pi;&middot;(whole + rest)/period, where the sum is exact.
     *
     * @param whole any value, with all its bits
     * @param rest any value
     * @return the nearest {@code double}
     */
    public double sin(long whole, double rest) {
        return ofSum(TrigFunction.SIN, whole, rest);
    }

    /**
     * Returns the cosine of 2&pi;&middot;(whole + rest)/period, where the sum is exact.
     *
     * @param whole any value, with all its bits
     * @param rest any value
     * @return the nearest {@code double}
     */
    public double cos(long whole, double rest) {
        return ofSum(TrigFunction.COS, whole, rest);
    }

    /**
     * Returns the tangent of 2&pi;&middot;(whole + rest)/period, where the sum is exact.
     *
     * @param whole any value, with all its bits
     * @param rest any value
     * @return the nearest {@code double}
     */
    public double tan(long whole, double rest) {
        return ofSum(TrigFunction.TAN, whole, rest);
    }

    /**
     * Returns the sine of 2&pi;&middot;(index/period + phase).
     *
     * @param index any value, with all its bits
     * @param phase in turns
     * @return the nearest {@code double}
     */
    public double sampleSin(long index, double phase) {
        return sample(TrigFunction.SIN, index, phase, ResultFormat.BINARY64);
    }

    /**
     * Returns the cosine of 2&pi;&middot;(index/period + phase).
     *
     * @param index any value, with all its bits
     * @param phase in turns
     * @return the nearest {@code double}
     */
    public double sampleCos(long index, double phase) {
        return sample(TrigFunction.COS, index, phase, ResultFormat.BINARY64);
    }

    /**
     * Returns the sine of 2&pi;&middot;(index/period + phase).
     *
     * @param index any value, with all its bits
     * @param phase in turns
     * @return the nearest {@code float}
     */
    public float sampleSinToFloat(long index, double phase) {
        return (float) sample(TrigFunction.SIN, index, phase, ResultFormat.BINARY32);
    }

    /**
     * Returns the cosine of 2&pi;&middot;(index/period + phase).
     *
     * @param index any value, with all its bits
     * @param phase in turns
     * @return the nearest {@code float}
     */
    public float sampleCosToFloat(long index, double phase) {
        return (float) sample(TrigFunction.COS, index, phase, ResultFormat.BINARY32);
    }

    /**
     * Writes the sine and cosine of 2&pi;&middot;(index/period + phase), each as a sum of two doubles that is off by
     * less than 2<sup>-105</sup>. The first of each is their sum, rounded. At a multiple of a quarter turn, it is exact
     * and the second is zero. A phase that is not finite gives four NaNs.
     *
     * @param index any value, with all its bits
     * @param phase in turns
     * @param out receives the sine's two parts, and then the cosine's
     * @param offset where the four values start
     * @throws IndexOutOfBoundsException if they do not fit; nothing is then written
     */
    public void sampleSinCosPairs(long index, double phase, double[] out, int offset) {
        if (offset < 0 || offset > out.length - 4) {
            throw new IndexOutOfBoundsException("4 values at offset " + offset + " do not fit length " + out.length);
        }
        if (!Double.isFinite(phase)) {
            Arrays.fill(out, offset, offset + 4, Double.NaN);
        } else if (index != 0) {
            approximate(Pairs.head(index), Pairs.tail(index), phase, out, offset);
        } else if (phase != 0) {
            TURNS.approximate(phase, 0, 0, out, offset);
        } else {
            Arrays.fill(out, offset, offset + 4, 0);
            out[offset + 2] = 1;
        }
    }

    /**
     * Returns the leading bits of (whole + hi + lo)/period, for a generated kernel to finish.
     *
     * @param whole any value, with all its bits
     * @param hi any value
     * @param lo any value
     * @return a count of 2<sup>-54</sup> turns, modulo a turn
     */
    public long ticks(long whole, double hi, double lo) {
        return oneWord().roughTurns(whole, hi, lo) >> OneWordTurns.BITS_AFTER_TICKS;
    }

    /**
     * Returns what {@link #ticks} lacks, in its unit.
     *
     * @param whole any value, with all its bits
     * @param hi any value
     * @param lo any value
     * @return a value below 2 in size that is off by under 2<sup>-47</sup>, or NaN if a part is not finite
     */
    public double moreTicks(long whole, double hi, double lo) {
        return oneWord().afterTicks(whole, hi, lo);
    }

    private void approximate(double head, double tail, double phase, double[] out, int offset) {
        stages().approximate(TrigFunction.SIN, head, tail, phase, out, offset);
        stages().approximate(TrigFunction.COS, head, tail, phase, out, offset + 2);
    }

    private double ofDouble(TrigFunction function, double x, ResultFormat format) {
        double quick = Doubles.isNormal(x) ? oneWord().evaluate(function, x, format) : Double.NaN;
        return Double.isNaN(quick) ? evaluate(function, x, 0, 0, 0, format) : quick;
    }

    private double ofLong(TrigFunction function, long x, ResultFormat format) {
        double quick = x == 0 ? Double.NaN : oneWord().evaluate(function, x, 0, format);
        return Double.isNaN(quick) ? evaluate(function, Pairs.head(x), Pairs.tail(x), 0, 0, format) : quick;
    }

    private double ofPair(TrigFunction function, double hi, double lo) {
        double quick = Pairs.isDouble(hi, lo)
                ? ofDouble(function, hi + lo, ResultFormat.BINARY64)
                : oneWord().ofPair(function, hi, lo);
        return Double.isNaN(quick)
                ? evaluate(function, Pairs.head(hi, lo), Pairs.tail(hi, lo), 0, 0, ResultFormat.BINARY64)
                : quick;
    }

    private double ofSum(TrigFunction function, long whole, double rest) {
        double quick = rest == 0
                ? ofLong(function, whole, ResultFormat.BINARY64)
                : oneWord().ofSum(function, whole, rest);
        return Double.isNaN(quick)
                ? evaluate(
                        function,
                        Triples.head(whole, rest),
                        Triples.tail(whole, rest),
                        Triples.last(whole, rest),
                        0,
                        ResultFormat.BINARY64)
                : quick;
    }

    private double sample(TrigFunction function, long index, double phase, ResultFormat format) {
        if (!Double.isFinite(phase)) {
            return Double.NaN;
        }
        // At index 0 the angle is rational whatever the period. Adding zero makes a zero angle positive.
        return index == 0
                ? TURNS.evaluate(function, phase + 0.0, 0, 0, 0, format)
                : evaluate(function, Pairs.head(index), Pairs.tail(index), 0, phase, format);
    }

    private double evaluate(
            TrigFunction function, double head, double tail, double last, double phase, ResultFormat format) {
        if (!Double.isFinite(head)) {
            return Double.NaN;
        }
        if (head == 0) {
            return function == TrigFunction.COS ? 1 : head;
        }
        double result = stages().evaluate(function, head, tail, last, phase, format);
        if (Double.isNaN(result)) {
            throw new ArithmeticException("cannot round " + function + "(" + Pairs.describe(head, tail, last) + ")"
                    + (phase == 0 ? "" : " at phase " + Double.toHexString(phase))
                    + ": the result is too close to a zero, a pole or a rounding boundary for the stored bits of"
                    + " the period to decide; use a period that is not tuned to this input, or rounding = FAITHFUL");
        }
        return result;
    }

    /** Threads that race here build equal values, so no lock is needed. */
    private OneWordTrig oneWord() {
        OneWordTrig known = oneWord;
        if (known == null) {
            known = new OneWordTrig(period);
            oneWord = known;
        }
        return known;
    }

    private Stages stages() {
        Stages known = stages;
        if (known == null) {
            known = new Stages(period);
            stages = known;
        }
        return known;
    }
}
