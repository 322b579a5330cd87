package io.github.rangereducer.processor.trig.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Tolerance;
import io.github.rangereducer.processor.number.Constants;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Approximation;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.trig.Alternation;
import io.github.rangereducer.processor.trig.Care;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.Horner;
import io.github.rangereducer.processor.trig.Margin;
import io.github.rangereducer.processor.trig.PolynomialWaves;
import io.github.rangereducer.processor.trig.Waves;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A sine or a cosine with no table, which vectorises from end to end. One polynomial covers half a period. It takes the
 * residue of any reduction by half periods: a plain one for the sine, and a shifted one for the cosine.
 */
public final class Direct extends Contract {
    private final Functions functions;
    private final Dyadic halfPeriod;
    private final double maxCount;
    private final Alternation alternation;
    private final Evaluation kernel;
    private final int degree;
    private final Tolerance tolerance;

    /** The reduction that it was first given for the sine, and for the cosine. */
    private final Map<Boolean, Accuracy> sources = new HashMap<>();

    /** Bounds the relative error of a faithful result, or the margin less the slack of one that is correctly rounded. */
    private final double error;

    /** It is proved for residues like these. The name starts those of its constants. */
    public Direct(Context context, String name, List<Residue> like, Care care) throws Unproved, Refusal {
        super(context);
        functions = Functions.of(context);
        halfPeriod = like.get(0).steps().step();
        maxCount = like.stream()
                .mapToDouble(residue -> residue.count().max())
                .max()
                .orElseThrow();
        Residue.Bounds bounds =
                like.stream().map(Residue::bounds).reduce(Residue.Bounds::or).orElseThrow();
        double maxY = bounds.size().max();
        double maxLow = bounds.low().max();
        Precision type = like.get(0).rest().hi().precision();
        Precision format = spec.precision();
        boolean isCorrect = spec.rounding() == Rounding.CORRECT;
        alternation = Alternation.of(math, type, format);
        keep(TurnProofs.of(alternation, maxCount));

        SineTable series = halfPeriod.equals(spec.periodValue().scale(-1))
                ? functions.table()
                : new SineTable(Constants.pi(Spec.CONSTANT_BITS).divide(halfPeriod, Spec.CONSTANT_BITS), List.of());
        Polynomials polynomials = new Polynomials(series, type, format);
        Approximation polynomial = polynomials.sine(maxY, care, isCorrect);
        degree = polynomial.degree();
        Waves waves =
                PolynomialWaves.sine(new Horner(math.in("direct sine"), polynomial, maxLow > 0), name, polynomial);
        kernel = Evaluation.sine(math, name, waves, format, isCorrect ? Optional.of(Margin.UNIFORM) : Optional.empty());
        WaveModel model = polynomials.model(kernel, polynomial, maxY, maxLow);
        double omega = series.omega().absUp() * SAFETY;
        if (isCorrect) {
            CorrectRounding proof = CorrectRounding.of(kernel, model, format);
            keep(proof.theorems());
            error = proof.maxMargin();
            Tolerance.Need need = withoutTable(proof.need(), format, maxY).forSlope(omega);
            tolerance = tolerance(math, name + "_", type, maxY, maxLow, CorrectRounding.MAX_SLACK, need);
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
                name + "_",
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

    public Evaluation kernel() {
        return kernel;
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    public int degree() {
        return degree;
    }

    /** The sine, or if the residue is shifted the cosine. */
    public Attempt of(Residue residue) throws Unproved {
        Unproved.unless(isAccurateEnough(), "a sine with no table may be off by 1 ulp");
        boolean isCosine = residue.steps().isShifted();
        Angle angle = tolerance.admit(residue);
        angle.require(tolerance, new Residue.Steps(1, halfPeriod, isCosine));
        require(residue.count().max() <= maxCount, "a count may be too large for its sign to be found");
        Pair y = residue.rest();
        Answer answer = kernel.answer()
                .apply(
                        List.of(kernel.residual().hi(), kernel.residual().lo(), kernel.slack()),
                        List.of(y.hi(), y.lo(), angle.slack()));
        Node signed = apply(
                        Map.of(alternation.k(), residue.count().value(), alternation.sine(), answer.result()),
                        alternation.signed())
                .of(alternation.signed());
        require(signed.precision().equals(spec.precision()), "the result is not in the format");
        double total = spec.rounding() == Rounding.CORRECT ? addUp(error, angle.maxSlack()) * SAFETY : error;
        // The reduction decides a faithful result's last bit too, and so does the choice of inputs that it takes.
        Accuracy first = sources.computeIfAbsent(isCosine, absent -> residue.source());
        require(
                spec.rounding() == Rounding.CORRECT
                        || first.kernels().equals(residue.source().kernels()),
                "a faithful kernel takes two reductions for one function");
        Object taken = List.of(
                this,
                residue.guards().stream()
                        .map(guard -> guard.asLimit().limit().value())
                        .toList());
        return attempt(
                residue.subject(),
                isCosine ? functions.cos() : functions.sin(),
                functions.ensuring(taken, total),
                residue.guards(),
                answer.tests(),
                signed);
    }
}
