package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs plain arithmetic on given values, rounding as the machine does. */
public final class Interpreter {
    private Interpreter() {}

    public static Dyadic valueOf(Node node, Map<Node, Dyadic> given) throws Unproved {
        Dyadic known = given.get(node);
        if (known != null) {
            return known;
        }
        List<Dyadic> in = new ArrayList<>();
        for (Node operand : node.operands()) {
            in.add(valueOf(operand, given));
        }
        Dyadic exact = switch (node.op()) {
            case CONSTANT -> Dyadic.of(node.value());
            case NEGATE -> in.get(0).negate();
            case ABS -> in.get(0).abs();
            case ADD -> in.get(0).add(in.get(1));
            case SUBTRACT -> in.get(0).subtract(in.get(1));
            case MULTIPLY -> in.get(0).multiply(in.get(1));
            case FMA -> in.get(0).multiply(in.get(1)).add(in.get(2));
            default -> throw Unproved.at(node, "cannot be tabulated");
        };
        return node.precision().round(exact);
    }
}
