package io.github.rangereducer.support;

/**
 * Reads k from a range of shifted values: k + 1.5 * 2^(p-1), whose low bits are k. Generated code marks an element
 * that has no k with NaN or a negative value, which for a double is below -2^140.
 */
public final class ShiftedSteps {
    /** The JIT of JDK 25 vectorises the cast from double to int. None vectorises reading a double's bits. */
    private static final boolean CASTS_ARE_FASTER = JvmSettings.isAtLeastJava25();

    /** Adding this rounds to a multiple of the offset. */
    private static final double ROUNDER = 0x1.8p82;

    private static final int OFFSET = 1 << 30;

    private ShiftedSteps() {}

    /**
     * Reads k from doubles.
     *
     * @param shifted the shifted values
     * @param k receives each k, at the same index
     * @param mask the low bits of k to keep
     * @param from the first index
     * @param to the index after the last
     * @return whether no element was marked
     */
    public static boolean read(double[] shifted, int[] k, int mask, int from, int to) {
        return (CASTS_ARE_FASTER && mask < OFFSET)
                ? readByCasts(shifted, k, mask, from, to)
                : readBits(shifted, k, mask, from, to);
    }

    /**
     * Reads k from floats.
     *
     * @param shifted the shifted values
     * @param k receives each k, at the same index
     * @param mask the low bits of k to keep
     * @param from the first index
     * @param to the index after the last
     * @return whether no element was marked
     */
    public static boolean read(float[] shifted, int[] k, int mask, int from, int to) {
        int seen = 0;
        for (int i = from; i < to; i++) {
            int bits = Float.floatToRawIntBits(shifted[i]);
            k[i] = bits & mask;
            seen |= bits;
        }
        return seen >>> 23 == Float.floatToRawIntBits(0x1p23f) >>> 23;
    }

    static boolean readBits(double[] shifted, int[] k, int mask, int from, int to) {
        long seen = 0;
        for (int i = from; i < to; i++) {
            long bits = Double.doubleToRawLongBits(shifted[i]);
            k[i] = (int) bits & mask;
            seen |= bits;
        }
        // A mark has a sign or exponent bit that no shifted value has.
        return seen >>> 52 == Double.doubleToRawLongBits(0x1p52) >>> 52;
    }

    static boolean readByCasts(double[] shifted, int[] k, int mask, int from, int to) {
        int least = 1;
        for (int i = from; i < to; i++) {
            // This is k modulo the offset, and within half the offset of it. A mark absorbs both terms, and gives 0.
            int low = (int) (shifted[i] - ((shifted[i] + ROUNDER) - (ROUNDER + OFFSET)));
            k[i] = low & mask;
            least = Math.min(least, low);
        }
        return least > 0;
    }
}
