package io.github.rangereducer.examples.benchmarks;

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
        load(inputs.draw(length, 60, 120));
    }

    @Override
    public void load(double[] values) {
        x = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            x[i] = (float) values[i];
        }
        k = new int[values.length];
        first = new float[values.length];
        second = new float[values.length];
    }

    @Override
    public Output output(int index) {
        return new Output(k[index], first[index], second[index]);
    }
}
