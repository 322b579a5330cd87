package io.github.rangereducer.processor.analysis;

/** Arithmetic on non-negative bounds, rounded in the safe direction. Zeros and powers of two lose nothing. */
public final class Directed {
    /** Covers the few roundings, each below 2^-22 relative, that a derivation by hand leaves out. */
    public static final double SAFETY = 1 + 0x1p-16;

    private static final long FRACTION = (1L << 52) - 1;

    private Directed() {}

    public static double addUp(double a, double b) {
        double sum = a + b;
        return sum - Math.max(a, b) < Math.min(a, b) ? Math.nextUp(sum) : sum;
    }

    public static double sumUp(double... terms) {
        double sum = 0;
        for (double term : terms) {
            sum = addUp(sum, term);
        }
        return sum;
    }

    public static double multiplyUp(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        return isExactProduct(a, b) ? a * b : Math.nextUp(a * b);
    }

    public static double divideUp(double a, double b) {
        return a == 0 ? 0 : Math.nextUp(a / b);
    }

    public static double multiplyDown(double a, double b) {
        return isExactProduct(a, b) ? a * b : Math.max(0, Math.nextDown(a * b));
    }

    /** a - b, or zero if that is negative. */
    public static double subtractDown(double a, double b) {
        return b == 0 ? a : Math.max(0, Math.nextDown(a - b));
    }

    /** 2^exponent, or the least positive double. */
    public static double powerUp(int exponent) {
        return exponent < Double.MIN_EXPONENT - 52 ? Double.MIN_VALUE : power(exponent);
    }

    /** 2^exponent. The proof runs before the JIT is warm, and there this is many times quicker than scalb. */
    public static double power(int exponent) {
        return exponent >= Double.MIN_EXPONENT && exponent <= Double.MAX_EXPONENT
                ? Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52)
                : Math.scalb(1.0, exponent);
    }

    /** The exponent of a positive value's leading bit, for subnormals too. */
    public static int log2Ufp(double value) {
        return value < Double.MIN_NORMAL ? Math.getExponent(value * 0x1p64) - 64 : Math.getExponent(value);
    }

    private static boolean isExactProduct(double a, double b) {
        return (isPowerOfTwo(a) || isPowerOfTwo(b)) && a * b > Double.MIN_NORMAL;
    }

    public static boolean isPowerOfTwo(double value) {
        return value > 0 && (Double.doubleToRawLongBits(value) & FRACTION) == 0;
    }
}
