package io.github.rangereducer.benchmarks.loops;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The Vector API's own functions, as peers. */
final class VectorApi {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

    private VectorApi() {}

    static void sin(double[] x, double[] out) {
        int whole = DOUBLES.loopBound(x.length);
        for (int i = 0; i < whole; i += DOUBLES.length()) {
            DoubleVector.fromArray(DOUBLES, x, i).lanewise(VectorOperators.SIN).intoArray(out, i);
        }
        for (int i = whole; i < x.length; i++) {
            out[i] = Math.sin(x[i]);
        }
    }

    static void sin(float[] x, float[] out) {
        int whole = FLOATS.loopBound(x.length);
        for (int i = 0; i < whole; i += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, x, i).lanewise(VectorOperators.SIN).intoArray(out, i);
        }
        for (int i = whole; i < x.length; i++) {
            out[i] = (float) Math.sin(x[i]);
        }
    }

    static void sinCos(double[] x, double[] sin, double[] cos) {
        int whole = DOUBLES.loopBound(x.length);
        for (int i = 0; i < whole; i += DOUBLES.length()) {
            DoubleVector.fromArray(DOUBLES, x, i).lanewise(VectorOperators.SIN).intoArray(sin, i);
            DoubleVector.fromArray(DOUBLES, x, i).lanewise(VectorOperators.COS).intoArray(cos, i);
        }
        for (int i = whole; i < x.length; i++) {
            sin[i] = Math.sin(x[i]);
            cos[i] = Math.cos(x[i]);
        }
    }

    static void atan2(double[] y, double[] x, double[] out) {
        int whole = DOUBLES.loopBound(x.length);
        for (int i = 0; i < whole; i += DOUBLES.length()) {
            DoubleVector.fromArray(DOUBLES, y, i)
                    .lanewise(VectorOperators.ATAN2, DoubleVector.fromArray(DOUBLES, x, i))
                    .intoArray(out, i);
        }
        for (int i = whole; i < x.length; i++) {
            out[i] = Math.atan2(y[i], x[i]);
        }
    }
}
