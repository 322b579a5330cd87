package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.proof.WorstCases.WorstCase;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Tables and kernels that are proved for a spec.
 *
 * @param variants one, or with {@code fmaFallback} the FMA variant and then Dekker's
 */
public record Design(
        Spec spec,
        Table table,
        Optional<SineTable> sines,
        MBounds bounds,
        WorstCase worstCase,
        List<Variant> variants) {

    /** The kernels with FMA, or those without. */
    public record Variant(boolean fma, ReductionProof reduction, RemainderProof remainder, Optional<TrigProof> trig) {}

    public Design {
        variants = List.copyOf(variants);
    }

    /** A bound that holds whichever variant runs. */
    public double worst(ToDoubleFunction<Variant> bound) {
        return variants.stream().mapToDouble(bound).max().orElseThrow();
    }

    public double stepError() {
        return worst(variant -> variant.reduction().stepError());
    }

    public double absoluteError() {
        return worst(variant -> variant.reduction().absoluteError());
    }

    public double relativeError() {
        return worst(variant -> variant.reduction().relativeError());
    }

    /** Whether {@code remainder} and {@code mod} are under 1 ulp. */
    public boolean hasFaithfulRemainder() {
        return variants.stream().allMatch(variant -> variant.remainder().faithful());
    }
}
