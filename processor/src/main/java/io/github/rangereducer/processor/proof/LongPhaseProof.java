package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.kernel.LongPhase.DIGIT_BITS;
import static io.github.rangereducer.processor.kernel.LongPhase.TICK_BITS;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.LongPhase;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Reciprocal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * That the phase of any long is an angle which the kernels of sin, cos and tan take.
 *
 * @param slack theirs, after this reduction
 * @param addedError what that may add to the fast path's error
 */
public record LongPhaseProof(LongPhase kernel, double slack, double addedError, Theorem theorem) {
    private static final String LEMMA = "phases";

    static LongPhaseProof of(Arithmetic math, Spec spec, AngleAllowance allowance) throws Unproved {
        Reciprocal frequency = Reciprocal.of(spec.period(), Spec.CONSTANT_BITS);
        LongPhase kernel = LongPhase.of(math, spec, frequency.value());
        int stepBits = TICK_BITS - spec.n() - 1;
        List<Goal> goals = integerSteps(kernel, stepBits);

        // By the lemma, x is whole steps, plus the ticks, plus what each digit is worth beyond its whole ticks.
        Map<Node, Range> ranges = new HashMap<>();
        ranges.put(kernel.ticks(), new Range(0, Directed.power(stepBits - 1), 0));
        Formula inTicks = Formula.of(kernel.ticks());
        for (int j = 0; j < kernel.digits().size(); j++) {
            LongPhase.Digit digit = kernel.digits().get(j);
            ranges.put(digit.value(), new Range(0, Directed.power(DIGIT_BITS), 0));
            Dyadic beyond = frequency
                    .value()
                    .scale(j * DIGIT_BITS + TICK_BITS)
                    .subtract(Dyadic.of(digit.wholeTicks().value()));
            inTicks = inTicks.plus(Formula.of(digit.value()).times(beyond.subtract(beyond.roundToMultiple(TICK_BITS))));
        }
        Formula truth = inTicks.times(spec.periodValue().scale(-TICK_BITS));
        Goal.Bound residual = Goal.Bound.of("the residual", truth);
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(kernel.y().nodes()).minus(truth));
        Goal.Bound low = Goal.Bound.of("the low part", Formula.of(kernel.y().lo()));
        goals.addAll(List.of(residual, error, low));
        Theorem theorem = Prover.prove(Obligation.of("phase of a long", List.of(Case.of(ranges)), goals));

        // The digits' sizes, each times its weight, add up to under 2^64. The period is known as well as its
        // reciprocal.
        double ofConstants = spec.periodValue()
                .multiply(frequency.uncertainty().scale(Long.SIZE + 1).add(Dyadic.powerOfTwo(1 - Spec.CONSTANT_BITS)))
                .absUp();
        double total = addUp(theorem.bound(error), ofConstants);
        double slack = allowance.slackFor(addUp(theorem.bound(residual), total), total, theorem.bound(low));
        return new LongPhaseProof(kernel, slack, allowance.addedBy(slack), theorem);
    }

    private static List<Goal> integerSteps(LongPhase kernel, int stepBits) throws Unproved {
        List<Goal> goals = new ArrayList<>();
        List<Node> products = new ArrayList<>();
        int last = kernel.digits().size() - 1;
        Unproved.unless((last + 1) * DIGIT_BITS + 1 == Long.SIZE, "the last digit of a long may be too large");
        Unproved.unless(Directed.power(stepBits - 1) <= Op.SMALL_LIMIT, "the ticks in half a step may not convert");
        for (int j = 0; j <= last; j++) {
            LongPhase.Digit digit = kernel.digits().get(j);
            Node shifted = kernel.x().shift(Op.SHIFT_RIGHT, j * DIGIT_BITS);
            Node field = j == last ? shifted : shifted.with(Op.BIT_AND, (1 << DIGIT_BITS) - 1);
            goals.add(new Goal.Matches(LEMMA, digit.value(), Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, field)));
            products.add(field.times(digit.wholeTicks()));
        }
        Node phase = kernel.phase();
        Node steps = phase.with(Op.ADD, Directed.power(stepBits - 1)).shift(Op.SHIFT_RIGHT, stepBits);
        Node rest = phase.minus(steps.shift(Op.SHIFT_LEFT, stepBits));
        goals.add(new Goal.Matches(
                LEMMA, phase, products.stream().reduce(Node::plus).orElseThrow()));
        goals.add(new Goal.Matches(LEMMA, kernel.steps(), steps));
        goals.add(new Goal.Matches(LEMMA, kernel.ticks(), Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, rest)));
        return goals;
    }
}
