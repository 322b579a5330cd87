package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.kernel.Alternation;
import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.kernel.Horner;
import io.github.rangereducer.processor.kernel.Margin;
import io.github.rangereducer.processor.kernel.PolynomialWaves;
import io.github.rangereducer.processor.kernel.QuarterPoint;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.kernel.Waves;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.DirectProof.Feed;
import io.github.rangereducer.processor.proof.Polynomials.Care;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Approximation;
import io.github.rangereducer.processor.table.SineTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses and proves the kernels of a {@link DirectProof}. */
final class DirectProver {
    private final Arithmetic math;
    private final Spec spec;
    private final Polynomials polynomials;
    private final Precision format;
    private final boolean correct;

    /** Floats stay floats, twice as many to a vector, unless there is no FMA to compensate them with. */
    private final Precision type;

    private final double omega;
    private final List<Theorem> theorems = new ArrayList<>();
    private double error;
    private double maxSlack;

    /** Correct rounding takes the most care, to be in doubt less often. A faithful sine takes as little as will do. */
    static DirectProof prove(Arithmetic math, Spec spec, SineTable table) throws Unproved {
        for (Care care : spec.rounding() == Rounding.CORRECT ? List.<Care>of() : List.of(Care.LEAST, Care.MORE)) {
            DirectProof proof = new DirectProver(math, spec, table).prove(care);
            if (proof.error() < Directed.power(-spec.precision().p() - 1)) {
                return proof;
            }
        }
        DirectProof proof = new DirectProver(math, spec, table).prove(Care.MOST);
        Unproved.unless(
                spec.rounding() == Rounding.CORRECT
                        || proof.error() < Directed.power(-spec.precision().p() - 1),
                "a sine with no table may be off by 1 ulp");
        return proof;
    }

    private DirectProver(Arithmetic math, Spec spec, SineTable table) {
        this.math = math;
        this.spec = spec;
        format = spec.precision();
        correct = spec.rounding() == Rounding.CORRECT;
        type = math.fma() ? format : Precision.DOUBLE;
        polynomials = new Polynomials(table, type, format);
        omega = table.omega().absUp() * SAFETY;
    }

    private DirectProof prove(Care care) throws Unproved {
        Dyadic half = spec.periodValue().scale(-1);
        CodyWaiteProof forSine = CodyWaiteProof.of(math, type, "HALF_TURN", half, goal(), false);
        CodyWaiteProof forCosine = CodyWaiteProof.of(math, type, "HALF_TURN", half, goal(), true);
        double maxY = Math.max(forSine.maxResidual(), forCosine.maxResidual());
        double maxLow = Math.max(forSine.maxLow(), forCosine.maxLow());
        Alternation alternation = Alternation.of(math, type, format);
        theorems.addAll(TurnProofs.of(alternation, Math.max(forSine.maxCount(), forCosine.maxCount())));

        Approximation polynomial = polynomials.sine(maxY, care, correct);
        Waves waves =
                PolynomialWaves.sine(new Horner(math.in("direct sine"), polynomial, maxLow > 0), "DIRECT", polynomial);
        Evaluation kernel = evaluation(waves, "DIRECT");
        WaveModel model = polynomials.model(kernel, polynomial, maxY, maxLow);
        SlackNeed need = correct ? correct(kernel, model, maxY) : faithful(kernel, model, maxY);
        Feed sine = feed(forSine, need, "SIN_SLACK", maxY);
        Feed cosine = feed(forCosine, need, "COS_SLACK", maxY);
        Optional<DirectProof.Both> both = correct && math.fma() ? Optional.of(both()) : Optional.empty();
        return new DirectProof(
                sine,
                cosine,
                alternation,
                kernel,
                polynomial.degree(),
                both,
                correct ? addUp(error, maxSlack) : error,
                theorems);
    }

    /** At its limit, a reduction leaves a few results in a thousand in doubt. */
    private double goal() {
        return Math.scalb(1 / omega, -format.p() - (format.equals(Precision.DOUBLE) ? 14 : 12));
    }

    private Evaluation evaluation(Waves waves, String name) {
        Optional<Margin> margin = correct ? Optional.of(Margin.UNIFORM) : Optional.empty();
        return Evaluation.sine(math, name, waves, format, margin);
    }

    private DirectProof.Both both() throws Unproved {
        CodyWaiteProof reduction =
                CodyWaiteProof.of(math, type, "QUARTER_TURN", spec.periodValue().scale(-2), goal(), false);
        double maxY = reduction.maxResidual();
        double maxLow = reduction.maxLow();
        QuarterPoint turn = QuarterPoint.of(math, type);
        theorems.addAll(TurnProofs.of(turn, reduction.maxCount()));
        Approximation odd = polynomials.sine(maxY, Care.MORE, true);
        Approximation even = polynomials.cosine(maxY, Care.MOST, true);
        Horner horner = new Horner(math.in("direct sine and cosine"), odd, maxLow > 0);
        Evaluation sine = evaluation(PolynomialWaves.sine(horner, "SINE", odd), "SINE_OF_BOTH");
        Evaluation cosine = evaluation(PolynomialWaves.cosine(horner, "COSINE", even), "COSINE_OF_BOTH");
        SlackNeed need = correct(sine, polynomials.model(sine, odd, maxY, maxLow), maxY)
                .max(correct(cosine, polynomials.model(cosine, even, maxY, maxLow), maxY));
        return new DirectProof.Both(feed(reduction, need, "BOTH_SLACK", maxY), sine, cosine, turn);
    }

    private SlackNeed correct(Evaluation kernel, WaveModel model, double maxY) throws Unproved {
        CorrectRounding proof = CorrectRounding.of(kernel, model, format);
        theorems.addAll(proof.theorems());
        error = Math.max(error, proof.maxMargin());
        // For floats the term in y is too large to be charged to x, which may be many periods.
        return format.equals(Precision.DOUBLE) ? proof.need() : proof.need().anywhere(maxY);
    }

    private SlackNeed faithful(Evaluation kernel, WaveModel model, double maxY) throws Unproved {
        FaithfulRounding proof = FaithfulRounding.of(kernel, model, format);
        theorems.addAll(proof.theorems());
        // sin(a) / a falls up to pi, and its series alternates.
        double square = omega * maxY * omega * maxY;
        double leastSlope =
                (1 - square / 6 * (1 - square / 20 * (1 - square / 42))) * omega / (SAFETY * SAFETY * SAFETY);
        error = addUp(Directed.divideUp(proof.byY(), leastSlope), SAFETY / FaithfulRounding.guard(format)) * SAFETY;
        Unproved.unless(square < 3, "the residual is too large for a sine with no table");
        return proof.need().max(SlackNeed.atLeast(CorrectRounding.leastSlack(type)));
    }

    private Feed feed(CodyWaiteProof reduction, SlackNeed need, String name, double maxY) throws Unproved {
        double perX = need.after(omega, reduction.errorPerX(), reduction.lowPerX());
        double floor = addUp(need.floor(), need.after(omega, reduction.smallError(), reduction.smallLow()));
        if (reduction.kernel().isShifted()) {
            floor = addUp(floor, multiplyUp(need.byY(), maxY));
        } else {
            perX = addUp(perX, multiplyUp(need.byY(), reduction.residualPerX()));
        }
        double guard = correct ? 1 : FaithfulRounding.guard(format);
        SlackProof slack = SlackProof.of(
                Slack.of(math, type, "slack", name, "allows for the reduction's error"),
                reduction.limit(),
                multiplyUp(perX, guard),
                multiplyUp(floor, guard));
        Unproved.unless(!correct || slack.max() <= CorrectRounding.MAX_SLACK, "a slack may be too large");
        theorems.addAll(List.of(reduction.theorem(), slack.theorem()));
        maxSlack = Math.max(maxSlack, slack.max());
        return new Feed(reduction, slack.kernel());
    }
}
