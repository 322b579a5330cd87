package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;

/** The short reduction of head + tail: that of the head, with the tail added to its low part. */
public record ShortPair(CodyWaite ofHead, Node tail, Pair y) {
    public static ShortPair of(Arithmetic arithmetic, CodyWaite ofHead) {
        Node tail = Node.input(Type.DOUBLE, "tail");
        Node low = arithmetic
                .in("short reduction of a pair")
                .let("low", ofHead.y().lo().plus(tail));
        return new ShortPair(ofHead, tail, new Pair(ofHead.y().hi(), low));
    }

    /** The shifted k, yh and yl. */
    public List<Node> at(Node head, Node tailValue) {
        List<Node> outputs = List.of(ofHead.shiftedK(), y.hi(), y.lo());
        return new Kernel(List.of(ofHead.x(), tail), outputs)
                .apply(List.of(head, tailValue))
                .of(outputs);
    }
}
