package io.github.rangereducer.support;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A phase in fixed point, with a row for each scale of the time. Here and in its callers a time is the exact sum
 * whole + hi + lo, where {@code whole} or {@code lo} is zero.
 *
 * <p>A row is made when it is first needed. Its fields are final, so threads can share it with no lock.
 */
final class PhaseRows {
    /** A row serves 2 to this power exponents, for which a long has room beside a significand. */
    private static final int GROUP_BITS = 3;

    private static final int GROUP_MASK = (1 << GROUP_BITS) - 1;
    private static final int LEAST_EXPONENT = Doubles.exponent(0) & ~GROUP_MASK;
    private static final int GROUPS = ((Double.MAX_EXPONENT - LEAST_EXPONENT) >> GROUP_BITS) + 1;

    private static final ScratchPool<long[]> SCRATCH = new ScratchPool<>();

    private final ExactPhase phase;
    private @Nullable QuickPolynomial @Nullable [] quickRows;
    private @Nullable ProductTurns @Nullable [] mixedRows;
    private @Nullable WidePolynomial @Nullable [] wideRows;

    PhaseRows(ExactPhase phase) {
        this.phase = phase;
    }

    /** A normal part of a time is {@link #integerOf} times 2 to this power. */
    static int exponentOf(double part) {
        return Doubles.normalExponent(part) & ~GROUP_MASK;
    }

    static long integerOf(double part) {
        return Doubles.normalSignificand(part) << (Doubles.normalExponent(part) & GROUP_MASK);
    }

    /** The degree must be low enough. */
    QuickPolynomial quickRow(int exponent) {
        @Nullable QuickPolynomial[] rows = quickRows;
        QuickPolynomial row = rows == null ? null : rows[group(exponent)];
        return row == null ? newQuickRow(exponent) : row;
    }

    private QuickPolynomial newQuickRow(int exponent) {
        @Nullable QuickPolynomial[] rows = quickRows;
        if (rows == null) {
            rows = new QuickPolynomial[GROUPS];
            quickRows = rows;
        }
        QuickPolynomial row = new QuickPolynomial(phase, exponent);
        rows[group(exponent)] = row;
        return row;
    }

    /**
     * The coefficient of ab in the square of a sum, or of a²b in its cube, for the power 2 or 3. The exponent is the sum
     * of those of the factors.
     */
    ProductTurns mixedRow(int power, int exponent) {
        @Nullable ProductTurns[] rows = mixedRows;
        if (rows == null) {
            rows = new ProductTurns[2 * QuickPolynomial.MAX_DEGREE * GROUPS];
            mixedRows = rows;
        }
        int index = 2 * ((exponent - power * LEAST_EXPONENT) >> GROUP_BITS) + power - 2;
        ProductTurns row = rows[index];
        if (row == null) {
            row = new ProductTurns(
                    phase.coefficient(power).times(BigInteger.valueOf(power)).timesPowerOfTwo(exponent));
            rows[index] = row;
        }
        return row;
    }

    private static int groupAbove(int exponent) {
        return Math.max((exponent + GROUP_MASK) & ~GROUP_MASK, LEAST_EXPONENT);
    }

    /** The sum of a field of each part's bits, from 2^-scale up. It has yet to be carried. */
    private static long field(long whole, double hi, double lo, int scale, long mask) {
        return (Doubles.wrappedFloor(whole, scale) & mask)
                + (Doubles.wrappedFloor(hi, scale) & mask)
                + (Doubles.wrappedFloor(lo, scale) & mask);
    }

    /**
     * Returns scratch that starts with what {@link WidePolynomial#evaluate} leaves, and must be {@linkplain
     * #release released}. Returns null if a part of the time is not finite, or its bits lie too far apart.
     */
    long @Nullable [] wideAngle(long whole, double hi, double lo) {
        if (!Double.isFinite(hi) || !Double.isFinite(lo)) {
            return null;
        }
        int top = topBit(whole, hi, lo);
        int digits = Math.max(1, (top - (lowestBit(whole, hi, lo) & ~GROUP_MASK) + Limbs.BITS - 1) / Limbs.BITS);
        if (digits > WidePolynomial.MAX_DIGITS) {
            return null;
        }
        // The time fills its digits, so the row knows about how large it is.
        int exponent = groupAbove(top - digits * Limbs.BITS);
        long[] scratch = SCRATCH.take();
        if (scratch == null) {
            scratch = new long[WidePolynomial.MAX_LENGTH + WidePolynomial.MAX_DIGITS];
            SCRATCH.keep(scratch);
        }
        long carry = 0;
        for (int place = 0; place < digits; place++) {
            long mask = place == digits - 1 ? -1 : Limbs.MASK;
            long digit = field(whole, hi, lo, -exponent - place * Limbs.BITS, mask) + carry;
            scratch[WidePolynomial.MAX_LENGTH + place] = digit & mask;
            carry = Limbs.carry(digit);
        }
        wideRow(exponent, digits).evaluate(scratch);
        return scratch;
    }

    static void release(long[] scratch) {
        SCRATCH.release(scratch);
    }

    /** Returns some n such that each part of the time is a multiple of 2^n. */
    static int lowestBit(long whole, double hi, double lo) {
        int ofDoubles = Math.min(Doubles.lowestBit(hi), Doubles.lowestBit(lo));
        return whole == 0 ? ofDoubles : Math.min(ofDoubles, 0);
    }

    /** Returns some n such that the time is at most 2^n in size. */
    private static int topBit(long whole, double hi, double lo) {
        int ofWhole = whole == 0 ? LEAST_EXPONENT : Long.SIZE - Long.numberOfLeadingZeros(whole < 0 ? ~whole : whole);
        int ofDoubles = Math.getExponent(Math.max(Math.abs(hi), Math.abs(lo))) + 1;
        boolean isSum = hi != 0 && (whole != 0 || lo != 0);
        return Math.max(ofWhole, ofDoubles) + (isSum ? 1 : 0);
    }

    private WidePolynomial wideRow(int exponent, int digits) {
        @Nullable WidePolynomial[] rows = wideRows;
        if (rows == null) {
            rows = new WidePolynomial[GROUPS * WidePolynomial.MAX_DIGITS];
            wideRows = rows;
        }
        int index = group(exponent) * WidePolynomial.MAX_DIGITS + digits - 1;
        WidePolynomial row = rows[index];
        if (row == null) {
            row = new WidePolynomial(phase, exponent, digits);
            rows[index] = row;
        }
        return row;
    }

    private static int group(int exponent) {
        return (exponent - LEAST_EXPONENT) >> GROUP_BITS;
    }
}
