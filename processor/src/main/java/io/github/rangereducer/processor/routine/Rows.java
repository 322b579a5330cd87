package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.Reduction;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;

/** Finds the row of the reduction table for an input, and scales the input for it. */
public final class Rows {
    private final LookUpTable table;
    private final int firstExponent;
    private final Node stepMask;
    private final Routine rowOf;
    private final Routine scale;

    Rows(Design design, Plumbing plumbing) {
        Spec spec = design.spec();
        Precision format = spec.precision();
        table = LookUpTable.of(spec, design.table());
        firstExponent = design.table().shape().firstExponent();
        stepMask = Node.constant("STEP_MASK", spec.stepMask(), "Takes a count of steps modulo the period.");
        int fractionBits = format.p() - 1;
        int log2M = Integer.numberOfTrailingZeros(spec.m());

        Node bits = plumbing.bits();
        Node exponent = bits.shift(Op.SHIFT_RIGHT_UNSIGNED, fractionBits)
                .to(Type.INT)
                .with(Op.ADD, 1)
                .with(Op.BIT_AND, 2 * format.emax() + 1)
                .named("exponent");
        Node past = exponent.with(Op.SUBTRACT, firstExponent - spec.m() + format.emax() + 1);
        rowOf = Routine.of(
                "rowOf",
                "The table row for a value. The exponent of NaN and the infinities wraps round to row 0, where they stay"
                        + " as they are.",
                List.of(bits),
                past.with(Op.MAX, 0).shift(Op.SHIFT_RIGHT, log2M));
        Node row = Node.input(Type.INT, "row");
        Node lowered = row.to(bits.type()).shift(Op.SHIFT_LEFT, fractionBits + log2M);
        scale = Routine.of(
                "scale",
                "The value times 2^(-" + spec.m() + " row), exact.",
                List.of(bits, row),
                plumbing.fromBits(bits.minus(lowered)));
    }

    /** The least exponent that is not in row 0. Every scaled input is below 2 to this power. */
    public int firstExponent() {
        return firstExponent;
    }

    public Node stepMask() {
        return stepMask;
    }

    public Node rowOf(Node bits) {
        return rowOf.call(bits);
    }

    public List<Node> limbs(Node row, Reduction kernel) {
        return table.read(row, kernel.usedLimbs());
    }

    /** The arguments of a reduction kernel: the scaled input, and its row's limbs. */
    public List<Node> arguments(Node bits, Reduction kernel) {
        Node row = rowOf(bits).named("row");
        Node scaled =
                scale.call(bits, row).to(kernel.xr().type()).named(kernel.xr().name());
        return Graph.concat(List.of(scaled), limbs(row, kernel));
    }

    /** The number of steps, modulo the period, that a shifted k holds. */
    public Node steps(Node shiftedK) {
        return Node.of(Op.BIT_AND, Plumbing.lowBits(shiftedK), stepMask);
    }
}
