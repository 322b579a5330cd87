package io.github.rangereducer.support;

/** {@link Samples} in {@code float}. */
final class FloatSamples extends Samples<float[]> {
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
        return ScratchArrays.borrowFloats(length);
    }

    @Override
    void release(float[] scratch) {
        ScratchArrays.release(scratch);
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
        for (int i = nextDoubt(ends, 0, values); i < values; ) {
            int end = Math.min(i + RUN, values);
            mend(wave, first, phase, ends, out, offset, i, end);
            i = nextDoubt(ends, end, values);
        }
    }

    private void mend(
            Waveform wave, long first, double phase, float[] ends, float[] out, int offset, int from, int to) {
        long phaseHigh = LinearTurns.highOf(phase);
        long phaseFine = LinearTurns.fineOf(phase);
        for (int i = from; i < to; i++) {
            if (ends[UPPER_ENDS + i] != ends[LOWER_ENDS + i]) {
                long index = first + wave.samplesIn(i);
                double small =
                        besideZero(index, phaseHigh + advance(wave.isCosine(i)), phaseFine, ResultFormat.BINARY32);
                out[offset + i] = Double.isNaN(small) ? retry(index, phase, wave.isCosine(i)) : (float) small;
            }
        }
    }

    private static int nextDoubt(float[] ends, int from, int values) {
        int offset = Mismatch.find(ends, UPPER_ENDS + from, ends, LOWER_ENDS + from, values - from);
        return offset < 0 ? values : from + offset;
    }

    private float retry(long index, double phase, boolean isCosine) {
        long angle = turns.high(index) + LinearTurns.highOf(phase) + advance(isCosine);
        float value = kernels.sine(Circle.ROWS, Circle.row(angle), (double) Circle.rest(angle));
        return Float.isNaN(value) ? (float) settle(index, phase, isCosine, ResultFormat.BINARY32) : value;
    }
}
