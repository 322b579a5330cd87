package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.proof.WorstCases.WorstCase;
import io.github.rangereducer.processor.spec.Feature;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
    public record Variant(
            boolean fma,
            List<DekkerProof> products,
            ReductionProof reduction,
            RemainderProof remainder,
            Optional<TrigProof> trig,
            Optional<LongPhaseProof> phase,
            Optional<WideProof> wide,
            Optional<OscillatorProof> oscillator) {
        /** All that was proved of them. */
        public List<Theorem> theorems() {
            List<Theorem> theorems = new ArrayList<>(reduction.theorems());
            products.forEach(product -> theorems.add(product.theorem()));
            theorems.addAll(remainder.theorems());
            trig.ifPresent(proof -> theorems.addAll(proof.theorems()));
            phase.ifPresent(proof -> theorems.add(proof.theorem()));
            wide.ifPresent(proof -> theorems.addAll(proof.theorems()));
            oscillator.ifPresent(proof -> theorems.addAll(proof.theorems()));
            return theorems;
        }

        /** The part of a bound that is due to wide arguments. It is zero without that feature. */
        private <T> double ifWide(Function<WideProof, Optional<T>> feature, ToDoubleFunction<T> bound) {
            return wide.flatMap(feature).map(bound::applyAsDouble).orElse(0.0);
        }
    }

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

    public double maxResidual() {
        return worst(variant -> Math.max(
                variant.reduction().maxResidual(),
                variant.ifWide(WideProof::reduction, WideReductionProof::maxResidual)));
    }

    public double wideStepError() {
        return worst(variant ->
                variant.wide().flatMap(WideProof::reduction).orElseThrow().stepError());
    }

    public double wideAbsoluteError() {
        return worst(variant ->
                variant.wide().flatMap(WideProof::reduction).orElseThrow().absoluteError());
    }

    public double wrapRelativeError() {
        return hasFaithfulRemainder()
                ? worst(variant -> Math.max(
                        variant.remainder().relativeError(),
                        variant.ifWide(WideProof::wraps, WideWrapsProof::relativeError)))
                : Double.POSITIVE_INFINITY;
    }

    public double wrapExcess() {
        return hasFaithfulRemainder() ? 0 : worst(variant -> variant.remainder().absoluteError());
    }

    public double fastTrigError() {
        return worst(variant -> Directed.addUp(
                variant.trig().orElseThrow().fastError(),
                Math.max(
                        variant.phase().map(LongPhaseProof::addedError).orElse(0.0),
                        variant.ifWide(WideProof::trig, PairTrigProof::addedError))));
    }

    public double trigRelativeError() {
        return worst(variant -> variant.trig().orElseThrow().relativeError());
    }

    /** The certificate, by the names of its accessors. It leaves out those that claim nothing of this design. */
    public Map<String, Number> figures() {
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("absoluteError", absoluteError());
        figures.put("stepError", stepError());
        figures.put("relativeError", relativeError());
        figures.put("maxResidual", maxResidual());
        figures.put("worstCaseDistance", worstCase.distance());
        figures.put("worstCaseInput", worstCase.input());
        figures.put("tableBytes", table.bytes());
        figures.put("wrapRelativeError", wrapRelativeError());
        figures.put("wrapExcess", wrapExcess());
        if (spec.trig()) {
            figures.put("trigUlps", spec.rounding() == Rounding.CORRECT ? 0.5 : 1);
            figures.put("fastTrigError", fastTrigError());
            if (spec.rounding() == Rounding.FAITHFUL) {
                figures.put("trigRelativeError", trigRelativeError());
            }
        }
        if (spec.has(Feature.WIDE_REDUCE)) {
            figures.put("wideAbsoluteError", wideAbsoluteError());
            figures.put("wideStepError", wideStepError());
        }
        return figures;
    }

    /** Whether {@code remainder} and {@code mod} are under 1 ulp. */
    public boolean hasFaithfulRemainder() {
        return variants.stream().allMatch(variant -> variant.remainder().faithful());
    }
}
