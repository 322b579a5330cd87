package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;

/**
 * A long as values of a format that add up to it. Each holds one field of its bits.
 *
 * @param whole the long as one double, which is exact if {@code fits} holds
 */
public record LongParts(Node x, List<Node> parts, Node fits, Node whole) {
    public static LongParts of(Arithmetic arithmetic, Precision format) {
        Arithmetic math = arithmetic.in("parts of a long");
        Node x = Node.input(Type.LONG, "x");
        List<Node> parts = new ArrayList<>();
        for (int top = Long.SIZE; top > 0; top -= format.p()) {
            long mask = (-1L << Math.max(0, top - format.p())) & (-1L >>> (Long.SIZE - top));
            parts.add(math.let(
                    "part" + parts.size(), x.with(Op.BIT_AND, (double) mask).to(format)));
        }
        int p = Precision.DOUBLE.p();
        Node high =
                Node.of(Op.SHIFT_RIGHT, Type.LONG, x.with(Op.ADD, Math.scalb(1.0, p)), Node.literal(Type.INT, p + 1));
        Node fits = high.is(Op.EQUAL, Node.literal(Type.LONG, 0));
        return new LongParts(x, parts, fits, math.let("whole", x.to(Type.DOUBLE)));
    }

    public LongParts at(Node argument) {
        Kernel.Use use = new Kernel(List.of(x), Graph.concat(parts, List.of(fits, whole))).apply(List.of(argument));
        return new LongParts(argument, use.of(parts), use.of(fits), use.of(whole));
    }
}
