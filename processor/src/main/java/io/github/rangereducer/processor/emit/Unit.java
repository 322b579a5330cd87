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
 * @param hasPeriod whether its instances hold the period, so that its helpers cannot be static
 */
record Unit(Program program, Cuts cuts, Names names, Members members, DataSource data, boolean hasPeriod) {
    Unit(Program program, Cuts cuts, Names names, Members members, DataSource data) {
        this(program, cuts, names, members, data, false);
    }

    /** What the declaration of a helper starts with. */
    String helper() {
        return hasPeriod ? "private " : "private static ";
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
