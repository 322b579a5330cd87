package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * A public scalar method, and how its array forms work.
 *
 * @param outputs the names of the array forms' outputs, one for each part of the value; none if there are no such forms
 */
public record Offered(String name, List<Node> parameters, Node value, List<String> outputs, ArrayPlan arrays) {
    /** The value's parts, one for each output. */
    public List<Node> parts(Node result) {
        List<Node> parts = new ArrayList<>();
        for (int i = 0; i < result.type().kind().parts().size(); i++) {
            parts.add(result.part(i));
        }
        return parts.isEmpty() ? List.of(result) : parts;
    }
}
