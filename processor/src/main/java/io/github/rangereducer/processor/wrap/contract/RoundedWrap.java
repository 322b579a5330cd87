package io.github.rangereducer.processor.wrap.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.AnswerGoals;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.logic.Factor;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.logic.Tolerance;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.Supplied;
import io.github.rangereducer.processor.wrap.TestedWrap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * That a {@link TestedWrap} which passes its tests gives the nearest value, and is inside its interval. The true value
 * is then inside it too, so the right multiple of the period was taken. It takes the residue of any reduction.
 */
public final class RoundedWrap extends Contract {
    private static final Precision TYPE = Precision.DOUBLE;

    /** In steps. */
    private static final double MAX_SIZE = 2;

    private static final double MAX_LOW = 0x1p-8;
    private static final double MAX_SLACK = 0x1p-8;

    private final Wrap wrap;
    private final int stepBits;
    private final String name;
    private final Optional<Factor> unit;
    private final TestedWrap kernel;
    private final Tolerance tolerance;

    /**
     * For residues of a period that has 2^stepBits steps. The remainder's kernel serves centeredMod too.
     *
     * @param hasCount whether to add whole steps to the rest, which a rest in periods may do without
     */
    public RoundedWrap(Context context, Wrap wrap, int stepBits, boolean hasCount) throws Unproved {
        super(context);
        this.wrap = wrap;
        this.stepBits = stepBits;
        name = (stepBits > 0 ? "" : hasCount ? "LONG_" : "SHORT_") + wrap.name();
        if (wrap != Wrap.FRACTION) {
            unit = Optional.of(new Supplied(context).step(stepBits));
        } else {
            Factor inTurns = Factor.constant("STEP_IN_TURNS", Dyadic.powerOfTwo(-stepBits), "a step over the period");
            unit = stepBits == 0 ? Optional.empty() : Optional.of(inTurns);
        }
        kernel = TestedWrap.of(math, spec.precision(), name, hasCount, unit.isPresent());
        require(kernel.unit().isPresent() == unit.isPresent(), "a wrap is in another unit");
        tolerance = tolerance(math, name + "_", TYPE, MAX_SIZE, MAX_LOW, MAX_SLACK, need());
    }

    private Tolerance.Need need() throws Unproved {
        Pair u = kernel.u();
        Node steps = Node.input(TYPE, "steps");
        Node shift = Node.input(TYPE, "reductionError");
        double maxCount = Directed.power(stepBits) + MAX_SIZE + 1;
        Map<Node, Range> ranges =
                new HashMap<>(Residue.Bounds.of(MAX_SIZE, MAX_LOW, 0).ranges(u));
        List<Size> sizes = new ArrayList<>(List.of(
                Size.variable(steps, maxCount + MAX_SIZE),
                Size.small(u.lo(), MAX_LOW),
                Size.variable(shift, MAX_SLACK),
                Size.allowance(kernel.slack(), MAX_SLACK)));
        Formula leading = Formula.of(steps).minus(Formula.of(u.lo()));
        Map<Node, Formula> definitions = Map.of(u.hi(), leading);
        if (kernel.k().isPresent()) {
            ranges.put(kernel.k().get(), new Range(0, maxCount, 0));
            sizes.add(Size.atMost(u.hi(), MAX_SIZE + MAX_LOW));
            definitions = Map.of(kernel.k().get(), leading.minus(Formula.of(u.hi())));
        }
        Formula length = Formula.of(Dyadic.ONE);
        List<Case> cases = List.of(Case.of(ranges));
        Majorant.Powers perStep = Majorant.Powers.of();
        if (unit.isPresent()) {
            Pair parts = kernel.unit().orElseThrow();
            length = unit.get().assume(parts, sizes);
            cases = List.of(new Case(ranges, unit.get().pieces(parts, exponent -> Map.of())));
            perStep = Majorant.Powers.of(parts.hi());
        }

        Enclosure ends = kernel.ends();
        Unproved.unless(ends.upper().precision().equals(spec.precision()), "the result is not in the format");
        Formula truth = Formula.of(steps).times(length);
        List<Formula> covered = List.of(
                Formula.of(shift).times(length), Formula.of(Dyadic.of(Enclosure.leastMargin(spec.precision()))));
        List<Goal> goals = new ArrayList<>(AnswerGoals.of(
                "rounding tests",
                ends.answer(),
                ends.upper(),
                List.of(ends.upper().is(Op.EQUAL, ends.lower()))));
        goals.add(new Goal.Covers("the upper end", new Formula.Unrounded(ends.upper()).minus(truth), covered));
        goals.add(new Goal.Covers("the lower end", truth.minus(new Formula.Unrounded(ends.lower())), covered));
        Theorem theorem = prove(Obligation.graded("tested wrap", cases, sizes, definitions, goals));
        double[] need = theorem.demands(kernel.slack(), perStep)
                .get(0)
                .inTermsOf(Majorant.Powers.of(shift), Majorant.Powers.of(u.lo()), Majorant.Powers.of());
        // A slack that is within its own limit then keeps the error within that limit too.
        return new Tolerance.Need(Math.max(1, need[0]), need[1], 0, need[2]);
    }

    public Attempt of(Wrap asked, Residue residue) throws Unproved {
        Angle angle = admit(asked, residue);
        Answer answer = answer(residue.k(), residue.rest(), angle.slack());
        return attempt(
                residue.subject(),
                meaning(asked.method()),
                accuracy(residue),
                residue.guards(),
                answer.tests(),
                answer.result());
    }

    private Angle admit(Wrap asked, Residue residue) throws Unproved {
        require(asked == wrap || (asked.isCentered() && wrap.isCentered()), "this kernel is for another wrap");
        Angle angle = tolerance.admit(residue);
        angle.require(tolerance, Residue.Steps.fractions(stepBits));
        return angle;
    }

    private Accuracy accuracy(Residue residue) {
        return residue.source().or(Accuracy.nearest(this));
    }

    private Answer answer(Node k, Pair u, Node slack) {
        Map<Node, Node> values = bind(kernel.u().nodes(), u.nodes());
        values.put(kernel.slack(), slack);
        require(kernel.k().isPresent() || stepBits == 0, "a wrap leaves out its whole steps");
        kernel.k().ifPresent(count -> values.put(count, movedInside(k, u.hi())));
        kernel.unit().ifPresent(parts -> values.putAll(unit.orElseThrow().bind(parts)));
        Enclosure ends = kernel.ends();
        Kernel.Use use = apply(values, ends.upper(), ends.test());

        Node y = use.of(ends.upperInDouble());
        double mostSteps = Directed.power(stepBits - (wrap.isCentered() ? 1 : 0))
                * (1 - Directed.power(3 - spec.precision().p()));
        Node length = kernel.unit().map(parts -> values.get(parts.hi())).orElse(Node.literal(TYPE, 1));
        Node greatest = length.isFixed()
                ? Node.constant(
                        Type.DOUBLE,
                        name + "_GREATEST",
                        length.value() * mostSteps,
                        "A wrap of greater size may be past the end of its interval, and is computed again.")
                : length.with(Op.MULTIPLY, mostSteps).named("greatest");
        Node isInside = (wrap.isCentered() ? y.abs() : y).is(Op.AT_MOST, greatest);
        byLemma("ends", List.of(y, length), isInside);
        List<Node> tests = new ArrayList<>(List.of(use.of(ends.test()), isInside));
        if (!wrap.isCentered()) {
            tests.add(Node.literal(TYPE, 0).is(Op.AT_MOST, y));
        }
        return new Answer(use.of(ends.upper()), tests);
    }

    /** Any count of steps that is k modulo the period is sound: with the wrong one, the tests fail. */
    private Node movedInside(Node k, Node residual) {
        if (stepBits == 0) {
            Node borrow = Node.of(Op.FLOOR, residual).abs().named("borrow", "1 if the residual is negative");
            byLemma("ends", List.of(residual), borrow);
            return borrow;
        }
        int halfPeriod = 1 << (stepBits - 1);
        Node borrow = Plumbing.toBits(residual)
                .shift(Op.SHIFT_RIGHT_UNSIGNED, Long.SIZE - 1)
                .to(Type.INT)
                .named("borrow", "1 if the residual is negative");
        Node below = wrap.isCentered() ? k.minus(borrow).with(Op.ADD, halfPeriod) : k.minus(borrow);
        Node inside = below.with(Op.BIT_AND, 2.0 * halfPeriod - 1);
        // The sum is a long, in which a whole period cannot overflow.
        Node steps = (wrap.isCentered() ? inside.with(Op.SUBTRACT, halfPeriod) : inside)
                .to(Type.LONG)
                .plus(borrow.to(Type.LONG));
        return Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, steps).named("steps", "k, moved by whole periods");
    }
}
