package io.github.rangereducer.benchmarks.loops;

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
        x = inputs.draw(length, 500, 1000);
        k = new int[length];
        first = new double[length];
        second = new double[length];
    }

    @Override
    public double result(int index) {
        return first[index];
    }
}
