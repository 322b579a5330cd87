package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

/** The rows of a phase of any degree. They serve a time whose bits lie near enough together. */
final class WideRows implements PhaseRows {
    /** A row serves 2 to this power exponents. */
    private static final int GROUP_BITS = 3;

    private static final int GROUP_MASK = (1 << GROUP_BITS) - 1;
    private static final int LEAST_EXPONENT = Doubles.exponent(0) & ~GROUP_MASK;
    private static final int GROUPS = ((Double.MAX_EXPONENT - LEAST_EXPONENT) >> GROUP_BITS) + 1;

    private static final ScratchPool<long[]> SCRATCH = new ScratchPool<>();

    private final ExactPhase phase;
    private final int lift;
    private final @Nullable WidePolynomial[] rows = new WidePolynomial[GROUPS * WidePolynomial.MAX_DIGITS];

    WideRows(ExactPhase phase, int lift) {
        this.phase = phase;
        this.lift = lift;
    }

    @Override
    public boolean serves(long whole, double hi, double lo) {
        boolean isSingle = hi == 0 || (whole == 0 && lo == 0);
        return Double.isFinite(hi)
                && Double.isFinite(lo)
                && (isSingle || digits(whole, hi, lo) <= WidePolynomial.MAX_DIGITS);
    }

    @Override
    public void put(long whole, double hi, double lo, long[] out, int at) {
        if (serves(whole, hi, lo)) {
            long[] scratch = borrow();
            putTime(whole, hi, lo, scratch).evaluate(scratch, out, at);
            SCRATCH.release(scratch);
        } else {
            out[at] = 0;
            out[at + 1] = PhaseWords.NONE;
        }
    }

    private static long[] borrow() {
        long[] scratch = SCRATCH.take();
        if (scratch == null) {
            scratch = new long[WidePolynomial.MAX_LENGTH + WidePolynomial.MAX_DIGITS];
            SCRATCH.keep(scratch);
        }
        return scratch;
    }

    /** Puts the time's digits where {@link WidePolynomial#evaluate} takes them, and returns their row. */
    private WidePolynomial putTime(long whole, double hi, double lo, long[] scratch) {
        int digits = digits(whole, hi, lo);
        // The time fills its digits, so the row knows about how large it is.
        int exponent = groupAbove(topBit(whole, hi, lo) - digits * Limbs.BITS);
        long carry = 0;
        for (int place = 0; place < digits; place++) {
            long mask = place == digits - 1 ? -1 : Limbs.MASK;
            long digit = field(whole, hi, lo, -exponent - place * Limbs.BITS, mask) + carry;
            scratch[WidePolynomial.MAX_LENGTH + place] = digit & mask;
            carry = Limbs.carry(digit);
        }
        int index = ((exponent - LEAST_EXPONENT) >> GROUP_BITS) * WidePolynomial.MAX_DIGITS + digits - 1;
        WidePolynomial row = rows[index];
        if (row == null) {
            row = new WidePolynomial(phase, exponent, digits, lift);
            rows[index] = row;
        }
        return row;
    }

    private static int digits(long whole, double hi, double lo) {
        int bits = topBit(whole, hi, lo) - (lowestBit(whole, hi, lo) & ~GROUP_MASK);
        return Math.max(1, (bits + Limbs.BITS - 1) / Limbs.BITS);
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

    /** Returns some n such that each part of the time is a multiple of 2^n. */
    private static int lowestBit(long whole, double hi, double lo) {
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
}
