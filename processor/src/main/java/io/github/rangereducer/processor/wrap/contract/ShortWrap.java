package io.github.rangereducer.processor.wrap.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.AnswerGoals;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Domain;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Guard;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Ends;
import io.github.rangereducer.processor.wrap.Bracket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** That a {@link Bracket} which passes its tests gives the nearest value, and is inside its interval. */
public final class ShortWrap extends Contract {
    private static final String NOT_ENCLOSED = "the ends of a short wrap may not enclose its true value";

    private final Bracket.Plan plan;
    private final Precision type;
    private final Bracket kernel;
    private final double limit;

    /** It reaches to at most so many binades past the period. */
    public ShortWrap(Context context, Bracket.Plan plan, int binades) throws Unproved {
        super(context);
        requireFixedPeriod();
        this.plan = plan;
        type = plan.type();
        Dyadic period = spec.periodValue();
        kernel = Bracket.of(math, spec.precision(), period, plan);
        require(kernel.x().precision().equals(type), "a short wrap takes another type");
        Enclosure ends = kernel.ends();
        Unproved.unless(ends.upper().precision().equals(spec.precision()), "the result is not in the format");
        List<Case> sizes = List.of(
                new Case(Map.of(), Domain.pieces(kernel.x(), period.log2Ufp() - 2, period.log2Ufp() + binades)));
        List<Goal> goals = new ArrayList<>(AnswerGoals.of(
                "rounding tests",
                ends.answer(),
                ends.upper(),
                List.of(ends.upper().is(Op.EQUAL, ends.lower()))));
        goals.add(new Goal.Multiple(kernel.k(), 0, "the count may not be whole"));
        limit = kernel.margin() == 0 ? proveByPeriods(sizes, goals) : proveByMargin(sizes, goals);
    }

    /** The first or the second end, before it rounds to the format. */
    private Formula end(int index) {
        return new Formula.Unrounded(
                index == 0 ? kernel.ends().upper() : kernel.ends().lower());
    }

    /** The period that an end takes away. */
    private Dyadic period(int index) {
        return Dyadic.of(kernel.head().value()).add(kernel.tails().get(index));
    }

    /** How far the period's value may be from the true one. */
    private Dyadic uncertainty() {
        return spec.periodValue().scale(1 - Spec.CONSTANT_BITS);
    }

    /** Returns the limit below which neither end's error is as large as its margin. */
    private double proveByMargin(List<Case> sizes, List<Goal> goals) throws Unproved {
        Unproved.unless(kernel.margin() >= Enclosure.leastMargin(spec.precision()), "both ends may round to zero");
        Formula k = Formula.of(kernel.k());
        List<Goal.Bound> errors = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Formula moved =
                    Formula.of(kernel.x()).plus(Formula.of(Dyadic.of(i == 0 ? kernel.margin() : -kernel.margin())));
            errors.add(Goal.Bound.of("an end's error", end(i).minus(moved.minus(k.times(spec.periodValue())))));
        }
        Goal.Bound count = Goal.Bound.of("the count", k);
        goals.addAll(List.of(count, errors.get(0), errors.get(1)));
        Theorem theorem = Prover.proveAsFarAsPossible(Obligation.of("short wrap with a margin", sizes, goals));
        keep(List.of(theorem));
        double ofPeriod = multiplyUp(theorem.bound(count), uncertainty().absUp());
        IntPredicate isCovered = piece ->
                errors.stream().allMatch(error -> addUp(theorem.bounds(error)[piece], ofPeriod) <= kernel.margin());
        Unproved.unless(isCovered.test(0), NOT_ENCLOSED);
        return Domain.of(theorem, kernel.x()).asFarAs(isCovered).limit();
    }

    /** Returns the limit below which each end's error is less than what its period is off by, times the count. */
    private double proveByPeriods(List<Case> sizes, List<Goal> goals) throws Unproved {
        Formula held = Formula.sum(
                Graph.concat(List.of(kernel.yh()), kernel.lost().stream().toList()));
        Formula k = Formula.of(kernel.k());

        Formula left =
                Formula.of(kernel.x()).minus(k.times(Dyadic.of(kernel.head().value())));
        Goal.Bound count = Goal.Bound.of("the count", k);
        Goal.Bound high = Goal.Bound.of("the leading part", Formula.of(kernel.yh()));
        Goal.Bound lost = Goal.Bound.of("what it lacks", held.minus(Formula.of(kernel.yh())));
        goals.addAll(
                List.of(Goal.Bound.zero("the error of taking the heads away", held.minus(left)), count, high, lost));
        Theorem heads = Prover.proveAsFarAsPossible(Obligation.of("heads of a short wrap", sizes, goals));
        keep(List.of(heads));
        double proved = Domain.of(heads, kernel.x()).limit();

        List<Goal> atZero = new ArrayList<>();
        List<Goal.Bound> errors = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            atZero.add(Goal.Bound.zero("the error with no period", end(i).minus(Formula.of(kernel.x()))));
            errors.add(Goal.Bound.of(
                    "an end's error",
                    end(i).minus(held.minus(k.times(kernel.tails().get(i))))));
        }
        Case none = Case.of(Map.of(kernel.k(), Range.ZERO, kernel.x(), Range.upTo(type, proved)));
        prove(Obligation.of("short wrap of no period", List.of(none), atZero));

        Dyadic room = Dyadic.of(errorPerPeriod(errors, heads.bound(count), heads.bound(high), heads.bound(lost)))
                .add(uncertainty());
        List<Dyadic> periods = List.of(period(0), period(1));
        Unproved.unless(
                Collections.min(periods).add(room).compareTo(spec.periodValue()) <= 0
                        && Collections.max(periods).subtract(room).compareTo(spec.periodValue()) >= 0,
                NOT_ENCLOSED);
        return proved;
    }

    /** Bounds each end's error as a multiple of a count that is not zero. */
    private double errorPerPeriod(List<Goal.Bound> errors, double maxCount, double maxHigh, double maxLost)
            throws Unproved {
        Map<Node, Range> parts = new HashMap<>(Map.of(kernel.yh(), Range.upTo(type, maxHigh)));
        kernel.lost().ifPresent(lost -> parts.put(lost, Range.upTo(type, maxLost)));
        List<Case.Piece> counts = new ArrayList<>();
        for (int bits = 0; Directed.power(bits) <= Math.max(1, maxCount); bits++) {
            counts.add(Case.Piece.of(bits, kernel.k(), new Range(Directed.power(bits), Directed.power(bits + 1), 0)));
        }
        Theorem tails =
                prove(Obligation.of("tails of a short wrap", List.of(new Case(parts, counts)), List.copyOf(errors)));
        double perPeriod = 0;
        for (Goal.Bound error : errors) {
            double[] bounds = tails.bounds(error);
            for (int bits = 0; bits < bounds.length; bits++) {
                perPeriod = Math.max(perPeriod, divideUp(bounds[bits], Directed.power(bits)));
            }
        }
        return perPeriod;
    }

    /** No x of this size or more passes. */
    public double limit() {
        return limit;
    }

    /** A loop takes no input that a routine with the bits of x would not take. */
    public Attempt of(Wrap wrap, Argument x) {
        require(wrap.isCentered() == plan.isCentered() && wrap != Wrap.FRACTION, "this kernel is for another wrap");
        Enclosure ends = kernel.ends();
        Node value = type.equals(Precision.DOUBLE) ? x.asDouble() : x.value();
        Kernel.Use use = apply(Map.of(kernel.x(), value), ends.upper(), ends.test());
        Ends interval = Ends.of(spec);
        Dyadic end = plan.isCentered() ? spec.precision().below(interval.half()) : interval.belowPeriod();
        if (wrap == Wrap.CENTERED_MOD) {
            // Its scalar method takes another path this near the upper end, and a loop must leave those inputs to it.
            end = spec.precision().below(end.multiply(Dyadic.of(WrapValues.NEARLY_ONE * WrapValues.NEARLY_ONE)));
        }
        Node y = use.of(ends.upper());
        Node size = plan.isCentered() ? y.abs() : y;
        String name = plan.prefix() + (plan.isCentered() ? "REMAINDER" : "MOD");
        Node greatest = Node.constant(
                y.precision(),
                wrap.name() + "_GREATEST",
                end,
                "A wrap of greater size may be past the end of its interval, and is computed again.");
        List<Node> tests = new ArrayList<>(List.of(use.of(ends.test()), size.is(Op.AT_MOST, greatest)));
        // The sign of a zero needs care, so no zero passes.
        boolean isZeroGuarded = plan.isCentered() && x.form() == Form.BITS;
        if (!isZeroGuarded) {
            tests.add(Node.literal(y.type(), 0).is(Op.LESS, size));
        }
        byLemma("windows", List.of(y), tests.toArray(new Node[0]));
        Guard guard;
        if (isZeroGuarded) {
            // Taking 1 from the bits makes a zero the largest size of all.
            double most = spec.precision().below(Dyadic.of(limit)).toDouble();
            guard = when(plumbing.isBelow(
                    x.bits().with(Op.SUBTRACT, 1),
                    plumbing.limit(name + "_LAST", most, "The short remainder is proved up to this.")));
        } else {
            guard = below(
                    x.bits(),
                    x.value(),
                    plumbing.limit(name + "_LIMIT", limit, "The short wrap is proved below this."));
        }
        return attempt(x, meaning(wrap.method()), Accuracy.nearest(this), List.of(guard), tests, use.of(ends.upper()));
    }
}
