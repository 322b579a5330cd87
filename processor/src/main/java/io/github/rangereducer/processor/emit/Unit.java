package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.lower.Cuts;
import io.github.rangereducer.processor.spec.Spec;

/**
 * What the printers of one variant share.
 *
 * @param members where its methods and constants go
 * @param data where its tables go, which is the top-level class for every variant
 */
record Unit(Program program, Program.Variant variant, Names names, Members members, DataSource data) {
    Cuts cuts() {
        return new Cuts(variant.loopEnds());
    }

    /** What the declaration of a helper starts with. */
    String helper() {
        return program.isRunTime() ? "private " : "private static ";
    }

    Spec spec() {
        return program.spec();
    }

    Type format() {
        return Type.of(spec().precision());
    }

    String math() {
        return names.lang("Math");
    }

    String lanes() {
        return names.support("Lanes");
    }
}
