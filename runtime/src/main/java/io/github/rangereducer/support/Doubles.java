package io.github.rangereducer.support;

/** Takes a finite double apart as significand·2^exponent, with 2^52 <= |significand| < 2^53 unless it is zero. */
final class Doubles {
    static final int PRECISION = 53;

    private static final int FRACTION_BITS = PRECISION - 1;
    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;

    private Doubles() {}

    static long significand(double x) {
        long signed = Double.doubleToRawLongBits(x);
        long bits = signed & Long.MAX_VALUE;
        long magnitude = bits < HIDDEN_BIT ? bits << subnormalShift(bits) : (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
        long sign = signed >> (Long.SIZE - 1);
        return (magnitude ^ sign) - sign;
    }

    static int exponent(double x) {
        long bits = Double.doubleToRawLongBits(x) & Long.MAX_VALUE;
        return (bits < HIDDEN_BIT ? Double.MIN_EXPONENT - subnormalShift(bits) : Math.getExponent(x)) - FRACTION_BITS;
    }

    static boolean isNormal(double x) {
        double size = Math.abs(x);
        return size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE;
    }

    /** The same as {@link #significand}, for a normal x only. */
    static long normalSignificand(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long sign = bits >> (Long.SIZE - 1);
        return (((bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT) ^ sign) - sign;
    }

    static int normalExponent(double x) {
        return Math.getExponent(x) - FRACTION_BITS;
    }

    /** Returns the greatest n such that x is a multiple of 2^n; for zero, one above that of any other double. */
    static int lowestBit(double x) {
        return x == 0 ? Double.MAX_EXPONENT + 1 : exponent(x) + Long.numberOfTrailingZeros(significand(x));
    }

    /** The exponent must be that of a normal double. */
    static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << FRACTION_BITS);
    }

    /** Returns floor(x·2^scale) mod 2^64, for a finite x. */
    static long wrappedFloor(double x, int scale) {
        return x == 0 ? 0 : wrappedFloor(significand(x), exponent(x) + scale);
    }

    static long wrappedFloor(long x, int scale) {
        if (scale < 0) {
            return x >> Math.min(-scale, Long.SIZE - 1);
        }
        return scale < Long.SIZE ? x << scale : 0;
    }

    private static int subnormalShift(long bits) {
        return Long.numberOfLeadingZeros(bits) - Long.numberOfLeadingZeros(HIDDEN_BIT);
    }
}
