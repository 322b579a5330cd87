package io.github.rangereducer.processor.wrap.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.subtractDown;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.ReductionProof;
import io.github.rangereducer.processor.reduce.contract.ReductionProof.Cell;
import io.github.rangereducer.processor.reduce.contract.Supplied;
import io.github.rangereducer.processor.reduce.contract.TableReduction;
import io.github.rangereducer.processor.reduce.contract.TinyProductProof;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Ends;
import io.github.rangereducer.processor.wrap.AddedPeriod;
import io.github.rangereducer.processor.wrap.Remainder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The wraps of one value by the table, with no test. Where their error keeps them under 1 ulp, they need no accurate
 * path. A remainder that is a value of the format is then exact.
 */
public final class TableWrap extends Contract {
    private static final Precision TYPE = Precision.DOUBLE;

    /** Below this, the table's products may underflow. */
    private static final double TINY = 0x1p-700;

    private final TableReduction table;
    private final boolean isFraction;
    private final Dyadic period;
    private final Ends ends;
    private final Remainder remainder;
    private final AddedPeriod added;
    private final Routine addPeriod;
    private final Routine centered;
    private final double relativeError;
    private final boolean isFaithful;

    /** For the fraction, whose period is 1, or else for the other wraps. */
    public TableWrap(Context context, boolean isFraction) throws Unproved, Refusal {
        super(context);
        this.isFraction = isFraction;
        table = TableReduction.of(context);
        ReductionProof reduction = table.proof();
        Precision format = spec.precision();
        period = isFraction ? Dyadic.ONE : spec.periodValue();
        ends = isFraction ? Ends.ofFractions(format) : Ends.of(spec);
        String step = isFraction ? "STEP_IN_TURNS" : format.equals(TYPE) ? "STEP" : "DOUBLE_STEP";
        remainder = Remainder.of(math, format, step, step(), ends);
        added = AddedPeriod.of(math, format, period, ends);

        Scaling own = scaling(reduction.max(Cell::stepLow), reduction.stepError());
        ToDoubleFunction<Cell> inSteps =
                cell -> sumUp(cell.stepError(), multiplyUp(own.byLow(), cell.stepLow()), own.floor());
        // Near a multiple of the period the result is the residual. Elsewhere it is at least one step minus that.
        int first = spec.periodValue().log2Ufp() - 2;
        double near = reduction.relativeError(isFraction ? Math.getExponent(TINY) : first, 0, inSteps);
        double elsewhere = divideUp(reduction.max(inSteps), subtractDown(1, reduction.maxResidual()));

        // A remainder may pass half the period a little, and then mod is a little less than that.
        double maxY = Math.max(period.absUp() / 2 * SAFETY, reach(own, reduction));
        double leastWrapped = subtractDown(period.absDown(), maxY);
        double ofAdding = errorOfAdding(maxY, own.maxLow());
        Unproved.unless(ofAdding < leastWrapped, "mod may be negative");
        double rounding = sumUp(own.relative(), divideUp(ofAdding, leastWrapped), format.equals(TYPE) ? 0 : 0x1p-53);
        relativeError = addUp(Math.max(near, elsewhere), rounding) * SAFETY;

        // At half a period the residual's sign picks the end of the interval, so that sign must be right.
        boolean picksEnd = reduction.relativeError(first, 1, Cell::stepError) < 1;
        isFaithful = picksEnd && relativeError < Math.scalb(1.0, -format.p() - 1);

        List<Node> y = Plumbing.inputsLike(added.y().nodes());
        Node inside = apply(bind(added.y().nodes(), y), added.result()).of(added.result());
        // No theorem says which sign a zero has.
        inside = inside.abs();
        addPeriod = Routine.of(
                isFraction ? "addOne" : "addPeriod", "Adds the period to a remainder if that is negative.", y, inside);
        centered = centered();
    }

    /** That of all wraps but the fraction. */
    public static TableWrap of(Context context) throws Unproved, Refusal {
        return context.once(TableWrap.class, each -> new TableWrap(each, false));
    }

    private Dyadic step() {
        return period.scale(-spec.n() - 1);
    }

    /** Bounds a remainder as it is computed. Only a residual past one step takes k + u past half a period. */
    private double reach(Scaling own, ReductionProof reduction) {
        double excess =
                subtractDown(1, addUp(reduction.maxResidual(), reduction.stepError())) > 0 ? 0 : reduction.stepError();
        double steps = multiplyUp(addUp(Math.scalb(1.0, spec.n()), excess), addUp(1, own.relative()));
        double more = addUp(multiplyUp(own.byLow(), reduction.max(Cell::stepLow)), own.floor());
        return multiplyUp(addUp(steps, more), step().absUp());
    }

    /**
     * What scaling k + u by the step adds to its error, in steps: {@code relative * |k + u| + byLow * |ul| + floor}.
     *
     * @param maxLow bounds the result's low part
     */
    private record Scaling(double relative, double byLow, double floor, double maxLow) {}

    private Scaling scaling(double maxLow, double stepError) throws Unproved {
        Unproved.unless(stepError < 1, "the residual may be off by a whole step");
        Node steps = Node.input(TYPE, "steps");
        Pair u = remainder.u();
        Pair y = remainder.y();
        double half = Math.scalb(1.0, spec.n());
        Goal.Graded error = new Goal.Graded(
                "the error", Formula.sum(y.nodes()).minus(Formula.of(steps).times(step())));
        Goal.Bound low = Goal.Bound.of("the low part", Formula.of(y.lo()));
        Node clamped = Node.of(
                Op.CLAMP, remainder.sum(), Node.literal(TYPE, ends.half().toDouble()));
        Theorem theorem = prove(Obligation.graded(
                "remainder",
                List.of(Case.of(Map.of(
                        remainder.k(), new Range(0, half, 0),
                        u.hi(), Range.upTo(TYPE, addUp(2, maxLow)),
                        u.lo(), Range.upTo(TYPE, maxLow)))),
                List.of(
                        Size.variable(steps, addUp(half, stepError)),
                        Size.variable(u.lo(), maxLow),
                        Size.atMost(u.hi(), addUp(2, maxLow))),
                Map.of(remainder.k(), Formula.of(steps).minus(Formula.sum(u.nodes()))),
                List.of(
                        error,
                        low,
                        new Goal.Matches("rounding", remainder.residual(), u.hi().plus(u.lo())),
                        new Goal.Matches("rounding", remainder.sum(), y.hi().plus(y.lo())),
                        new Goal.Matches("clamping", remainder.result(), clamped.to(spec.precision())))));
        double[] factors = theorem.majorant(error)
                .inTermsOf(Majorant.Powers.of(u.lo()), Majorant.Powers.of(steps), Majorant.Powers.of());
        double perStep = divideUp(SAFETY, step().absDown());
        return new Scaling(
                multiplyUp(factors[1], perStep),
                multiplyUp(factors[0], perStep),
                multiplyUp(factors[2], perStep),
                theorem.bound(low));
    }

    /** Where no period is added, there is no error. */
    private double errorOfAdding(double maxY, double maxLow) throws Unproved {
        Pair y = added.y();
        Formula difference = Formula.sum(added.sum().nodes())
                .minus(Formula.sum(y.nodes()))
                .minus(Formula.of(added.borrow()).times(period));
        Goal.Bound error = Goal.Bound.of("the error", difference);
        List<Case> cases = new ArrayList<>();
        for (Dyadic borrow : List.of(Dyadic.ZERO, Dyadic.ONE)) {
            cases.add(Case.of(Map.of(
                    added.borrow(), Range.of(borrow),
                    y.hi(), Range.upTo(TYPE, addUp(maxY, maxLow)),
                    y.lo(), Range.upTo(TYPE, maxLow))));
        }
        Node capped = Node.of(
                Op.CAP,
                added.sum().hi().plus(added.sum().lo()),
                Node.literal(TYPE, ends.belowPeriod().toDouble()));
        Theorem theorem = prove(Obligation.of(
                "added period",
                cases,
                List.of(
                        error,
                        new Goal.Matches("signs", added.borrow(), Node.of(Op.SIGN_BIT, y.hi().plus(y.lo()))),
                        new Goal.Matches("clamping", added.result(), capped.to(spec.precision())))));
        Unproved.unless(theorem.bounds(error)[0] == 0, "a positive remainder may not stay as it is");
        return theorem.bound(error);
    }

    private Routine centered() {
        Node k = Node.input(Type.INT, "k");
        Node residual = Node.input(Type.DOUBLE, "residual");
        Node sign = Node.input(plumbing.format().bits(), "sign");
        int spare = Integer.SIZE - 1 - spec.n();
        int half = 1 << spec.n();
        Node signed = k.shift(Op.SHIFT_LEFT, spare).shift(Op.SHIFT_RIGHT, spare).named("signed");
        Node isPositive = Node.literal(sign.type(), 0).is(Op.LESS, sign);
        Node isUpper = Node.select(Plumbing.isZero(residual), isPositive, Plumbing.isNegative(residual));
        return new Routine(
                "centered",
                "A count of steps as one from minus to plus half a period. At half a period the residual's sign picks"
                        + " the end, and a tie takes the given sign.",
                List.of(k, residual, sign),
                List.of(
                        new Routine.Exit(
                                List.of(signed.is(Op.EQUAL, Plumbing.integer(-half)), isUpper), Plumbing.integer(half)),
                        Routine.Exit.otherwise(signed)));
    }

    /** Whether the relative error is small enough for the rounded result to be under 1 ulp. */
    public boolean isFaithful() {
        return isFaithful;
    }

    private boolean isExact(Wrap wrap) {
        return wrap.isCentered() && spec.hasExactPeriod();
    }

    /** Whether {@link #of} keeps what the spec promises of this wrap. */
    public boolean has(Wrap wrap) {
        return isFaithful && isFraction == (wrap == Wrap.FRACTION) && (isExact(wrap) || !Wrap.mustBeNearest(spec));
    }

    public Result of(Wrap wrap, Argument x) throws Unproved {
        require(has(wrap), "the table may not give this wrap as it is promised");
        Meaning meaning = meaning(wrap.method());
        Accuracy accuracy =
                isExact(wrap) ? Wrap.ensuring(Accuracy.EXACT, 0) : Wrap.ensuring(Accuracy.bounded(this), relativeError);
        Node bits = x.bits();
        Residue reduced = table.inSteps(x);
        Map<Node, Node> values = bind(
                remainder.u().nodes(),
                Plumbing.namedLike(remainder.u().nodes(), reduced.rest().nodes()));
        Node residual = apply(values, remainder.residual()).of(remainder.residual());
        Node sign = wrap == Wrap.CENTERED_MOD ? Node.literal(bits.type(), -1) : bits;
        values.put(
                remainder.k(),
                centered.call(reduced.k(), residual, sign).to(Type.DOUBLE).named("k"));
        Kernel.Use use = apply(values, remainder.result());

        if (wrap.isCentered()) {
            Node limit = wrap == Wrap.REMAINDER
                    ? pastHalf()
                    : plumbing.limit("HALF_PERIOD", ends.half().toDouble(), "Half the period, rounded down.");
            return exactly(x, meaning, x.as(Form.VALUE).get(0), plumbing.isBelow(bits, limit))
                    .or(exactly(x, meaning, plumbing.withSignOf(bits, 0), Plumbing.isZero(use.of(remainder.sum()))))
                    .orElse(result(x, meaning, accuracy, use.of(remainder.result())));
        }
        Node small = (isFraction
                        ? tinyFraction().call(x.as(Form.VALUE))
                        : x.as(Form.VALUE).get(0))
                .to(Type.DOUBLE);
        Node limit = isFraction
                ? plumbing.limit("TINY", TINY, "Below this, the table's products may underflow.")
                : pastHalf();
        Node ofSmall = addPeriod.call(small, Node.literal(TYPE, 0));
        if (isFraction) {
            // The product of a negative x may underflow to zero.
            Node last = plumbing.literal(ends.belowPeriod().toDouble());
            ofSmall = Node.select(Plumbing.isNegative(x.as(Form.VALUE).get(0)), last, ofSmall);
        }
        return attempt(x, meaning, accuracy, List.of(when(plumbing.isBelow(bits, limit))), List.of(), ofSmall)
                .orElse(result(
                        x,
                        meaning,
                        accuracy,
                        addPeriod.call(use.of(remainder.y().nodes()))));
    }

    private Node pastHalf() {
        return plumbing.limit("PAST_HALF_PERIOD", ends.pastHalf().toDouble(), "The least value above half the period.");
    }

    private Routine tinyFraction() throws Unproved {
        Dyadic frequency = Dyadic.ONE.divide(spec.periodValue(), Spec.CONSTANT_BITS);
        TinyProductProof proof = TinyProductProof.of(
                math,
                spec.precision(),
                frequency,
                new Supplied(context).frequency(0).parts(),
                0,
                TINY,
                "tinyFraction",
                "A tiny x over the period.");
        keep(List.of(proof.theorem()));
        return proof.routine();
    }
}
