package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.addUp;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.kernel.ResidualSum;
import io.github.rangereducer.processor.kernel.WholePeriods;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The kernels for a period that is known only at run time. Its reductions end in steps, so the kernels of sin, cos and
 * tan are those of a design whose step is 1.
 *
 * @param inSteps one variant of that design
 * @param rowSlack what sin, cos and tan need after the reduction by a row
 * @param sumSlack and after a sum of two reductions
 */
public record AnyPeriodProof(
        Design.Variant inSteps,
        PartsProof parts,
        FrequencyProductProof ofDouble,
        FrequencyProductProof ofPair,
        AnyRowProof byRow,
        double rowSlack,
        SumProof sum,
        double sumSlack,
        ScaledWrapProof centered,
        ScaledWrapProof mod,
        WholePeriods wholePeriods,
        List<Theorem> theorems) {

    /** In steps. Below this, an estimate of the quotient rounds to it. */
    public static final double QUOTIENT_LIMIT = 0x1p56;

    /** Covers what a leading product leaves out: its rounding, the tail of x, and the rest of the frequency. */
    private static final double PRODUCT_ERROR = 0x1p-50;

    /** What to ask the designer for. */
    public static Request request() {
        Map<Attribute, Object> attributes = Map.of(
                Attribute.PERIOD,
                Integer.toString(1 << Supplied.STEP_BITS),
                Attribute.N,
                Supplied.STEP_BITS - 1,
                Attribute.LIMBS,
                Supplied.LIMBS,
                Attribute.FMA_FALLBACK,
                true);
        return new Request(attributes, true);
    }

    /** For a variant of the design that was made for {@link #request}. */
    public static AnyPeriodProof of(Spec spec, Design.Variant variant, Arithmetic.Editor editor) throws Unproved {
        Unproved.unless(spec.step().equals(Dyadic.ONE) && spec.n() == Supplied.STEP_BITS - 1, "a step may not be 1");
        Arithmetic math = new Arithmetic(variant.fma(), "", editor);
        AngleAllowance allowance = variant.trig().orElseThrow().allowance();
        PartsProof parts = PartsProof.of(math);
        FrequencyProductProof ofDouble = FrequencyProductProof.of(math, false, allowance);
        FrequencyProductProof ofPair = FrequencyProductProof.of(math, true, allowance);
        AnyRowProof byRow = AnyRowProof.of(math, spec);
        SumProof.Residual ofOne = ofDouble.residual().max(byRow.residual());
        SumProof sum = SumProof.of(math, spec, ofOne, ResidualSum.quick(math));

        SumProof.Residual any = ofOne.max(ofPair.residual()).max(sum.inSteps());
        ScaledWrapProof centered = ScaledWrapProof.of(math, true, any);
        ScaledWrapProof mod = ScaledWrapProof.of(math, false, any);
        WholePeriods wholePeriods = WholePeriods.of(math, spec.periodValue());

        List<Theorem> theorems = new ArrayList<>(variant.theorems());
        List.of(
                        parts.theorems(),
                        ofDouble.theorems(),
                        ofPair.theorems(),
                        List.of(byRow.theorem()),
                        sum.theorems(),
                        centered.theorems(),
                        mod.theorems())
                .forEach(theorems::addAll);
        theorems.add(WideWrapsProof.prove(wholePeriods, spec.periodValue(), QUOTIENT_LIMIT, PRODUCT_ERROR));
        return new AnyPeriodProof(
                variant,
                parts,
                ofDouble,
                ofPair,
                byRow,
                slackAfter(allowance, byRow.residual()),
                sum,
                slackAfter(allowance, sum.inSteps()),
                centered,
                mod,
                wholePeriods,
                theorems);
    }

    private static double slackAfter(AngleAllowance allowance, SumProof.Residual residual) throws Unproved {
        double slack = addUp(allowance.forReduction(residual.error(), residual.low()), allowance.floor());
        requireAllowed(allowance, residual, slack);
        return slack;
    }

    static void requireAllowed(AngleAllowance allowance, SumProof.Residual residual, double maxSlack) throws Unproved {
        Unproved.unless(
                residual.size() <= allowance.maxY() && residual.low() <= allowance.maxLow(),
                "a residual may be too large for sin, cos and tan");
        Unproved.unless(maxSlack <= allowance.maxSlack(), "a reduction's error may be too large to allow for");
    }

    /** The bounds of each reduction, by what it is called in the printed class's Javadoc. */
    public List<Map.Entry<String, SumProof.Residual>> reductions() {
        return List.of(
                Map.entry("The product of a double", ofDouble.residual()),
                Map.entry("The product of a pair", ofPair.residual()),
                Map.entry("The reduction by a row", byRow.residual()),
                Map.entry("The sum of two reductions", sum.inSteps()));
    }
}
