package io.github.rangereducer.support;

import java.util.Arrays;

/** {@link Samples} in {@code float}. */
final class FloatSamples extends Samples<float[]> {
    FloatSamples(ExactPeriod period, OscillatorKernels kernels) {
        super(period, kernels);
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
    void fillNaN(float[] out, int from, int to) {
        Arrays.fill(out, from, to, Float.NaN);
    }

    @Override
    void point(long index, long advance, float[] table, int i) {
        long angle = turns.high(index, 0) + advance;
        kernels.point(Circle.ROWS, Circle.row(angle), (double) Circle.rest(angle), table, i);
    }

    @Override
    void chunk(
            Waveform wave, long first, double phase, float[] table, float[] ends, float[] out, int offset, int values) {
        long angle = turns.high(first, phase) + advance(wave == Waveform.COS);
        kernels.rotate(Circle.ROWS, Circle.row(angle), (double) Circle.rest(angle), table, ends, values);
        System.arraycopy(ends, UPPER_ENDS, out, offset, values);
        for (int i = nextDoubt(ends, 0, values); i < values; i = nextDoubt(ends, i + 1, values)) {
            out[offset + i] = settle(first + wave.samplesIn(i), phase, wave.isCosine(i));
        }
    }

    private static int nextDoubt(float[] ends, int from, int values) {
        int offset = Mismatch.find(ends, UPPER_ENDS + from, ends, LOWER_ENDS + from, values - from);
        return offset < 0 ? values : from + offset;
    }

    private float settle(long index, double phase, boolean isCosine) {
        long angle = turns.high(index, phase) + advance(isCosine);
        float value = kernels.sine(Circle.ROWS, Circle.row(angle), (double) Circle.rest(angle));
        if (!Float.isNaN(value)) {
            return value;
        }
        return isCosine ? accurate.sampleCosToFloat(index, phase) : accurate.sampleSinToFloat(index, phase);
    }
}
