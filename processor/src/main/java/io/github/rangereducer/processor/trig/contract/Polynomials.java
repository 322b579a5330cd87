package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Approximation;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.trig.Care;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.contract.WaveModel.Series;

/** Chooses the polynomials of kernels with no table, and says what their true values are. */
record Polynomials(SineTable table, Precision type, Precision format) {
    /** The true series goes so many degrees past a polynomial, where what is left no longer counts. */
    private static final int EXTRA_DEGREES = 6;

    Approximation sine(double maxY, Care care, boolean correct) {
        return fit(1, maxY, care, correct);
    }

    Approximation cosine(double maxY, Care care, boolean correct) {
        return fit(0, maxY, care, correct);
    }

    /** In a type wider than the format, nothing needs compensating. */
    private Approximation fit(int lowest, double maxY, Care care, boolean correct) {
        int steps = type.equals(format) ? care.compensated() : 0;
        double error = Math.scalb(1.0, -format.p() - (!correct ? 5 : steps == 0 ? 14 : 10));
        Approximation.Aim aim = new Approximation.Aim(type, steps, Math.min(steps, care.split()), error);
        // Far from radians, the high coefficients would leave the type's range.
        int power = table.omega().log2Ufp();
        int unit = Math.abs(power) > (type.equals(Precision.DOUBLE) ? 24 : 6) ? -power : 0;
        return Approximation.of(this::taylor, lowest, maxY, unit, aim);
    }

    /** Of sin(omega y) for an odd degree, and of cos(omega y) for an even one. */
    private Dyadic taylor(int degree) {
        return degree % 2 == 0
                ? table.taylor(degree)
                : table.taylor(degree).multiply(table.omega()).round(Spec.CONSTANT_BITS);
    }

    /** No derivative of sin or cos exceeds 1, so a series is off by at most its first omitted term. */
    private Series truth(Approximation polynomial) {
        return new Series(this::taylor, polynomial.lowest(), polynomial.degree() + EXTRA_DEGREES, 1);
    }

    /** For a kernel whose one wave is this polynomial. */
    WaveModel model(Evaluation kernel, Approximation polynomial, double maxY, double maxLow) {
        return WaveModel.ofSeries(kernel, table, truth(polynomial), maxY, maxLow);
    }

    /** For waves at multiples of a quarter period. */
    WaveModel model(Evaluation kernel, Approximation odd, Approximation even, double maxY, double maxLow) {
        return WaveModel.ofQuarters(kernel, table, truth(even), truth(odd), maxY, maxLow);
    }
}
