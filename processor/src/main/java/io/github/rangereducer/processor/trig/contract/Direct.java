package io.github.rangereducer.processor.trig.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.logic.Guard;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Tolerance;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.table.Approximation;
import io.github.rangereducer.processor.trig.Alternation;
import io.github.rangereducer.processor.trig.Care;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.Horner;
import io.github.rangereducer.processor.trig.Margin;
import io.github.rangereducer.processor.trig.PolynomialWaves;
import io.github.rangereducer.processor.trig.Waves;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sine or the cosine of a small x with no table, which vectorises from end to end. One polynomial covers half a period. */
public final class Direct extends Contract {
    private final Functions functions;
    private final ShortReduction forSine;
    private final ShortReduction forCosine;
    private final Alternation alternation;
    private final Evaluation kernel;
    private final int degree;
    private final Tolerance tolerance;

    /** Bounds the relative error of a faithful result, or the margin less the slack of one that is correctly rounded. */
    private final double error;

    /** The reductions are by half a period, and that for the cosine is shifted. */
    public Direct(Context context, ShortReduction forSine, ShortReduction forCosine, Care care)
            throws Unproved, Refusal {
        super(context);
        functions = Functions.of(context);
        this.forSine = forSine;
        this.forCosine = forCosine;
        Precision type = forSine.plan().type();
        Precision format = spec.precision();
        boolean isCorrect = spec.rounding() == Rounding.CORRECT;
        Residue.Bounds bounds = forSine.bounds().or(forCosine.bounds());
        double maxY = bounds.size().max();
        double maxLow = bounds.low().max();
        alternation = Alternation.of(math, type, format);
        keep(TurnProofs.of(alternation, Math.max(forSine.maxCount(), forCosine.maxCount())));

        Polynomials polynomials = new Polynomials(functions.table(), type, format);
        Approximation polynomial = polynomials.sine(maxY, care, isCorrect);
        degree = polynomial.degree();
        Waves waves =
                PolynomialWaves.sine(new Horner(math.in("direct sine"), polynomial, maxLow > 0), "DIRECT", polynomial);
        kernel = Evaluation.sine(
                math, "DIRECT", waves, format, isCorrect ? Optional.of(Margin.UNIFORM) : Optional.empty());
        WaveModel model = polynomials.model(kernel, polynomial, maxY, maxLow);
        double omega = functions.table().omega().absUp() * SAFETY;
        if (isCorrect) {
            CorrectRounding proof = CorrectRounding.of(kernel, model, format);
            keep(proof.theorems());
            error = proof.maxMargin();
            Tolerance.Need need = withoutTable(proof.need(), format, maxY).forSlope(omega);
            tolerance = tolerance(math, "DIRECT_", type, maxY, maxLow, CorrectRounding.MAX_SLACK, need);
            return;
        }
        FaithfulRounding proof = FaithfulRounding.of(kernel, model, format);
        keep(proof.theorems());
        // sin(a) / a falls up to pi, and its series alternates.
        double square = omega * maxY * omega * maxY;
        Unproved.unless(square < 3, "the residual is too large for a sine with no table");
        double leastSlope =
                (1 - square / 6 * (1 - square / 20 * (1 - square / 42))) * omega / (SAFETY * SAFETY * SAFETY);
        double guard = FaithfulRounding.guard(format);
        error = addUp(divideUp(proof.byY(), leastSlope), SAFETY / guard) * SAFETY;
        SlackNeed need = proof.need().max(SlackNeed.atLeast(Enclosure.leastMargin(type)));
        tolerance = tolerance(
                math,
                "DIRECT_",
                type,
                maxY,
                maxLow,
                Double.POSITIVE_INFINITY,
                need.forSlope(omega).times(guard));
    }

    /** For floats the term in y is too large to be charged to x, which may be many periods. */
    static SlackNeed withoutTable(SlackNeed need, Precision format, double maxY) {
        require(need.bySine() == 0, "a sine with no table has no S");
        return format.equals(Precision.DOUBLE) ? need : need.anywhere(maxY);
    }

    /** Whether its results keep the spec's rounding. */
    public boolean isAccurateEnough() {
        return spec.rounding() == Rounding.CORRECT
                || error < Directed.power(-spec.precision().p() - 1);
    }

    public ShortReduction reduction(boolean isSine) {
        return isSine ? forSine : forCosine;
    }

    /** The lesser of its reductions' limits, which both functions keep to. */
    public Node limit() {
        return (forSine.limit().value() <= forCosine.limit().value() ? forSine : forCosine).limit();
    }

    public Evaluation kernel() {
        return kernel;
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    public int degree() {
        return degree;
    }

    /** The sine, or else the cosine. */
    public Attempt of(Argument x, boolean isSine) throws Unproved {
        Unproved.unless(isAccurateEnough(), "a sine with no table may be off by 1 ulp");
        ShortReduction.Use use = reduction(isSine).use(x);
        Angle angle = tolerance.admit(use.residue());
        angle.require(tolerance, new Residue.Steps(1, spec.periodValue().scale(-1), !isSine));
        Pair y = use.residue().rest();
        Answer answer = kernel.answer()
                .apply(
                        List.of(kernel.residual().hi(), kernel.residual().lo(), kernel.slack()),
                        List.of(y.hi(), y.lo(), angle.slack()));
        Node signed = apply(
                        Map.of(alternation.k(), use.count(), alternation.sine(), answer.result()), alternation.signed())
                .of(alternation.signed());
        require(signed.precision().equals(spec.precision()), "the result is not in the format");
        Guard isSmall = below(x.bits(), use.residue().guards().get(0).asLimit().x(), limit());
        double total = spec.rounding() == Rounding.CORRECT ? addUp(error, angle.maxSlack()) * SAFETY : error;
        return attempt(
                x,
                isSine ? functions.sin() : functions.cos(),
                functions.ensuring(this, total),
                List.of(isSmall),
                answer.tests(),
                signed);
    }
}
