package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The public methods that one {@link Offered} method can give. */
public enum Overload {
    SCALAR,
    /** It writes a record's last two components to an array, and returns the first if there are three. */
    INTO_ARRAY,
    WHOLE_ARRAYS,
    RANGE;

    private static final Map<String, String> OUTPUTS = Map.of(
            "k", "receives the whole steps, modulo the period",
            "hi", "receives the leading parts of the residuals",
            "lo", "receives their trailing parts",
            "sin", "receives the sines",
            "cos", "receives the cosines");

    public boolean suits(Offered offered) {
        return switch (this) {
            case SCALAR -> true;
            case INTO_ARRAY -> !offered.value().type().kind().parts().isEmpty();
            case WHOLE_ARRAYS, RANGE -> !offered.outputs().isEmpty();
        };
    }

    public boolean takesArrays() {
        return this == WHOLE_ARRAYS || this == RANGE;
    }

    public Type type(Offered offered) {
        List<Node> parts = offered.value().parts();
        return this == SCALAR
                ? offered.value().type()
                : this == INTO_ARRAY && parts.size() == 3 ? parts.get(0).type() : Type.VOID;
    }

    /** Those that the scalar form lacks are new nodes, whose comments describe them. */
    public List<Node> parameters(Offered offered) {
        if (this == SCALAR) {
            return offered.parameters();
        }
        Type result = offered.value().type();
        if (this == INTO_ARRAY) {
            Type array = Type.of(result.precision()).array();
            Node last = result.kind() == Type.Kind.SIN_COS
                    ? parameter(array, "sinCos", "receives the sine at index 0, and the cosine at 1")
                    : parameter(
                            array,
                            "hiLo",
                            "receives the residual's leading part at index 0, and its trailing part at 1");
            return Graph.concat(offered.parameters(), List.of(last));
        }
        List<Node> parameters = new ArrayList<>();
        for (Node input : offered.parameters()) {
            String doc = offered.parameters().size() == 1 ? "the arguments" : "each element's " + input.name();
            parameters.add(parameter(input.type().array(), input.name(), doc));
        }
        List<Node> parts = offered.value().parts();
        for (int i = 0; i < parts.size(); i++) {
            String name = offered.outputs().get(i);
            parameters.add(
                    parameter(parts.get(i).type().array(), name, OUTPUTS.getOrDefault(name, "receives the results")));
        }
        if (this == RANGE) {
            parameters.add(parameter(Type.INT, "from", "the first index"));
            parameters.add(parameter(Type.INT, "to", "the index after the last"));
        }
        return parameters;
    }

    private static Node parameter(Type type, String name, String doc) {
        return Node.input(type, name).named(name, doc);
    }
}
