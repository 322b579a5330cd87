package io.github.rangereducer.support;

/** {@link Samples} in {@code double}. */
final class DoubleSamples extends Samples<double[]> {
    private static final int FINE_BITS_OF_HIGH = 28;
    private static final int FINE_BITS_OF_LOW = 24;

    private static final ScratchPool<double[]> SHORT_TABLES = new ScratchPool<>();

    DoubleSamples(Frequency frequency, OscillatorKernels kernels) {
        super(frequency, kernels, SHORT_TABLES);
    }

    @Override
    double[] newArray(int length) {
        return new double[length];
    }

    @Override
    double[] borrow(int length) {
        return ScratchArrays.borrowDoubles(length);
    }

    @Override
    void release(double[] scratch) {
        ScratchArrays.release(scratch);
    }

    @Override
    void point(long index, long advance, double[] table, int i) {
        long low = turns.low(index);
        long angle = carried(turns.high(index) + advance, low);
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
        long low = turns.low(first) + LinearTurns.lowOf(phase);
        long angle = carried(turns.high(first) + LinearTurns.highOf(phase) + advance(wave == Waveform.COS), low);
        kernels.rotate(Circle.ROWS, Circle.row(angle), coarse(angle), fine(angle, low), table, ends, values);
        System.arraycopy(ends, UPPER_ENDS, out, offset, values);
        for (int i = nextDoubt(ends, 0, values); i < values; ) {
            int end = Math.min(i + RUN, values);
            mend(wave, first, phase, ends, out, offset, i, end);
            i = nextDoubt(ends, end, values);
        }
    }

    private void mend(
            Waveform wave, long first, double phase, double[] ends, double[] out, int offset, int from, int to) {
        long phaseHigh = LinearTurns.highOf(phase);
        long phaseFine = LinearTurns.fineOf(phase);
        for (int i = from; i < to; i++) {
            if (ends[UPPER_ENDS + i] != ends[LOWER_ENDS + i]) {
                long index = first + wave.samplesIn(i);
                double small =
                        besideZero(index, phaseHigh + advance(wave.isCosine(i)), phaseFine, ResultFormat.BINARY64);
                out[offset + i] =
                        Double.isNaN(small) ? settle(index, phase, wave.isCosine(i), ResultFormat.BINARY64) : small;
            }
        }
    }

    private static long carried(long high, long low) {
        return high + (low >> LinearTurns.LOW_BITS);
    }

    private static double coarse(long angle) {
        return (double) (Circle.rest(angle) >> FINE_BITS_OF_HIGH);
    }

    /** It drops under 2^-88 turns. */
    private static double fine(long angle, long low) {
        long ofHigh = angle & ((1L << FINE_BITS_OF_HIGH) - 1);
        int ofLow = (int) low >>> (LinearTurns.LOW_BITS - FINE_BITS_OF_LOW);
        return (double) ((ofHigh << FINE_BITS_OF_LOW) + ofLow);
    }

    private static int nextDoubt(double[] ends, int from, int values) {
        int offset = Mismatch.find(ends, UPPER_ENDS + from, ends, LOWER_ENDS + from, values - from);
        return offset < 0 ? values : from + offset;
    }
}
