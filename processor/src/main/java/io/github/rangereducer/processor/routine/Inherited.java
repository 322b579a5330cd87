package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;

/** Values that the library's class for a period supplies. */
final class Inherited {
    private Inherited() {}

    /** The two parts of the frequency or of the step. */
    static List<Node> parts(String name) {
        return List.of(
                SupportCall.inherited(name + "Hi", Type.DOUBLE, List.of()),
                SupportCall.inherited(name + "Lo", Type.DOUBLE, List.of()));
    }
}
