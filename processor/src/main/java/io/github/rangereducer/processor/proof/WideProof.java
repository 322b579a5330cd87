package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.kernel.ResidualSum;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.spec.Feature;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What is proved for pairs, and for longs as pairs: the parts and their quick sum, and then only the features that were asked for. */
public record WideProof(
        PartsProof parts,
        SumProof sum,
        Optional<WideReductionProof> reduction,
        Optional<WideWrapsProof> wraps,
        Optional<PairTrigProof> trig) {

    /** Empty if the spec asks for nothing that comes in parts. */
    static Optional<WideProof> of(Arithmetic math, Spec spec, ReductionProof reduction, Optional<TrigProof> trig)
            throws Unproved {
        boolean reduces = spec.has(Feature.WIDE_REDUCE);
        boolean wraps = spec.has(Feature.WIDE_WRAPS);
        boolean hasTrig = spec.has(Feature.WIDE_TRIG) && spec.format() == Format.BINARY64;
        if (!reduces && !wraps && !hasTrig) {
            return Optional.empty();
        }
        Unproved.unless(spec.format() == Format.BINARY64, "only sin, cos and tan take a long");
        PartsProof parts = PartsProof.of(math);
        SumProof sum = SumProof.of(math, spec, reduction, ResidualSum.quick(math));
        return Optional.of(new WideProof(
                parts,
                sum,
                reduces ? Optional.of(WideReductionProof.of(math, spec, reduction)) : Optional.empty(),
                wraps ? Optional.of(WideWrapsProof.of(math, spec, reduction, sum)) : Optional.empty(),
                hasTrig ? Optional.of(PairTrigProof.of(math, spec, trig.orElseThrow(), sum)) : Optional.empty()));
    }

    public List<Theorem> theorems() {
        List<Theorem> theorems = new ArrayList<>(parts.theorems());
        theorems.addAll(sum.theorems());
        reduction.ifPresent(proof -> theorems.addAll(proof.theorems()));
        wraps.ifPresent(proof -> theorems.addAll(proof.theorems()));
        trig.ifPresent(proof -> theorems.addAll(proof.theorems()));
        return theorems;
    }
}
