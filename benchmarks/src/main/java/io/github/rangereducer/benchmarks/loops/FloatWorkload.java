package io.github.rangereducer.benchmarks.loops;

import org.openjdk.jmh.annotations.Setup;

/** A workload of floats. */
public abstract class FloatWorkload extends Workload {
    float[] x = {};
    int[] k = {};
    float[] first = {};
    float[] second = {};

    @Setup
    @Override
    public void draw() {
        double[] values = inputs.draw(length, 60, 120);
        x = new float[length];
        for (int i = 0; i < length; i++) {
            x[i] = (float) values[i];
        }
        k = new int[length];
        first = new float[length];
        second = new float[length];
    }

    @Override
    public double result(int index) {
        return first[index];
    }
}
