package io.github.rangereducer.examples.benchmarks;

import org.openjdk.jmh.annotations.Setup;

/** A workload of doubles. */
public abstract class DoubleWorkload extends Workload {
    double[] x = {};
    int[] k = {};
    double[] first = {};
    double[] second = {};

    @Setup
    @Override
    public void draw() {
        load(inputs.draw(length, 500, 1000));
    }

    @Override
    public void load(double[] values) {
        x = values;
        k = new int[values.length];
        first = new double[values.length];
        second = new double[values.length];
    }

    @Override
    public Output output(int index) {
        return new Output(k[index], first[index], second[index]);
    }

    /** Returns x once last is known. The JIT must keep the product, which is NaN if last is. */
    static double after(double last, double x) {
        return x + last * 0.0;
    }
}
