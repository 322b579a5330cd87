package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.AnyPeriodProof;
import io.github.rangereducer.processor.proof.Design;
import java.util.ArrayList;
import java.util.List;

/** The methods of a period that is known only at run time. They read its values through {@link Inherited} calls. */
public final class AnyPeriodProgram {
    private AnyPeriodProgram() {}

    /** One for each proof, which is about a variant of the design. They share their table. */
    public static List<Program> of(Design inSteps, List<AnyPeriodProof> proofs) {
        Plumbing plumbing = new Plumbing(Precision.DOUBLE);
        Rows rows = new Rows(inSteps, plumbing);
        LookUpTable sines = Program.sines(inSteps).orElseThrow();
        List<Program> programs = new ArrayList<>();
        for (AnyPeriodProof proof : proofs) {
            Evaluations evaluations = new Evaluations(
                    plumbing,
                    rows,
                    sines,
                    inSteps.spec(),
                    proof.inSteps().trig().orElseThrow());
            AnyPeriodReductions reductions = new AnyPeriodReductions(plumbing, rows, proof);
            List<Offered> offered =
                    new ArrayList<>(new AnyPeriodTrig(reductions, proof.ofDouble(), evaluations).offered());
            offered.addAll(new AnyPeriodWraps(plumbing, rows, reductions, proof).offered());
            programs.add(Program.checked(inSteps.spec(), proof.inSteps(), rows, plumbing, offered, proof.theorems()));
        }
        return programs;
    }
}
