package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The scalar {@code reduce} and {@code reduceInSteps}. Each method is small enough for the JIT to inline. */
final class ReduceMethods {
    private ReduceMethods() {}

    static void add(Members members, Statements statements, Design design, ReductionKernel kernel) {
        Spec spec = design.spec();
        members.constant("int", "STEP_MASK", Integer.toString(spec.stepMask()), "Takes k modulo 2^(n+1).");
        members.implement(
                "{Real}Reduction reduce({real} x)",
                """
                {Real}Reduction u = reduceInSteps(x);
                {real} {hi} = u.hi();
                {real} {lo} = u.lo();
                {steps}
                return new {Real}Reduction(u.k(), yh, yl);
                """,
                "hi",
                kernel.u().hi().name(),
                "lo",
                kernel.u().lo().name(),
                "steps",
                statements.between(
                        kernel.steps(), kernel.u().nodes(), kernel.y().nodes()));
        members.implement(
                "{Real}Reduction reduceInSteps({real} x)",
                """
                {bits} bits = {toBits}(x);
                int row = rowOf(bits);
                int at = {limbs} * row;
                return residual(scale(bits, row), {row});
                """,
                "limbs",
                spec.limbs(),
                "row",
                IntStream.range(0, spec.limbs()).mapToObj(ReduceMethods::limb).collect(Collectors.joining(", ")));
        String type = Literals.type(spec.arithmetic());
        members.helper(
                "Splits xr * (D0 + D1 + ...) into whole periods, which are dropped, k steps, and the residual u.",
                "static {Real}Reduction residual(" + type + " xr, " + declare(kernel.limbs()) + ")",
                """
                {steps}
                return new {Real}Reduction({k} & STEP_MASK, {hi}, {lo});
                """,
                "steps",
                statements.between(kernel.steps(), List.of(), kernel.u().nodes()),
                "k",
                lowBits(spec.arithmetic(), kernel.shiftedK().name()),
                "hi",
                kernel.u().hi().name(),
                "lo",
                kernel.u().lo().name());
        addIndexing(members, design);
    }

    /** The quicker reduction that sin, cos and tan try first. */
    static void addRough(Members members, Statements statements, Spec spec, ReductionKernel kernel) {
        members.helper(
                "Like {@code reduce}, but it stops at the third limb. The slack allows for what that loses.",
                "static {Real}Reduction roughly({bits} bits)",
                """
                int row = rowOf(bits);
                {real} xr = scale(bits, row);
                {limbs}
                {steps}
                return new {Real}Reduction({k} & STEP_MASK, yh, yl);
                """,
                "limbs",
                loadRow(spec, kernel, limb -> declare(List.of(limb))),
                "steps",
                statements.between(kernel.steps(), List.of(), kernel.y().nodes()),
                "k",
                lowBits(spec.arithmetic(), kernel.shiftedK().name()));
    }

    /** Reads the limbs that a kernel uses from {@code row}, each into its given place. */
    static String loadRow(Spec spec, ReductionKernel kernel, Function<Node, String> place) {
        StringBuilder lines = new StringBuilder("int at = " + spec.limbs() + " * row;");
        for (int j = 0; j < kernel.usedLimbs().size(); j++) {
            lines.append("\n" + place.apply(kernel.limbs().get(j)) + " = " + limb(j) + ";");
        }
        return lines.toString();
    }

    private static void addIndexing(Members members, Design design) {
        Precision format = design.spec().precision();
        int fractionBits = format.p() - 1;
        int log2M = Integer.numberOfTrailingZeros(design.spec().m());
        boolean isFloat = Literals.isFloat(format);
        members.helper(
                "The table row for a value. The exponent of NaN and the infinities wraps round to row 0, where they"
                        + " stay as they are.",
                "static int rowOf({bits} bits)",
                """
                int exponent = ({cast}(bits >>> {fractionBits}) + 1) & {mask};
                return Math.max(exponent - {offset}, 0){shift};
                """,
                "cast",
                isFloat ? "" : "(int) ",
                "fractionBits",
                fractionBits,
                "mask",
                "0x" + Integer.toHexString(2 * format.emax() + 1),
                "offset",
                design.table().shape().firstExponent() - design.spec().m() + format.emax() + 1,
                "shift",
                log2M == 0 ? "" : " >> " + log2M);
        members.helper(
                "xr = x * 2^(-" + design.spec().m() + " row), exact.",
                "static {real} scale({bits} bits, int row)",
                "return {fromBits}(bits - ({cast}row << {shift}));",
                "cast",
                isFloat ? "" : "(long) ",
                "shift",
                fractionBits + log2M);
    }

    private static String limb(int index) {
        return index == 0 ? "TABLE[at]" : "TABLE[at + " + index + "]";
    }

    static String declare(List<Node> parameters) {
        return parameters.stream()
                .map(node -> Literals.type(node.type()) + " " + node.name())
                .collect(Collectors.joining(", "));
    }

    /** The low 32 bits of a value, as an int. */
    static String lowBits(Precision type, String value) {
        return (Literals.isFloat(type) ? "Float.floatToRawIntBits(" : "(int) Double.doubleToRawLongBits(") + value
                + ")";
    }
}
