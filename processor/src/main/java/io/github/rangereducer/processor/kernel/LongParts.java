package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/**
 * A long as two doubles that add up to it. Each holds one field of its bits.
 *
 * @param whole the long as one double, which is exact if {@code fits} holds
 */
public record LongParts(Node x, List<Node> parts, Node fits, Node whole) {
    public static LongParts of(Arithmetic arithmetic) {
        Arithmetic math = arithmetic.in("parts of a long");
        Node x = Node.input(Type.LONG, "x");
        int p = Precision.DOUBLE.p();
        int lowBits = (1 << (Long.SIZE - p)) - 1;
        List<Node> parts = List.of(
                math.let("part0", x.with(Op.BIT_AND, ~lowBits).to(Type.DOUBLE)),
                math.let("part1", x.with(Op.BIT_AND, lowBits).to(Type.DOUBLE)));
        Node high = x.with(Op.ADD, Math.scalb(1.0, p)).shift(Op.SHIFT_RIGHT, p + 1);
        Node fits = high.is(Op.EQUAL, Node.literal(Type.LONG, 0));
        return new LongParts(x, parts, fits, math.let("whole", x.to(Type.DOUBLE)));
    }

    public LongParts at(Node argument) {
        Kernel.Use use = new Kernel(List.of(x), Graph.concat(parts, List.of(fits, whole))).apply(List.of(argument));
        return new LongParts(argument, use.of(parts), use.of(fits), use.of(whole));
    }
}
