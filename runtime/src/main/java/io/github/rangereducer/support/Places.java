package io.github.rangereducer.support;

/** Takes a finite double apart as an integer times a power of 256, whose number is its <i>place</i>. */
final class Places {
    /** The place whose power is 1. */
    static final int WHOLE = 135;

    /** The last place is also that of the values that are not finite. */
    static final int COUNT = 257;

    /** An integer is under 2 to this power in size. */
    static final int INTEGER_BITS = Doubles.PRECISION + Byte.SIZE - 1;

    private static final int FRACTION_BITS = Doubles.PRECISION - 1;

    /** Turns a double's exponent field into the count of its last bit from place 0. */
    private static final int FIELD_TO_BIT = Byte.SIZE * WHOLE - Double.MAX_EXPONENT - FRACTION_BITS;

    private Places() {}

    static int of(double x) {
        return (field(x) + FIELD_TO_BIT) >> 3;
    }

    /** The power of two that a place stands for. */
    static int exponent(int place) {
        return Byte.SIZE * (place - WHOLE);
    }

    static long integerOf(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long fraction = bits & ((1L << FRACTION_BITS) - 1);
        // A subnormal's field is one short.
        long size = (fraction + (field(x) == 0 ? fraction : 1L << FRACTION_BITS)) << ((field(x) + FIELD_TO_BIT) & 7);
        long sign = bits >> (Long.SIZE - 1);
        return (size ^ sign) - sign;
    }

    /** Returns some n such that x is a multiple of 2^-n. */
    static int fractionBits(double x) {
        int lowest = Long.numberOfTrailingZeros(Double.doubleToRawLongBits(x) | (1L << FRACTION_BITS));
        return x == 0 ? 0 : Double.MAX_EXPONENT + FRACTION_BITS - field(x) - lowest;
    }

    private static int field(double x) {
        return (int) (Double.doubleToRawLongBits(x) >>> FRACTION_BITS) & 0x7ff;
    }
}
