package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;

/**
 * The nearest whole number to a count of steps, or to that and a half.
 *
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param multiple k, or k - 1/2
 */
record WholeSteps(Node rounder, Node shiftedK, Node k, Node multiple) {
    static WholeSteps of(Arithmetic math, Node steps, boolean isShifted) {
        Node rounder = Arithmetic.rounder(steps.precision());
        Node shiftedK = math.let("shiftedK", (isShifted ? steps.with(Op.ADD, 0.5) : steps).plus(rounder));
        Node k = math.let("k", shiftedK.minus(rounder).exactly(), "the whole steps");
        return new WholeSteps(
                rounder,
                shiftedK,
                k,
                isShifted ? math.let("multiple", k.with(Op.SUBTRACT, 0.5).exactly()) : k);
    }

    /** The whole number below instead. */
    static WholeSteps below(Arithmetic math, Node steps) {
        Node rounder = Arithmetic.rounder(steps.precision());
        Node k = math.let("k", Node.of(Op.FLOOR, steps), "the whole steps");
        return new WholeSteps(rounder, math.let("shiftedK", k.plus(rounder).exactly()), k, k);
    }
}
