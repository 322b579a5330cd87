package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Target;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;

/** A method of the library's class for a period, which supplies a value or settles a doubt. */
public record Inherited(String method, Type type) implements Target {
    static Node call(String method, Type type, List<Node> arguments) {
        return Node.call(new Inherited(method, type), arguments);
    }

    /** The two parts of the frequency or of the step. */
    static List<Node> parts(String name) {
        return List.of(call(name + "Hi", Type.DOUBLE, List.of()), call(name + "Lo", Type.DOUBLE, List.of()));
    }
}
