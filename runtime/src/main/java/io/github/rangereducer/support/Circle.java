package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * The sine and cosine at each multiple of 1/1024 turn, which all oscillators share. Angles are in units of 2^-64 turns.
 */
final class Circle {
    static final long QUARTER_TURN = 1L << (Long.SIZE - 2);

    private static final int BITS = 10;
    private static final int WIDTH = 4;

    /** Each row has the sine in two parts, and then the cosine. */
    static final double[] ROWS = rows();

    private Circle() {}

    /** Returns where the row of the nearest multiple starts. */
    static int row(long angle) {
        return WIDTH * (int) ((angle - rest(angle)) >>> (Long.SIZE - BITS));
    }

    /** Returns what that multiple leaves of the angle, which is at most 2^53 in size. */
    static long rest(long angle) {
        return (angle << BITS) >> BITS;
    }

    private static double[] rows() {
        AccurateTrig trig = AccurateTrig.of(ExactPeriod.ofRatio(BigInteger.valueOf(1 << BITS), BigInteger.ONE));
        int last = (1 << BITS) / 4;
        double[] quarter = new double[WIDTH * (last + 1)];
        for (int i = 0; i <= last; i++) {
            trig.sampleSinCosPairs(i, 0, quarter, WIDTH * i);
        }
        return QuarterWave.unfold(WIDTH, quarter);
    }
}
