package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/** The rounding error of a product without FMA, from the halves of its factors, whose own products are exact. */
public record Dekker(Node a, Node b, Node product, Node error) {
    public static Dekker of(Arithmetic arithmetic, Precision type) {
        Arithmetic math = arithmetic.in("Dekker's product of " + type.p() + " bits");
        Node a = Node.input(type, "a");
        Node b = Node.input(type, "b");
        Node product = a.times(b).named("product");
        Node ah = math.let("ah", Node.of(Op.UPPER_HALF, a));
        Node bh = math.let("bh", Node.of(Op.UPPER_HALF, b));
        Node al = math.let("al", a.minus(ah).exactly());
        Node bl = math.let("bl", b.minus(bh).exactly());
        Node sum = math.exactMultiplyAdd(ah, bh, product.negate());
        for (Node term : List.of(ah.times(bl), al.times(bh), al.times(bl))) {
            sum = sum.plus(term.exactly()).exactly();
        }
        return new Dekker(a, b, product, math.let("error", sum));
    }

    /** The caller has the rounded product already. */
    public List<Node> inputs() {
        return List.of(a, b, product);
    }
}
