package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Approximation;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.trig.Care;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.Margin;
import io.github.rangereducer.processor.trig.PolynomialWaves;
import io.github.rangereducer.processor.trig.TableWaves;
import io.github.rangereducer.processor.trig.TableWaves.Degrees;
import io.github.rangereducer.processor.trig.TableWaves.Summation;
import io.github.rangereducer.processor.trig.Waves;
import io.github.rangereducer.processor.trig.contract.WaveModel.Series;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The kernels that take a reduced angle, and what is known of their inputs.
 *
 * @param degrees of their polynomials
 */
record WaveChoice(
        Evaluation sine, WaveModel sineModel, Evaluation tangent, WaveModel tangentModel, List<Integer> degrees) {
    /** A longer series would be slow, to run and to prove. */
    private static final int MAX_DEGREE = 21;

    /** Waves around the entries of the table. */
    static WaveChoice ofTable(Arithmetic math, Spec spec, Neighbourhood around, double maxLow, Summation summation)
            throws Unproved {
        SineTable table = around.table();
        Degrees degrees = new Degrees(
                degree(spec, around, 3, table::taylor),
                degree(spec, around, 2, table::taylor),
                degree(spec, around, 3, table::tangentTaylor));
        Evaluation sine = sine(
                math, spec, TableWaves.forSine(math, summation, table, degrees, spec.rounding() == Rounding.CORRECT));
        Evaluation tangent = tangent(math, spec, TableWaves.forTangent(math, summation, table, degrees));
        // No derivative of sin or cos exceeds 1, so each series is off by at most its first omitted term.
        Series cosines = new Series(table::taylor, 0, degrees.cosine(), 1);
        Series sines = new Series(table::taylor, 1, degrees.sine(), 1);
        // Each coefficient of the tangent is under (2/pi)^2 of the last, so a geometric series bounds the omitted
        // terms.
        double ratio = 0.41 * around.maxAngle() * around.maxAngle();
        Series tangents = new Series(table::tangentTaylor, 1, degrees.tangent(), 1 / (1 - ratio));
        return new WaveChoice(
                sine,
                WaveModel.ofTable(sine, table, cosines, sines, around.maxY(), maxLow),
                tangent,
                WaveModel.ofTable(tangent, table, new Series(table::taylor, 0, 0, 0), tangents, around.maxY(), maxLow),
                List.of(degrees.sine(), degrees.cosine(), degrees.tangent()));
    }

    /** Waves at multiples of a quarter period, which need no table. */
    static WaveChoice ofQuarters(Arithmetic math, Spec spec, Neighbourhood around, double maxLow) {
        Polynomials polynomials = new Polynomials(around.table(), Precision.DOUBLE, spec.precision());
        boolean correct = spec.rounding() == Rounding.CORRECT;
        Approximation odd = polynomials.sine(around.maxY(), correct ? Care.MOST : Care.MORE, correct);
        Approximation even = polynomials.cosine(around.maxY(), correct ? Care.MOST : Care.MORE, correct);
        Evaluation sine = sine(math, spec, PolynomialWaves.atQuarters(math, "sine", odd, even));
        Evaluation tangent = tangent(math, spec, PolynomialWaves.atQuarters(math, "tangent", odd, even));
        return new WaveChoice(
                sine,
                polynomials.model(sine, odd, even, around.maxY(), maxLow),
                tangent,
                polynomials.model(tangent, odd, even, around.maxY(), maxLow),
                List.of(odd.degree(), even.degree()));
    }

    private static Evaluation sine(Arithmetic math, Spec spec, Waves waves) {
        Margin margin = spec.format() == Format.BINARY32 ? Margin.UNIFORM : Margin.GRADED;
        boolean correct = spec.rounding() == Rounding.CORRECT;
        return Evaluation.sine(math, "SINE", waves, spec.precision(), correct ? Optional.of(margin) : Optional.empty());
    }

    private static Evaluation tangent(Arithmetic math, Spec spec, Waves waves) {
        return Evaluation.tangent(math, waves, spec.precision(), spec.rounding() == Rounding.CORRECT);
    }

    /** The least degree whose truncation is lost among the rounding errors. The proof does not rest on this. */
    private static int degree(Spec spec, Neighbourhood around, int first, IntFunction<Dyadic> taylor) throws Unproved {
        boolean correct = spec.rounding() == Rounding.CORRECT;
        double square = around.maxAngle() * around.maxAngle();
        double goal = spec.format() == Format.BINARY32
                ? (correct ? 0x1p-40 : 0x1p-32)
                : (correct ? 0x1p-52 * square : 0x1p-60);
        Dyadic ySquared = Dyadic.of(around.maxY() * around.maxY());
        Dyadic power = ySquared.multiply(ySquared);
        int degree = first;
        while (taylor.apply(degree + 2).multiply(power).absUp() > goal) {
            power = power.multiply(ySquared);
            degree += 2;
            Unproved.unless(degree <= MAX_DEGREE, "the residual is too large for the sine's series");
        }
        return degree;
    }
}
