package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.CodyWaiteKernel;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.RemainderProof;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;

/** The scalar {@code remainder} and {@code mod}. */
final class RemainderMethods {
    private RemainderMethods() {}

    static void add(Members members, Statements statements, Spec spec, RemainderProof proof) {
        addConstants(members, spec, proof);
        members.implement("{real} remainder({real} x)", "return residue({toBits}(x), false);");
        members.implement("{real} mod({real} x)", "return residue({toBits}(x), true);");

        CodyWaiteKernel shortKernel = proof.shortReduction().kernel();
        members.helper(
                "Tries Cody and Waite's short reduction, and keeps its result unless that is near 0 or an end.",
                "{real} residue({bits} bits, boolean wraps)",
                """
                if (isBelow(bits, RESIDUE_LIMIT)) {
                    {real} x = {fromBits}(bits);
                    {steps}
                    double y = yh + yl;
                    if (Math.abs(y) > CANCELLATION * Math.abs(x) && Math.abs(y) < HALF_PERIOD) {
                        return wraps ? wrap(yh, yl) : {narrow}y;
                    }
                }
                return residueByTable(bits, wraps);
                """,
                "steps",
                statements.between(
                        shortKernel.steps(), List.of(), shortKernel.y().nodes()));
        members.helper(
                "",
                "{real} residueByTable({bits} bits, boolean wraps)",
                """
                if (isBelow(bits, PAST_HALF_PERIOD)) {
                    {real} x = {fromBits}(bits);
                    return wraps ? wrap(x, 0) : x;
                }
                {Real}Reduction u = reduceInSteps({fromBits}(bits));
                double uh = u.hi();
                double ul = u.lo();
                int centered = (u.k() << {spare}) >> {spare};
                // At half a period, the residual's sign picks the end. A tie takes the sign of x.
                boolean upperEnd = centered == -{half} && (uh + ul == 0 ? bits > 0 : uh + ul < 0);
                double k = upperEnd ? {half} : centered;
                {steps}
                if (wraps) {
                    return wrap(yh, yl);
                }
                double y = yh + yl;
                if (Math.abs(y) > HALF_PERIOD) {
                    return y > 0 ? HALF_PERIOD : -HALF_PERIOD;
                }
                if (y == 0) {
                    return bits < 0 ? -{zero} : {zero};
                }
                return {narrow}y;
                """,
                "zero",
                Literals.isFloat(spec.precision()) ? "0.0f" : "0.0",
                "spare",
                Integer.SIZE - 1 - spec.n(),
                "half",
                1 << spec.n(),
                "steps",
                statements.between(
                        proof.kernel().steps(), List.of(), proof.kernel().y().nodes()));
        members.helper(
                "Moves a remainder into [0, period).",
                "static {real} wrap(double yh, double yl)",
                """
                double borrow = 0.5 - Math.copySign(0.5, yh + yl); // 1 if y is negative, else 0
                {steps}
                double sum = sh + sl;
                return sum > BELOW_PERIOD ? BELOW_PERIOD : {narrow}sum;
                """,
                "steps",
                statements.between(
                        proof.wrap().steps(), List.of(), proof.wrap().sum().nodes()));
        members.helper(
                "Whether |x| is below a limit; NaN is not. Large inputs travel as bits alone, so that the JIT finds their"
                        + " row without waiting for the floating-point unit.",
                "static boolean isBelow({bits} bits, {real} limit)",
                "return (bits & {sizeMask}) < {toBits}(limit);");
    }

    static void addArrayForms(Members members) {
        for (String name : List.of("remainder", "mod")) {
            ArrayMethods.implement(
                    members,
                    name,
                    List.of("{real}[] out"),
                    "for (int i = from; i < to; i++) {\n    out[i] = " + name + "(x[i]);\n}");
        }
    }

    private static void addConstants(Members members, Spec spec, RemainderProof proof) {
        Precision format = spec.precision();
        Dyadic half = spec.periodValue().scale(-1);
        Dyadic nearest = format.round(half);
        // An irrational period may be just under a tie that its approximation is on.
        Dyadic atMost = spec.period().rational().isPresent() ? half : half.subtract(half.scale(1 - Spec.CONSTANT_BITS));
        Dyadic roundedDown = nearest.compareTo(half) > 0 ? format.below(nearest) : nearest;
        members.constant(format, "HALF_PERIOD", roundedDown.toDouble(), "Half the period, rounded down.");
        members.constant(
                format,
                "PAST_HALF_PERIOD",
                roundedDown
                        .add(Dyadic.powerOfTwo(format.log2Ulp(roundedDown.log2Ufp())))
                        .toDouble(),
                "The next value.");
        members.constant(
                format,
                "BELOW_PERIOD",
                format.below(format.round(atMost).scale(1)).toDouble(),
                "The greatest value below the rounded period.");
        members.constant(
                format,
                "RESIDUE_LIMIT",
                proof.shortReduction().limit(),
                "The short reduction by the period is proved below this.");
        members.constant(
                Precision.DOUBLE,
                "CANCELLATION",
                proof.cancellation(),
                "Its result is accurate enough if it is above this times |x|.");
    }
}
