package io.github.rangereducer.processor.phase;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.number.Precision;

/**
 * Splits the leading part of an angle in turns at the nearest step. Nothing rounds but the choice of the step.
 *
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param rest in turns
 */
public record NearestStep(Node turns, Node shiftedK, Node k, Node rest) {
    /** A turn has 2^stepBits steps. If the kernel is shifted, the angle is half a step less than k and the rest say. */
    public static NearestStep of(Arithmetic arithmetic, int stepBits, boolean isShifted) {
        Arithmetic math = arithmetic.in("nearest " + (isShifted ? "shifted " : "") + "step of " + stepBits + " bits");
        Precision type = Precision.DOUBLE;
        double step = Math.scalb(1.0, -stepBits);
        Node turns = Node.input(type, "turns");
        Node rounder = Arithmetic.rounder(type);
        Node steps = Node.literal(type, 1 / step);
        Node half = Node.literal(type, 0.5);
        Node sum = isShifted
                ? math.multiplyAdd(turns, steps, half).plus(rounder)
                : math.multiplyAdd(turns, steps, rounder);
        Node shiftedK = math.let("shiftedK", sum);
        Node k = math.let("k", shiftedK.minus(rounder).exactly(), "the whole steps");
        Node multiple = isShifted ? k.minus(half).exactly() : k;
        Node rest = math.exactMultiplyAdd(multiple, Node.literal(type, -step), turns);
        return new NearestStep(turns, shiftedK, k, math.let("yh", rest, "the turns that they leave"));
    }
}
