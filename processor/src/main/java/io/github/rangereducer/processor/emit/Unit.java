package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.routine.Program;
import io.github.rangereducer.processor.schedule.Cuts;
import io.github.rangereducer.processor.spec.Spec;

/**
 * What the printers of one variant share.
 *
 * @param members where its methods and constants go
 * @param data where its tables go, which is the top-level class for every variant
 */
record Unit(Program program, Cuts cuts, Names names, Members members, DataSource data) {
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
