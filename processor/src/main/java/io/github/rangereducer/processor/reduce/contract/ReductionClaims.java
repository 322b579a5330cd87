package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.logic.Capability.bound;
import static io.github.rangereducer.processor.logic.Capability.claim;

import io.github.rangereducer.processor.ir.Certificate.Claim;
import io.github.rangereducer.processor.ir.Certificate.Section;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Table;
import io.github.rangereducer.processor.table.WorstCases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a class's Javadoc says of its table, and of the methods that return a reduction. */
record ReductionClaims(Spec spec, TableReduction table, Map<String, Number> figures) {
    private static final List<String> REDUCE = List.of("reduce");
    private static final List<String> IN_STEPS = List.of("reduceInSteps");
    private static final List<String> EITHER = Reduce.BOTH_UNITS;

    List<Section> sections() {
        return List.of(
                new Section("Proved of the reduction, for every finite x", false, errors()),
                new Section("For a long or a pair", true, wide()),
                new Section("The table", false, rows()));
    }

    private List<Claim> errors() {
        double relative = Objects.requireNonNull(figures.get("relativeError")).doubleValue();
        double excess = Objects.requireNonNull(figures.get("maxResidual")).doubleValue() - 0.5;
        WorstCases.WorstCase worst = table.rows().worstCase();
        return List.of(
                claim(REDUCE, "The error of reduce is at most %s.", bound(figures, "absoluteError")),
                claim(IN_STEPS, "The error of reduceInSteps is at most %s.", bound(figures, "stepError")),
                Double.isInfinite(relative)
                        ? claim(EITHER, "The relative error of {} has no bound.")
                        : claim(
                                EITHER,
                                "The relative error of {} is at most %s, where |x / step| is at least 2^%d.",
                                Figures.bound(relative),
                                spec.format().relativeFrom()),
                claim(
                        EITHER,
                        "The true residual is within 1/2 + %s steps of zero. The pair hi + lo need not be normalised.",
                        Figures.bound(Math.max(0, excess))),
                claim(
                        List.of("divide"),
                        "The error of divide is at most %s times |x|. It throws unless |x| is below 2^%d.",
                        bound(figures, "divisionError"),
                        Math.getExponent(StepDivision.limit(spec))),
                claim(
                        List.of(),
                        "No x comes nearer to a non-zero multiple of the step, without being one, than %s steps. That is at x = %s.",
                        Figures.decimal(worst.distance()),
                        Double.toHexString(worst.input()) + (spec.format() == Format.BINARY32 ? "f" : "")));
    }

    private List<Claim> wide() {
        if (!figures.containsKey("wideStepError")) {
            return List.of();
        }
        String template = "The error of {} is at most %s, with no relative bound.";
        return List.of(
                claim(REDUCE, template, bound(figures, "wideAbsoluteError")),
                claim(IN_STEPS, template, bound(figures, "wideStepError")));
    }

    private List<Claim> rows() {
        MBounds bounds = table.rows().bounds();
        Table rows = table.rows().table();
        List<Claim> claims = new ArrayList<>();
        claims.add(claim(
                List.of(),
                "It has %d rows in %d bytes. Each row but the first serves %d exponents of x; the limbs are long enough for up to %d.",
                rows.rows().size(),
                rows.bytes(),
                spec.m(),
                Math.min(bounds.span().value(), bounds.quotient().value())));
        claims.add(claim(
                List.of(),
                "The bits that the rows leave out cost at most %s steps, which meets the budget of 2^%d.",
                Figures.bound(rows.truncationError()),
                bounds.log2Budget()));
        if (table.proof().kernel().options().guarded()) {
            claims.add(claim(
                    List.of(),
                    "The kernel is guarded: in some row the fraction of a step may round, so its error is kept."));
        }
        if (spec.period().rational().isPresent()) {
            claims.add(
                    claim(List.of(), "The period is rational, and an exact multiple of the step gives exactly zero."));
        }
        return claims;
    }
}
