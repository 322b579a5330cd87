package io.github.rangereducer.processor.wrap.contract;

import static io.github.rangereducer.processor.analysis.Directed.divideUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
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
import java.util.Locale;
import java.util.Map;

/** That a {@link Bracket} which passes its tests gives the nearest value, and is inside its interval. */
public final class ShortWrap extends Contract {
    private static final Precision TYPE = Precision.DOUBLE;

    /** The window's share that is left out at each end. It is far above the test's own roundings. */
    private static final double GAP = 0x1p-42;

    private final boolean isCentered;
    private final Bracket kernel;
    private final double limit;

    /** It reaches to at most so many binades past the period. */
    public ShortWrap(Context context, boolean isCentered, boolean mayFloor, int binades) throws Unproved {
        super(context);
        requireFixedPeriod();
        this.isCentered = isCentered;
        Dyadic period = spec.periodValue();
        kernel = Bracket.of(math, spec.precision(), period, isCentered, mayFloor);
        Formula held = Formula.sum(
                Graph.concat(List.of(kernel.yh()), kernel.lost().stream().toList()));
        Formula k = Formula.of(kernel.k());

        Formula left =
                Formula.of(kernel.x()).minus(k.times(Dyadic.of(kernel.head().value())));
        Goal.Bound count = Goal.Bound.of("the count", k);
        Goal.Bound high = Goal.Bound.of("the leading part", Formula.of(kernel.yh()));
        Goal.Bound lost = Goal.Bound.of("what it lacks", held.minus(Formula.of(kernel.yh())));
        Theorem heads = Prover.proveAsFarAsPossible(Obligation.of(
                "heads of a short wrap",
                List.of(new Case(
                        Map.of(), Domain.pieces(kernel.x(), period.log2Ufp() - 2, period.log2Ufp() + binades))),
                List.of(
                        new Goal.Multiple(kernel.k(), 0, "the count may not be whole"),
                        Goal.Bound.zero("the error of taking the heads away", held.minus(left)),
                        count,
                        high,
                        lost)));
        keep(List.of(heads));
        limit = Domain.of(heads, kernel.x()).limit();

        Enclosure ends = kernel.ends();
        Unproved.unless(ends.upper().precision().equals(spec.precision()), "the result is not in the format");
        List<Goal> atZero = new ArrayList<>(AnswerGoals.of(
                "rounding tests",
                ends.answer(),
                ends.upper(),
                List.of(ends.upper().is(Op.EQUAL, ends.lower()))));
        List<Goal.Bound> errors = new ArrayList<>();
        List<Dyadic> periods = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Formula end = new Formula.Unrounded(i == 0 ? ends.upper() : ends.lower());
            Dyadic tail = Dyadic.of(kernel.tails().get(i).value());
            atZero.add(Goal.Bound.zero("the error with no period", end.minus(Formula.of(kernel.x()))));
            errors.add(Goal.Bound.of("an end's error", end.minus(held.minus(k.times(tail)))));
            periods.add(Dyadic.of(kernel.head().value()).add(tail));
        }
        Case none = Case.of(Map.of(kernel.k(), Range.ZERO, kernel.x(), Range.upTo(TYPE, limit)));
        prove(Obligation.of("short wrap of no period", List.of(none), atZero));

        Dyadic room = Dyadic.of(errorPerPeriod(errors, heads.bound(count), heads.bound(high), heads.bound(lost)))
                .add(period.scale(1 - Spec.CONSTANT_BITS));
        Unproved.unless(
                Collections.min(periods).add(room).compareTo(period) <= 0
                        && Collections.max(periods).subtract(room).compareTo(period) >= 0,
                "the ends of a short wrap may not enclose its true value");
    }

    /** Bounds each end's error as a multiple of a count that is not zero. */
    private double errorPerPeriod(List<Goal.Bound> errors, double maxCount, double maxHigh, double maxLost)
            throws Unproved {
        Map<Node, Range> parts = new HashMap<>(Map.of(kernel.yh(), Range.upTo(TYPE, maxHigh)));
        kernel.lost().ifPresent(lost -> parts.put(lost, Range.upTo(TYPE, maxLost)));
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

    /** A loop tests what it can in one window. A routine that has the bits of x does better with comparisons. */
    public Attempt of(Wrap wrap, Argument x) {
        require(wrap.isCentered() == isCentered && wrap != Wrap.FRACTION, "this kernel is for another wrap");
        Enclosure ends = kernel.ends();
        Kernel.Use use = apply(Map.of(kernel.x(), x.asDouble()), ends.upper(), ends.test());
        Ends interval = Ends.of(spec);
        double end = (isCentered ? spec.precision().below(interval.half()) : interval.belowPeriod()).toDouble();
        Node y = use.of(ends.upperInDouble());
        Node size = isCentered ? y.abs() : y;
        List<Guard> guards = new ArrayList<>();
        List<Node> tests = new ArrayList<>(List.of(use.of(ends.test())));
        if (x.form() == Form.BITS) {
            // Taking 1 from the bits makes a zero, whose sign needs care, the largest size of all.
            Node most = plumbing.limit(
                    name() + "_LIMIT",
                    spec.precision().below(Dyadic.of(limit)).toDouble(),
                    "The short " + name().toLowerCase(Locale.ROOT) + " is proved up to this.");
            guards.add(when(plumbing.isBelow(x.bits().with(Op.SUBTRACT, 1), most)));
            tests.add(size.is(
                    Op.AT_MOST,
                    constant(
                            "_GREATEST",
                            end,
                            "A wrap of greater size may be past the end of its interval, and is computed again.")));
            if (!isCentered) {
                tests.add(Node.literal(TYPE, 0).is(Op.LESS, y));
            }
        } else {
            double middle = end / 2;
            Node offCentre = size.minus(
                            constant("_CENTRE", middle, "The middle of the sizes that a short wrap may return."))
                    .abs();
            Node perX = constant("_PER_X", middle / limit, name() + "_RADIUS shrinks by this times |x|.");
            Node reach = Arithmetic.of(math.fma())
                    .multiplyAdd(x.asDouble().abs(), perX, offCentre)
                    .named("reach");
            tests.add(reach.is(
                    Op.AT_MOST,
                    constant(
                            "_RADIUS",
                            middle - middle * GAP,
                            "A short wrap is computed again unless its size is within this of " + name()
                                    + "_CENTRE.")));
        }
        byLemma("windows", List.of(y, x.asDouble()), tests.toArray(new Node[0]));
        return attempt(x, meaning(wrap.method()), Accuracy.nearest(this), guards, tests, use.of(ends.upper()));
    }

    private String name() {
        return isCentered ? "REMAINDER" : "MOD";
    }

    private Node constant(String suffix, double value, String comment) {
        return Node.constant(Type.DOUBLE, name() + suffix, value, comment);
    }
}
