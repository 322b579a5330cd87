package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

/**
 * A phase's angle at any time, in the two parts that {@link PhaseKernels} take, and what follows from them. A time is
 * as in {@link PhaseRows}.
 */
final class PhaseAngles {
    /** Bounds the error of the parts that this class makes, from at most 24 terms and a phase. */
    private static final double ERROR = 0x1p-90;

    private static final int SPARE_BITS = Long.SIZE - PhaseKernels.HEAD_BITS;

    /** Parts that are within the kernels' error of a zero put the true angle within twice that. */
    private static final int NEAR_BITS = -Math.getExponent(2 * PhaseKernels.ERROR);

    private final int degree;
    private final PhaseRows rows;
    private final AccuratePhase accurate;

    /** For a whole time. Null if the degree is too high. */
    final @Nullable QuickPolynomial wholeRow;

    PhaseAngles(ExactPhase exact) {
        degree = exact.degree();
        rows = new PhaseRows(exact);
        accurate = new AccuratePhase(exact, rows);
        wholeRow = exact.degree() <= QuickPolynomial.MAX_DEGREE ? new QuickPolynomial(exact, 0) : null;
    }

    /** The leading part of an angle in the fixed point of {@link LinearTurns}. Both parts are exact. */
    static double head(long high) {
        return (double) (high >>> SPARE_BITS) * 0x1p-53;
    }

    static double tail(long high, long low) {
        return (double) (((high & ((1L << SPARE_BITS) - 1)) << LinearTurns.LOW_BITS) + low) * 0x1p-96;
    }

    /** Returns null if the time has two parts or is not normal, or the degree is too high. */
    @Nullable
    QuickPolynomial quickRow(long whole, double hi, double lo) {
        if (wholeRow == null || (hi == 0 && lo == 0)) {
            return wholeRow;
        }
        return whole == 0 && lo == 0 && Doubles.isNormal(hi) ? rows.quickRow(PhaseRows.exponentOf(hi)) : null;
    }

    /** The integer that the time's quick row takes. */
    static long integerOf(long whole, double hi) {
        return hi == 0 ? whole : PhaseRows.integerOf(hi);
    }

    private static int exponentOf(double part) {
        return part == 0 ? 0 : PhaseRows.exponentOf(part);
    }

    private static boolean isZeroOrNormal(double part) {
        return part == 0 || Doubles.isNormal(part);
    }

    /** Puts the angle, plus a phase in fixed point, at one place of a chunk. Its head is NaN if no row serves. */
    void put(long whole, double hi, double lo, long phaseHigh, long phaseLow, double[][] chunk, int i) {
        QuickPolynomial row = quickRow(whole, hi, lo);
        if (row != null) {
            long m = integerOf(whole, hi);
            store(row.high(m) + phaseHigh, row.low(m) + phaseLow, chunk, i);
        } else {
            putWithNoRow(whole, hi, lo, phaseHigh, phaseLow, chunk, i);
        }
    }

    /** Puts the angle of a time that has no {@link #quickRow}. */
    void putWithNoRow(long whole, double hi, double lo, long phaseHigh, long phaseLow, double[][] chunk, int i) {
        if (wholeRow != null && isZeroOrNormal(hi) && isZeroOrNormal(lo)) {
            putPair(whole, hi, lo, phaseHigh, phaseLow, chunk, i);
        } else {
            putWide(whole, hi, lo, phaseHigh, phaseLow, chunk, i);
        }
    }

    /** By the binomial theorem, in at most 24 terms. Each has its own scale, so the parts may be any distance apart. */
    private void putPair(long whole, double hi, double lo, long phaseHigh, long phaseLow, double[][] chunk, int i) {
        long a = integerOf(0, hi);
        long b = integerOf(whole, lo);
        int ofA = exponentOf(hi);
        int ofB = exponentOf(lo);
        QuickPolynomial first = rows.quickRow(ofA);
        QuickPolynomial second = rows.quickRow(ofB);
        long high = phaseHigh + first.high(a) + second.high(b);
        long low = phaseLow + first.low(a) + second.low(b);
        if (degree >= 2) {
            ProductTurns ab = rows.mixedRow(2, ofA + ofB);
            high += ab.high(a, b);
            low += ab.low(a, b);
        }
        if (degree >= 3) {
            ProductTurns aab = rows.mixedRow(3, 2 * ofA + ofB);
            ProductTurns abb = rows.mixedRow(3, ofA + 2 * ofB);
            high += aab.high(a, a, b) + abb.high(a, b, b);
            low += aab.low(a, a, b) + abb.low(a, b, b);
        }
        store(high, low, chunk, i);
    }

    private void putWide(long whole, double hi, double lo, long phaseHigh, long phaseLow, double[][] chunk, int i) {
        long[] limbs = rows.wideAngle(whole, hi, lo);
        if (limbs == null) {
            chunk[AngleChunk.HI][i] = Double.NaN;
            return;
        }
        int missing = Long.SIZE - Limbs.BITS;
        long high = (limbs[0] << missing) | (limbs[1] >>> (Limbs.BITS - missing));
        long low = (limbs[1] << (2 * missing)) >>> (Long.SIZE - LinearTurns.LOW_BITS);
        boolean isTiny = limbs[WidePolynomial.LIFT] != 0;
        PhaseRows.release(limbs);
        store((isTiny ? 0 : high) + phaseHigh, (isTiny ? 0 : low) + phaseLow, chunk, i);
    }

    /** The same for a range of whole times. With the row at hand, this loop is twice as quick as one of those. */
    void put(long[] times, int start, double[][] chunk, int count) {
        QuickPolynomial row = wholeRow;
        if (row == null) {
            for (int i = 0; i < count; i++) {
                put(times[start + i], 0, 0, 0, 0, chunk, i);
            }
            return;
        }
        double[] heads = chunk[AngleChunk.HI];
        double[] tails = chunk[AngleChunk.LO];
        for (int i = 0; i < count; i++) {
            long high = row.high(times[start + i]);
            tails[i] = tail(high, row.low(times[start + i]));
            heads[i] = head(high);
        }
    }

    /** Puts the angles of a range of doubles, or of pairs. */
    void put(double[] hi, double @Nullable [] lo, int start, double[][] chunk, int count) {
        double[] heads = chunk[AngleChunk.HI];
        double[] tails = chunk[AngleChunk.LO];
        for (int i = 0; i < count; i++) {
            double time = hi[start + i];
            double rest = lo == null ? 0 : lo[start + i];
            QuickPolynomial row = quickRow(0, time, rest);
            if (row == null) {
                putWithNoRow(0, time, rest, 0, 0, chunk, i);
            } else {
                long m = integerOf(0, time);
                long high = row.high(m);
                tails[i] = tail(high, row.low(m));
                heads[i] = head(high);
            }
        }
    }

    private static void store(long high, long low, double[][] chunk, int i) {
        chunk[AngleChunk.HI][i] = head(high);
        chunk[AngleChunk.LO][i] = tail(high, low);
    }

    /** Ziv's test on the parts that this class makes, which gives NaN if in doubt. The sums in brackets are exact. */
    static double fraction(double head, double tail) {
        double upper = head + (tail + ERROR);
        return upper == head + (tail - ERROR) && upper > 0 && upper < 1 ? upper : Double.NaN;
    }

    /** For parts that failed that test. A round phase is often exactly a whole number, or a tie of at most 64 bits. */
    double settleFraction(double head, double tail, long whole, double hi, double lo) {
        if (isNear(head - Math.rint(head), tail) && accurate.isMultiple(0, NEAR_BITS, whole, hi, lo)) {
            return 0;
        }
        // The nearest double is 1 or the one before it. Near there, head - 1 is exact.
        double belowOne = (head - 1) + tail;
        if (belowOne > -0x1p-53 && belowOne < -2 * ERROR) {
            return Math.nextDown(1.0);
        }
        double onGrid = Math.rint(tail * 0x1p64) * 0x1p-64;
        double rounded = head + onGrid;
        if (rounded > 0
                && rounded < 1
                && isNear(-onGrid, tail)
                && accurate.isMultiple(Long.SIZE, NEAR_BITS, whole, hi, lo)) {
            return rounded;
        }
        return accurate.fraction(whole, hi, lo);
    }

    /** For an angle whose parts, head and tail, left the kernels in doubt. The phase is already in those parts. */
    double settle(
            TrigFunction function,
            double head,
            double tail,
            long whole,
            double hi,
            double lo,
            double phase,
            ResultFormat format) {
        double halfTurns = 2 * (function == TrigFunction.COS ? head - 0.25 : head);
        double zero = isNear(0.5 * (halfTurns - Math.rint(halfTurns)), tail)
                ? accurate.zeroWithin(NEAR_BITS, function, whole, hi, lo, phase)
                : Double.NaN;
        return Double.isNaN(zero) ? accurate.sine(function, whole, hi, lo, phase, format) : zero;
    }

    private static boolean isNear(double exactRest, double tail) {
        return Math.abs(exactRest + tail) < PhaseKernels.ERROR;
    }
}
