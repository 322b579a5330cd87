package io.github.rangereducer.processor.ir;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/** The unevaluated sum hi + lo. */
public record Pair(Node hi, Node lo) {
    public static Pair input(Precision type, String name) {
        return new Pair(Node.input(type, name + "h"), Node.input(type, name + "l"));
    }

    /** A real constant in two parts. */
    public static Pair constant(Precision type, String name, Dyadic value, String what) {
        Node hi = Node.constant(type, name + "_HI", value, "The nearest value to " + what + ".");
        Dyadic rest = value.subtract(Dyadic.of(hi.value()));
        return new Pair(hi, Node.constant(type, name + "_LO", rest, "What " + name + "_HI leaves of " + what + "."));
    }

    public List<Node> nodes() {
        return List.of(hi, lo);
    }

    /** The sum of two constants. */
    public Dyadic value() {
        return Dyadic.of(hi.value()).add(Dyadic.of(lo.value()));
    }
}
