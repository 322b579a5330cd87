package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;

/**
 * A long as two doubles that add up to it. Each holds half of its bits.
 *
 * @param whole the long as one double, which is exact if {@code fits} holds
 */
public record LongParts(Node x, List<Node> parts, Node fits, Node whole) {
    public static LongParts of(Arithmetic arithmetic) {
        Arithmetic math = arithmetic.in("parts of a long");
        Node x = Node.input(Type.LONG, "x");
        Node upper = Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, x.shift(Op.SHIFT_RIGHT, Integer.SIZE))
                .named("upper");
        Node lower = Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, x.with(Op.BIT_AND, 0xffffffffL));
        List<Node> parts =
                List.of(math.let("part0", upper.with(Op.MULTIPLY, 0x1p32).exactly()), math.let("part1", lower));
        Node high = x.with(Op.ADD, Op.SMALL_LIMIT).shift(Op.SHIFT_RIGHT, Math.getExponent(Op.SMALL_LIMIT) + 1);
        Node fits = high.is(Op.EQUAL, Node.literal(Type.LONG, 0));
        return new LongParts(x, parts, fits, math.let("whole", Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, x)));
    }

    public LongParts at(Node argument) {
        Kernel.Use use = new Kernel(List.of(x), Graph.concat(parts, List.of(fits, whole))).apply(List.of(argument));
        return new LongParts(argument, use.of(parts), use.of(fits), use.of(whole));
    }
}
