package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.AnyPeriodProof;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.proof.FrequencyProductProof;
import io.github.rangereducer.processor.proof.SumProof;
import io.github.rangereducer.processor.proof.Supplied;
import io.github.rangereducer.processor.spec.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The methods of a period that is known only at run time. They read its values through {@link Inherited} calls. */
public final class AnyPeriodProgram {
    private AnyPeriodProgram() {}

    /** One for each proof, which is about a variant of the design. They share their table. */
    public static Program of(Design inSteps, List<AnyPeriodProof> proofs) {
        Plumbing plumbing = new Plumbing(Precision.DOUBLE);
        RowTable rows = Tables.rows(inSteps, plumbing);
        LookUpTable sines = Programs.sines(inSteps).orElseThrow();
        List<Program.Variant> programs = new ArrayList<>();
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
            programs.add(Programs.checked(inSteps.spec(), proof.inSteps(), offered, proof.theorems()));
        }
        return new Program(inSteps.spec(), true, programs, constants(), certificate(proofs));
    }

    private static List<Node> constants() {
        return List.of(
                Node.constant("STEP_BITS", Supplied.STEP_BITS, "A period has 2 to this power steps."),
                Node.constant("MAX_EXPONENT", Supplied.MAX_EXPONENT, "Bounds the exponents of the frequency and of the step."),
                Node.constant("PRODUCT_BITS", Math.getExponent(FrequencyProductProof.LIMIT), "A large x has 2 to this power steps."),
                Node.constant("ROW_EXPONENTS", Supplied.ROW_EXPONENTS, "A row serves so many exponents of x."),
                Node.constant("LIMBS", Supplied.LIMBS, "A row has so many limbs."),
                Node.constant("LIMB_BITS", Supplied.LIMB_BITS, "Each limb holds so many more bits."));
    }

    private static Certificate certificate(List<AnyPeriodProof> proofs) {
        List<Certificate.Section> sections = new ArrayList<>();
        for (AnyPeriodProof proof : proofs) {
            List<Certificate.Claim> claims = new ArrayList<>();
            for (Map.Entry<String, SumProof.Residual> reduction : proof.reductions()) {
                claims.add(new Certificate.Claim(List.of(), reduction.getKey() + " is off by at most "
                        + Figures.bound(reduction.getValue().error()) + ", and its low part is at most "
                        + Figures.bound(reduction.getValue().low()) + "."));
            }
            double wraps = Math.max(proof.centered().relativeError(), proof.mod().relativeError());
            claims.add(new Certificate.Claim(List.of(), "A wrap that stands is within " + Figures.bound(wraps) + ", relative, before it rounds."));
            sections.add(new Certificate.Section((proof.inSteps().fma() ? "With" : "Without") + " FMA, in steps", false, claims));
        }
        return new Certificate(
                "The kernels for a period that is known only at run time, proved for all values that it can supply.",
                Map.of(), sections, Optional.empty());
    }
}
