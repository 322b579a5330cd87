package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.reduce.contract.Parts.DIGIT_BITS;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.reduce.LongTicks;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Reciprocal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The reduction of any long in integer arithmetic, whose short chain of steps suits a scalar method. */
public final class TickReduction extends Contract {
    /** Whole ticks within half a period of zero then fit a double, as every constant must. */
    public static final int TICK_BITS = 54;

    private static final String LEMMA = "ticks";

    private final Residue.Steps steps;
    private final LongTicks kernel;
    private final Residue.Bounds bounds;

    public TickReduction(Context context) throws Unproved {
        super(context);
        requireFixedPeriod();
        steps = Residue.Steps.inUnits(spec);
        Reciprocal frequency = Reciprocal.of(spec.period(), Spec.CONSTANT_BITS);
        kernel = LongTicks.of(math, spec, frequency.value());
        int tickBits = TICK_BITS - steps.stepBits();
        List<Goal> goals = integerSteps(tickBits);

        // By the lemma, x is whole steps, plus the ticks, plus what each digit is worth beyond its whole ticks.
        Map<Node, Range> ranges = new HashMap<>();
        ranges.put(kernel.ticks(), new Range(0, Directed.power(tickBits - 1), 0));
        Formula inTicks = Formula.of(kernel.ticks());
        for (int j = 0; j < kernel.digits().size(); j++) {
            LongTicks.Digit digit = kernel.digits().get(j);
            ranges.put(digit.value(), new Range(0, Directed.power(DIGIT_BITS), 0));
            Dyadic beyond = frequency
                    .value()
                    .scale(j * DIGIT_BITS + TICK_BITS)
                    .subtract(Dyadic.of(digit.wholeTicks().value()));
            inTicks = inTicks.plus(Formula.of(digit.value()).times(beyond.subtract(beyond.roundToMultiple(TICK_BITS))));
        }
        Formula truth = inTicks.times(steps.step().scale(-tickBits));
        Goal.Bound size = Goal.Bound.of("the residual", truth);
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(kernel.y().nodes()).minus(truth));
        Goal.Bound low = Goal.Bound.of("the low part", Formula.of(kernel.y().lo()));
        goals.addAll(List.of(size, error, low));
        Theorem theorem = prove(Obligation.of("ticks of a long", List.of(Case.of(ranges)), goals));

        // The digits' sizes, each times its weight, add up to under 2^64. The period is known as well as its
        // reciprocal.
        double ofConstants = steps.step()
                .scale(steps.stepBits())
                .multiply(frequency.uncertainty().scale(Long.SIZE + 1).add(Dyadic.powerOfTwo(1 - Spec.CONSTANT_BITS)))
                .absUp();
        double total = addUp(theorem.bound(error), ofConstants);
        bounds = Residue.Bounds.of(addUp(theorem.bound(size), total), theorem.bound(low), total);
    }

    private List<Goal> integerSteps(int tickBits) throws Unproved {
        List<Goal> goals = new ArrayList<>();
        List<Node> products = new ArrayList<>();
        int last = kernel.digits().size() - 1;
        Unproved.unless((last + 1) * DIGIT_BITS + 1 == Long.SIZE, "the last digit of a long may be too large");
        Unproved.unless(Directed.power(tickBits - 1) <= Op.SMALL_LIMIT, "the ticks in half a step may not convert");
        for (int j = 0; j <= last; j++) {
            LongTicks.Digit digit = kernel.digits().get(j);
            Node shifted = kernel.x().shift(Op.SHIFT_RIGHT, j * DIGIT_BITS);
            Node field = j == last ? shifted : shifted.with(Op.BIT_AND, (1 << DIGIT_BITS) - 1);
            goals.add(new Goal.Matches(LEMMA, digit.value(), Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, field)));
            products.add(field.times(digit.wholeTicks()));
        }
        Node phase = kernel.phase();
        Node whole = phase.with(Op.ADD, Directed.power(tickBits - 1)).shift(Op.SHIFT_RIGHT, tickBits);
        Node rest = phase.minus(whole.shift(Op.SHIFT_LEFT, tickBits));
        goals.add(new Goal.Matches(
                LEMMA, phase, products.stream().reduce(Node::plus).orElseThrow()));
        goals.add(new Goal.Matches(LEMMA, kernel.steps(), whole));
        goals.add(new Goal.Matches(LEMMA, kernel.ticks(), Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, rest)));
        return goals;
    }

    public Residue of(Argument x) {
        Kernel.Use use = apply(
                Map.of(kernel.x(), x.as(Argument.Form.LONG).get(0)),
                kernel.steps(),
                kernel.y().hi(),
                kernel.y().lo());
        Pair rest = new Pair(use.of(kernel.y().hi()), use.of(kernel.y().lo()));
        return residue(x, List.of(), steps, use.of(kernel.steps()).to(Type.INT), rest, bounds, "PHASE_");
    }
}
