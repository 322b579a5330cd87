package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import java.util.List;

/**
 * A sine near a known point, from the sine S and its slope D there. The cosine is the same steps at the point a quarter
 * period later.
 *
 * @param sine S in one or two parts
 * @param slope D likewise
 * @param value the result likewise
 * @param curve what the value's terms past S + D * y are made from
 */
public record Wave(List<Node> sine, List<Node> slope, List<Node> value, Node curve) {
    /** The point's parts in the order of a table row. */
    public List<Node> entry() {
        return Graph.concat(sine, slope);
    }

    /** The value's last part. */
    public Node low() {
        return value.get(value.size() - 1);
    }
}
