package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;

/** The table of arctangents has a row at each multiple of 1/64, from 0 to 1. */
final class ArctangentRows {
    static final int BITS = 6;
    static final int LAST = 1 << BITS;

    /** No value is further from its row. */
    static final double REACH = Directed.power(-BITS - 1);

    private static final Node ROUNDER = Node.constant(
            Type.DOUBLE,
            "ROW_ROUNDER",
            Math.scalb(1.5, Precision.DOUBLE.p() - 1 - BITS),
            "Adding this rounds to a multiple of 1/" + LAST + ", and leaves their number in the low bits.");

    /**
     * The row that is nearest to a value from 0 to 1. Of two, it is the even one.
     *
     * @param index is that of some row even for any other value, since a loop looks up before it tests
     */
    record Nearest(Node center, Node index) {}

    private ArctangentRows() {}

    static Nearest nearest(Node value, String name, String comment) {
        Node shifted = value.plus(ROUNDER).named("shifted");
        Node lowBits = shifted.bits().to(Type.INT).with(Op.BIT_AND, 2 * LAST - 1);
        return new Nearest(
                shifted.minus(ROUNDER).named(name, comment),
                lowBits.with(Op.MIN, LAST).named("row"));
    }

    /** 1 if an int or a long is negative, and otherwise 0, as an int. */
    static Node signBit(Node bits) {
        int size = bits.type().equals(Type.LONG) ? Long.SIZE : Integer.SIZE;
        return bits.shift(Op.SHIFT_RIGHT_UNSIGNED, size - 1).to(Type.INT);
    }
}
