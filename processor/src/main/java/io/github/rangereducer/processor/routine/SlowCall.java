package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Target;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;

/** A method of one of the runtime's slow paths, which a generated class makes once for its period. */
public record SlowCall(Path path, String method, Type type) implements Target {
    /** The runtime's classes. */
    public enum Path {
        ACCURATE_TRIG,
        EXACT_WRAPS
    }

    static Node accurate(String function, Type type, Node... arguments) {
        return Node.call(new SlowCall(Path.ACCURATE_TRIG, function, type), List.of(arguments));
    }
}
