package io.github.rangereducer.support;

/** The upper 64 bits of a signed product. */
final class MultiplyHigh {
    private static final long LOW_HALF = 0xffffffffL;

    private MultiplyHigh() {}

    @BeforeJava9(use = "portable")
    static long of(long a, long b) {
        return Math.multiplyHigh(a, b);
    }

    /** Long multiplication in 32-bit halves. Each sum is a product of two halves plus a half, and so fits. */
    static long portable(long a, long b) {
        long aHigh = a >> 32;
        long aLow = a & LOW_HALF;
        long bHigh = b >> 32;
        long bLow = b & LOW_HALF;
        long firstCross = aHigh * bLow + ((aLow * bLow) >>> 32);
        long secondCross = aLow * bHigh + (firstCross & LOW_HALF);
        return aHigh * bHigh + (firstCross >> 32) + (secondCross >> 32);
    }
}
