package io.github.rangereducer.processor.ir;

import java.util.List;

/**
 * The reduction's table, and how an input finds its row.
 *
 * @param firstExponent the least exponent that is not in row 0; every scaled input is below 2 to this power
 * @param stepMask takes a count of steps modulo the period
 * @param rowOf from the bits of x to its row
 * @param scale from the bits of x and its row to the scaled input
 */
public record RowTable(LookUpTable table, int firstExponent, Node stepMask, Routine rowOf, Routine scale) {
    /** The limbs of a row, for a kernel whose inputs are the scaled input and some limbs. */
    public List<Node> limbs(Node row, Kernel kernel) {
        return table.read(row, kernel.inputs().subList(1, kernel.inputs().size()));
    }

    /** All the arguments of such a kernel. */
    public List<Node> arguments(Node bits, Kernel kernel) {
        Node row = rowOf.call(bits).named("row");
        Node xr = kernel.inputs().get(0);
        return Graph.concat(List.of(scale.call(bits, row).to(xr.type()).named(xr.name())), limbs(row, kernel));
    }

    /** The number of steps, modulo the period, that a shifted k holds. */
    public Node steps(Node shiftedK) {
        return Node.of(Op.BIT_AND, shiftedK.bits().to(Type.INT), stepMask);
    }
}
