package io.github.rangereducer.support;

/** {@link Samples} in {@code float}. */
final class FloatSamples extends Samples<float[]> {
    /** The kernel for one sine has an absolute error too, which leaves most smaller values in doubt. */
    private static final float LEAST_RETRIED = 0x1p-21f;

    private static final ScratchPool<float[]> SHORT_TABLES = new ScratchPool<>();

    FloatSamples(Frequency frequency, OscillatorKernels kernels) {
        super(frequency, kernels, SHORT_TABLES);
    }

    @Override
    float[] newArray(int length) {
        return new float[length];
    }

    @Override
    float[] borrow(int length) {
        return Lanes.borrowFloats(length);
    }

    @Override
    void release(float[] scratch) {
        Lanes.release(scratch);
    }

    @Override
    void point(long index, long advance, float[] table, int i) {
        long angle = turns.high(index) + advance;
        kernels.point(Circle.ROWS, Circle.row(angle), (double) Circle.rest(angle), table, i);
    }

    @Override
    void chunk(
            Waveform wave, long first, double phase, float[] table, float[] ends, float[] out, int offset, int values) {
        long angle = turns.high(first) + LinearTurns.highOf(phase) + advance(wave == Waveform.COS);
        kernels.rotate(Circle.ROWS, Circle.row(angle), (double) Circle.rest(angle), table, ends, values);
        System.arraycopy(ends, UPPER_ENDS, out, offset, values);
        for (int i = nextDoubt(ends, 0, values); i < values; i = doubtAfter(ends, i, values)) {
            out[offset + i] = retry(first + wave.samplesIn(i), phase, wave.isCosine(i), out[offset + i]);
        }
    }

    private static int doubtAfter(float[] ends, int last, int values) {
        for (int i = last + 1; i < values && i <= last + NEARBY; i++) {
            if (ends[UPPER_ENDS + i] != ends[LOWER_ENDS + i]) {
                return i;
            }
        }
        return nextDoubt(ends, last + 1, values);
    }

    private static int nextDoubt(float[] ends, int from, int values) {
        int offset = Mismatch.find(ends, UPPER_ENDS + from, ends, LOWER_ENDS + from, values - from);
        return offset < 0 ? values : from + offset;
    }

    private float retry(long index, double phase, boolean isCosine, float roughly) {
        if (Math.abs(roughly) >= LEAST_RETRIED) {
            long angle = turns.high(index) + LinearTurns.highOf(phase) + advance(isCosine);
            float value = kernels.sine(Circle.ROWS, Circle.row(angle), (double) Circle.rest(angle));
            if (!Float.isNaN(value)) {
                return value;
            }
        }
        return (float) settle(index, phase, isCosine, ResultFormat.BINARY32);
    }
}
