package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.Design.Variant;
import io.github.rangereducer.processor.proof.WorstCases.WorstCase;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Feature;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Shape;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Proves one spec, cheapest checks first. */
public final class Certifier {
    private Certifier() {}

    public static Design certify(Spec spec, WorstCases worstCases) throws Refusal {
        return certify(spec, worstCases, Arithmetic.Editor.NONE);
    }

    /** The same, with kernels that went through an editor. */
    public static Design certify(Spec spec, WorstCases worstCases, Arithmetic.Editor editor) throws Refusal {
        WorstCase worstCase = worstCases.overall(spec.n() + 1);
        if (worstCase.distance() < WorstCases.LEAST_DISTANCE) {
            throw new Refusal(
                    List.of(Attribute.PERIOD), Message.PERIOD_NEAR_FRACTION, Figures.bound(WorstCases.LEAST_DISTANCE));
        }
        Shape shape = Shape.of(spec, worstCases.frequency())
                .orElseThrow(() -> new Refusal(
                        List.of(Attribute.LAYOUT, Attribute.PERIOD), Message.NO_CENTERED_TABLE, Shape.MAX_G));
        MBounds bounds = MBounds.of(spec, shape, worstCase.distance());
        if (spec.m() > bounds.span().value() || spec.m() > bounds.quotient().value()) {
            String broken = List.of(bounds.span(), bounds.quotient()).stream()
                    .filter(limit -> spec.m() > limit.value())
                    .map(MBounds.Limit::toString)
                    .collect(Collectors.joining(", and "));
            throw new Refusal(Refusal.SIZES, Message.M_TOO_LARGE, spec.m(), spec.n(), spec.limbBits(), broken);
        }
        Table table = Table.of(spec, worstCases.frequency(), shape);
        if (table.truncationError() > bounds.budget()) {
            throw new Refusal(
                    Refusal.SIZES,
                    Message.BUDGET_MISSED,
                    spec.m(),
                    spec.limbs(),
                    spec.limbBits(),
                    spec.budget() == Budget.WORST_CASE ? "worst-case" : "fast-path",
                    bounds.log2Budget(),
                    bounds.truncation(),
                    Figures.bound(table.truncationError()));
        }
        Optional<SineTable> sines = spec.trig() ? Optional.of(SineTable.of(spec)) : Optional.empty();
        List<Variant> variants = new ArrayList<>();
        for (boolean fma : spec.fmaFallback() ? List.of(true, false) : List.of(spec.fma())) {
            Arithmetic math = new Arithmetic(fma, "", editor);
            ReductionProof reduction;
            try {
                reduction = ReductionProof.of(math, spec, table, worstCases);
            } catch (Unproved e) {
                throw new Refusal(
                        Refusal.SIZES,
                        Message.ROW_HYPOTHESIS,
                        spec.m(),
                        spec.n(),
                        spec.limbBits(),
                        e.piece(),
                        e.otherwise());
            }
            try {
                variants.add(variant(math, spec, reduction, sines));
            } catch (Unproved e) {
                throw new Refusal(Refusal.SIZES, Message.UNPROVED, spec.m(), spec.n(), e.otherwise());
            }
        }
        return new Design(spec, table, sines, bounds, worstCase, variants);
    }

    private static Variant variant(Arithmetic math, Spec spec, ReductionProof reduction, Optional<SineTable> sines)
            throws Unproved, Refusal {
        List<DekkerProof> products = new ArrayList<>();
        if (!math.fma()) {
            products.add(DekkerProof.of(math, Precision.DOUBLE));
            if (!spec.precision().equals(Precision.DOUBLE)) {
                products.add(DekkerProof.of(math, spec.precision()));
            }
        }
        Optional<TrigProof> trig = sines.isEmpty()
                ? Optional.empty()
                : Optional.of(new TrigProver(math, spec, sines.get(), reduction).prove());
        return new Variant(
                math.fma(),
                products,
                reduction,
                new RemainderProof(math, spec, reduction),
                trig,
                spec.has(Feature.WIDE_TRIG)
                        ? Optional.of(
                                LongPhaseProof.of(math, spec, trig.orElseThrow().allowance()))
                        : Optional.empty(),
                WideProof.of(math, spec, reduction, trig),
                spec.has(Feature.OSCILLATOR) ? Optional.of(OscillatorProof.of(math)) : Optional.empty());
    }
}
