package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.table.SineTable;

/** The functions of the residual y that a kernel's polynomials stand for. */
enum Curve {
    /** cos(omega y). */
    COSINE,
    /** sin(omega y). */
    SINE,
    /** sin(omega y) / omega, whose factor is a slope. */
    SINE_OVER_OMEGA;

    boolean isOdd() {
        return this != COSINE;
    }

    /** Its name in a script. */
    String variable() {
        return isOdd() ? "trueSin" : "trueCos";
    }

    Dyadic taylor(SineTable table, int degree) {
        if (isOdd() != (degree % 2 == 1)) {
            return Dyadic.ZERO;
        }
        return this == SINE ? table.taylor(degree).multiply(table.omega()) : table.taylor(degree);
    }
}
