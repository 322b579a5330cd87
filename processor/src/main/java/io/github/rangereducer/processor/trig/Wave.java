package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import java.util.List;
import java.util.Optional;

/**
 * A sine near a known point, from the sine S and its slope D there. The cosine is the same steps at the point a quarter
 * period later.
 *
 * @param sine S in one or two parts, or none if the wave is only ever at one point
 * @param slope D likewise
 * @param value the result in one or two parts
 * @param factor if present, the first of two parts has yet to be multiplied by this
 * @param curve what a table's wave makes its terms past S + D * y from
 */
public record Wave(List<Node> sine, List<Node> slope, List<Node> value, Optional<Node> factor, Optional<Node> curve) {
    static Wave fixed(List<Node> value, Optional<Node> factor) {
        return new Wave(List.of(), List.of(), value, factor, Optional.empty());
    }

    /** The value's last part. */
    public Node low() {
        return value.get(value.size() - 1);
    }

    /** The value as a plain sum of parts. */
    List<Node> parts(Arithmetic math) {
        if (factor.isEmpty()) {
            return value;
        }
        Pair product = math.exactProduct("sineHi", "sineError", value.get(0), factor.get(), "the sine's leading part");
        return List.of(product.hi(), math.let("sineLo", product.lo().plus(low())));
    }

    /** A wave whose leading product is left only if an FMA can take it in. */
    Wave finishable(Arithmetic math) {
        return math.fma() ? this : new Wave(sine, slope, parts(math), Optional.empty(), curve);
    }

    /** The value with something else for its last part, in one rounding. */
    Node with(Node last) {
        if (value.size() == 1) {
            return last;
        }
        return factor.isEmpty() ? value.get(0).plus(last) : Node.of(Op.FMA, value.get(0), factor.get(), last);
    }
}
