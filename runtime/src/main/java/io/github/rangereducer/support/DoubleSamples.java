package io.github.rangereducer.support;

import java.util.Arrays;

/** {@link Samples} in {@code double}. */
final class DoubleSamples extends Samples<double[]> {
    private static final int FINE_BITS_OF_HIGH = 28;
    private static final int FINE_BITS_OF_LOW = 24;

    DoubleSamples(ExactPeriod period, OscillatorKernels kernels) {
        super(period, kernels);
    }

    @Override
    double[] newArray(int length) {
        return new double[length];
    }

    @Override
    double[] borrow(int length) {
        return Lanes.borrowDoubles(length);
    }

    @Override
    void release(double[] scratch) {
        Lanes.release(scratch);
    }

    @Override
    void fillNaN(double[] out, int from, int to) {
        Arrays.fill(out, from, to, Double.NaN);
    }

    @Override
    void point(long index, long advance, double[] table, int i) {
        long low = turns.low(index, 0);
        long angle = carried(turns.high(index, 0) + advance, low);
        kernels.point(Circle.ROWS, Circle.row(angle), coarse(angle), fine(angle, low), table, i);
    }

    @Override
    void chunk(
            Waveform wave,
            long first,
            double phase,
            double[] table,
            double[] ends,
            double[] out,
            int offset,
            int values) {
        long low = turns.low(first, phase);
        long angle = carried(turns.high(first, phase) + advance(wave == Waveform.COS), low);
        kernels.rotate(Circle.ROWS, Circle.row(angle), coarse(angle), fine(angle, low), table, ends, values);
        System.arraycopy(ends, UPPER_ENDS, out, offset, values);
        for (int i = nextDoubt(ends, 0, values); i < values; i = nextDoubt(ends, i + 1, values)) {
            out[offset + i] = settle(first + wave.samplesIn(i), phase, wave.isCosine(i));
        }
    }

    private static long carried(long high, long low) {
        return high + (low >> SampleTurns.LOW_BITS);
    }

    private static double coarse(long angle) {
        return (double) (Circle.rest(angle) >> FINE_BITS_OF_HIGH);
    }

    /** It drops under 2^-88 turns. */
    private static double fine(long angle, long low) {
        long ofHigh = angle & ((1L << FINE_BITS_OF_HIGH) - 1);
        int ofLow = (int) low >>> (SampleTurns.LOW_BITS - FINE_BITS_OF_LOW);
        return (double) ((ofHigh << FINE_BITS_OF_LOW) + ofLow);
    }

    private static int nextDoubt(double[] ends, int from, int values) {
        int offset = Mismatch.find(ends, UPPER_ENDS + from, ends, LOWER_ENDS + from, values - from);
        return offset < 0 ? values : from + offset;
    }

    private double settle(long index, double phase, boolean isCosine) {
        return isCosine ? accurate.sampleCos(index, phase) : accurate.sampleSin(index, phase);
    }
}
