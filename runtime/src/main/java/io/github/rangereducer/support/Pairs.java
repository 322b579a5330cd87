package io.github.rangereducer.support;

/**
 * Brings every argument to one form, the exact sum head + tail of two doubles. The head is the sum rounded to nearest.
 * If that overflows, the parts have one sign and are above 2^969, and the head is the larger part.
 */
final class Pairs {
    private static final long LOW_BITS = (1L << (Long.SIZE - Doubles.PRECISION)) - 1;

    private Pairs() {}

    static double head(long x) {
        return (double) x;
    }

    /** Both parts of the split are exact as doubles, and their rounded sum is the head. */
    static double tail(long x) {
        return tail((double) (x & ~LOW_BITS), (double) (x & LOW_BITS));
    }

    /** Is finite only if both parts are. */
    static double head(double a, double b) {
        double sum = a + b;
        return Double.isInfinite(sum) ? Math.copySign(Math.max(Math.abs(a), Math.abs(b)), sum) : sum;
    }

    /** Dekker's two-sum, which is exact and cannot overflow when the larger part is subtracted first. */
    static double tail(double a, double b) {
        double head = head(a, b);
        return Math.abs(a) >= Math.abs(b) ? b - (head - a) : a - (head - b);
    }

    /** Whether the sum does not round. Taking the larger part from the rounded sum is exact. */
    static boolean isDouble(double a, double b) {
        double sum = a + b;
        return sum - a == b && sum - b == a;
    }

    static String describe(double head, double tail, double last) {
        return Double.toHexString(head) + term(tail) + term(last);
    }

    private static String term(double part) {
        return part == 0 ? "" : " + " + Double.toHexString(part);
    }
}
