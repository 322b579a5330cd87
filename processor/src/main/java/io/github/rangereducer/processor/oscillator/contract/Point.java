package io.github.rangereducer.processor.oscillator.contract;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/** An angle's sine and cosine, each as a head and a tail. */
public record Point(Pair sin, Pair cos) {
    public static Point input(Precision type, String sin, String cos) {
        return new Point(Pair.input(type, sin), Pair.input(type, cos));
    }

    public List<Pair> pairs() {
        return List.of(sin, cos);
    }

    /** In the order in which the runtime stores them. */
    public List<Node> nodes() {
        return Graph.concat(sin.nodes(), cos.nodes());
    }
}
