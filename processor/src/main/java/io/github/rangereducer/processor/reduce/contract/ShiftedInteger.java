package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Goal;

/** Generated code reads k from the low bits of k plus a rounder. */
final class ShiftedInteger {
    private ShiftedInteger() {}

    /** That the shifted value really is that sum. */
    static Goal goal(Node shifted, Node k) {
        Formula rounder = Formula.of(Arithmetic.rounder(k.precision()));
        return Goal.Bound.zero(
                "the difference of k and its bits",
                Formula.of(shifted).minus(rounder).minus(Formula.of(k)));
    }
}
