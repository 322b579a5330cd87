package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.kernel.Remainder;
import io.github.rangereducer.processor.kernel.ShortRemainder;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.kernel.Wrap;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.ReductionProof.Cell;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Ends;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The kernels of {@code remainder} and {@code mod}, and their errors before the last rounding. */
public final class RemainderProof {
    private static final Precision TYPE = Precision.DOUBLE;

    /** The short reduction's relative error, where its result is used. */
    private static final double SHORT_ERROR = 0x1p-57;

    /** At its limit, the short reduction gives up on a few inputs in a hundred. */
    private static final double SHORT_GOAL = SHORT_ERROR / 64;

    /** Keeps zero, whose sign needs care, and underflow off the short path. */
    private static final double LEAST_THRESHOLD = 0x1p-960;

    private final Spec spec;
    private final Ends ends;
    private final List<Theorem> theorems = new ArrayList<>();
    private final CodyWaiteProof shortReduction;
    private final SlackProof threshold;
    private final ShortRemainder shortRemainder;
    private final Optional<ShortModProof> shortMod;
    private final Remainder remainder;
    private final Wrap wrap;
    private final double relativeError;
    private final double absoluteError;
    private final boolean faithful;

    RemainderProof(Arithmetic math, Spec spec, ReductionProof reduction) throws Unproved {
        this.spec = spec;
        ends = Ends.of(spec);
        double period = spec.periodValue().absUp();
        shortReduction = CodyWaiteProof.of(math, TYPE, "PERIOD", spec.periodValue(), SHORT_GOAL * period);
        threshold = SlackProof.of(
                Slack.of(math, TYPE, "threshold", "THRESHOLD", "is the least safe remainder"),
                shortReduction.limit(),
                divideUp(shortReduction.errorPerX(), SHORT_ERROR) * SAFETY,
                LEAST_THRESHOLD);
        shortRemainder = ShortRemainder.of(math, spec.precision(), ends);
        remainder = Remainder.of(math, spec, ends);
        wrap = Wrap.of(math, spec, ends);
        theorems.addAll(List.of(shortReduction.theorem(), threshold.theorem()));
        theorems.add(Prover.prove(guards(shortRemainder, spec.precision(), ends)));
        shortMod = math.fma() ? Optional.of(ShortModProof.of(math, spec, ends, SHORT_ERROR)) : Optional.empty();
        shortMod.ifPresent(proof -> theorems.addAll(proof.theorems()));

        Scaling own = Scaling.of(remainder, spec, ends, reduction.max(Cell::stepLow), reduction.stepError());
        theorems.add(own.theorem());
        ToDoubleFunction<Cell> inSteps =
                cell -> sumUp(cell.stepError(), multiplyUp(own.byLow(), cell.stepLow()), own.floor());
        // Near a multiple of the period the result is the residual. Elsewhere it is at least one step minus that.
        double near = reduction.relativeError(spec.periodValue().log2Ufp() - 2, 0, inSteps);
        double elsewhere = divideUp(reduction.max(inSteps), Directed.subtractDown(1, reduction.maxResidual()));

        // A remainder may pass half the period a little, and then mod is a little less than that.
        double maxY = Math.max(shortReduction.maxResidual(), Math.max(period / 2 * SAFETY, reach(own, reduction)));
        double leastWrapped = Directed.subtractDown(spec.periodValue().absDown(), maxY);
        Wrapping wrapping = Wrapping.of(wrap, spec, ends, maxY, Math.max(shortReduction.maxLow(), own.maxLow()));
        Unproved.unless(wrapping.error() < leastWrapped, "mod may be negative");
        theorems.addAll(wrapping.theorems());
        double rounding = sumUp(
                divideUp(multiplyUp(SHORT_ERROR, maxY), leastWrapped),
                own.relative(),
                divideUp(wrapping.error(), leastWrapped),
                spec.precision().equals(TYPE) ? 0 : 0x1p-53);
        relativeError = addUp(Math.max(near, elsewhere), rounding) * SAFETY;
        absoluteError = addUp(multiplyUp(reduction.max(inSteps), spec.step().absUp()), rounding * period) * SAFETY;
        // At half a period the residual's sign picks the end of the interval, so that sign must be right.
        boolean picksEnd = reduction.relativeError(spec.periodValue().log2Ufp() - 2, 1, Cell::stepError) < 1;
        faithful = picksEnd && relativeError < Math.scalb(1.0, -spec.precision().p() - 1);
    }

    /** Bounds a remainder by the table, as it is computed. Only a residual past one step takes k + u past half a period. */
    private double reach(Scaling own, ReductionProof reduction) {
        double excess = Directed.subtractDown(1, addUp(reduction.maxResidual(), reduction.stepError())) > 0
                ? 0
                : reduction.stepError();
        double steps = multiplyUp(addUp(Math.scalb(1.0, spec.n()), excess), addUp(1, own.relative()));
        double more = addUp(multiplyUp(own.byLow(), reduction.max(Cell::stepLow)), own.floor());
        return multiplyUp(addUp(steps, more), spec.step().absUp());
    }

    private static Obligation guards(ShortRemainder kernel, Precision format, Ends ends) {
        Node sum = kernel.sum();
        Node inside = Node.literal(TYPE, TYPE.below(ends.half()).toDouble());
        return Obligation.of(
                "short remainder's guards",
                List.of(),
                List.of(
                        new Goal.Matches(
                                "rounding", sum, kernel.y().hi().plus(kernel.y().lo())),
                        new Goal.Matches("rounding", kernel.result(), sum.to(format)),
                        new Goal.Matches(
                                "guards", kernel.isClear(), kernel.threshold().is(Op.AT_MOST, sum.abs())),
                        new Goal.Matches("guards", kernel.isInside(), sum.abs().is(Op.AT_MOST, inside))));
    }

    /**
     * What scaling k + u by the step adds to its error, in steps: {@code relative * |k + u| + byLow * |ul| + floor}.
     *
     * @param maxLow bounds the result's low part
     */
    private record Scaling(Theorem theorem, double relative, double byLow, double floor, double maxLow) {
        static Scaling of(Remainder kernel, Spec spec, Ends ends, double maxLow, double stepError) throws Unproved {
            Unproved.unless(stepError < 1, "the residual may be off by a whole step");
            Node steps = Node.input(TYPE, "steps");
            Pair u = kernel.u();
            double half = Math.scalb(1.0, spec.n());
            Formula truth = Formula.of(steps).times(spec.step());
            Goal.Graded error =
                    new Goal.Graded("the error", Formula.sum(kernel.y().nodes()).minus(truth));
            Goal.Bound low = Goal.Bound.of("the low part", Formula.of(kernel.y().lo()));
            Node clamped = Node.of(
                    Op.CLAMP, kernel.sum(), Node.literal(TYPE, ends.half().toDouble()));
            Theorem theorem = Prover.prove(Obligation.graded(
                    "remainder",
                    List.of(Case.of(Map.of(
                            kernel.k(), new Range(0, half, 0),
                            u.hi(), Range.upTo(TYPE, addUp(2, maxLow)),
                            u.lo(), Range.upTo(TYPE, maxLow)))),
                    List.of(
                            Size.variable(steps, addUp(half, stepError)),
                            Size.variable(u.lo(), maxLow),
                            Size.atMost(u.hi(), addUp(2, maxLow))),
                    Map.of(kernel.k(), Formula.of(steps).minus(Formula.sum(u.nodes()))),
                    List.of(
                            error,
                            low,
                            new Goal.Matches("rounding", kernel.residual(), u.hi().plus(u.lo())),
                            new Goal.Matches(
                                    "rounding",
                                    kernel.sum(),
                                    kernel.y().hi().plus(kernel.y().lo())),
                            new Goal.Matches("clamping", kernel.result(), clamped.to(spec.precision())))));
            double[] factors = theorem.majorant(error)
                    .inTermsOf(Majorant.Shape.of(u.lo()), Majorant.Shape.of(steps), Majorant.Shape.of());
            double underflow = LEAST_THRESHOLD * Math.max(1, spec.step().absUp());
            Unproved.unless(factors[2] < underflow, "a remainder may be off by a constant");
            double perStep = divideUp(SAFETY, spec.step().absDown());
            return new Scaling(
                    theorem,
                    multiplyUp(factors[1], perStep),
                    multiplyUp(factors[0], perStep),
                    multiplyUp(factors[2], perStep),
                    theorem.bound(low));
        }
    }

    /** The error of adding the period. Where none is added, there is none. */
    private record Wrapping(List<Theorem> theorems, double error) {
        static Wrapping of(Wrap kernel, Spec spec, Ends ends, double maxY, double maxLow) throws Unproved {
            Pair y = kernel.y();
            Formula difference = Formula.sum(kernel.sum().nodes())
                    .minus(Formula.sum(y.nodes()))
                    .minus(Formula.of(kernel.borrow()).times(spec.periodValue()));
            Goal.Bound error = Goal.Bound.of("the error", difference);
            List<Case> cases = new ArrayList<>();
            for (Dyadic borrow : List.of(Dyadic.ZERO, Dyadic.ONE)) {
                cases.add(Case.of(Map.of(
                        kernel.borrow(), Range.of(borrow),
                        y.hi(), Range.upTo(TYPE, addUp(maxY, maxLow)),
                        y.lo(), Range.upTo(TYPE, maxLow))));
            }
            Node capped = Node.of(
                    Op.CAP,
                    kernel.sum().hi().plus(kernel.sum().lo()),
                    Node.literal(TYPE, ends.belowPeriod().toDouble()));
            Theorem theorem = Prover.prove(Obligation.of(
                    "wrap",
                    cases,
                    List.of(
                            error,
                            new Goal.Matches("signs", kernel.borrow(), Node.of(Op.SIGN_BIT, y.hi().plus(y.lo()))),
                            new Goal.Matches("clamping", kernel.result(), capped.to(spec.precision())))));
            Unproved.unless(theorem.bounds(error)[0] == 0, "a positive remainder may not stay as it is");
            return new Wrapping(List.of(theorem), theorem.bound(error));
        }
    }

    public Ends ends() {
        return ends;
    }

    public CodyWaiteProof shortReduction() {
        return shortReduction;
    }

    /** The short reduction's result is used if it is at least this. */
    public Slack threshold() {
        return threshold.kernel();
    }

    public ShortRemainder shortRemainder() {
        return shortRemainder;
    }

    /** Without FMA there is none, and {@code mod} wraps the short remainder. */
    public Optional<ShortModProof> shortMod() {
        return shortMod;
    }

    public Remainder remainder() {
        return remainder;
    }

    public Wrap wrap() {
        return wrap;
    }

    public double relativeError() {
        return relativeError;
    }

    public double absoluteError() {
        return absoluteError;
    }

    /** Whether the relative error is small enough for the rounded result to be under 1 ulp. */
    public boolean faithful() {
        return faithful;
    }

    public List<Theorem> theorems() {
        return List.copyOf(theorems);
    }
}
