package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.CodyWaiteKernel;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.TrigKernel;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.proof.TrigProof;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The scalar {@code sin}, {@code cos}, {@code tan} and {@code sinCos}. */
final class TrigMethods {
    private final Members members;
    private final Statements statements;
    private final Design design;
    private final Spec spec;
    private final TrigProof proof;
    private final boolean correct;

    TrigMethods(Members members, Statements statements, Design design, TrigProof proof) {
        this.members = members;
        this.statements = statements;
        this.design = design;
        this.spec = design.spec();
        this.proof = proof;
        correct = spec.rounding() == Rounding.CORRECT;
    }

    void add() {
        addConstants();
        members.implement("{real} sin({real} x)", "return sine({toBits}(x), 0);");
        members.implement("{real} cos({real} x)", "return sine({toBits}(x), QUARTER);");
        members.implement("{real} tan({real} x)", "return tangent({toBits}(x));");
        members.implement("{Real}SinCos sinCos({real} x)", "return sineAndCosine({toBits}(x));");
        members.helper(
                "",
                "{Real}SinCos sineAndCosine({bits} bits)",
                """
                int index;
                double hi;
                double lo;
                double bound;
                if (isBelow(bits, TRIG_LIMIT)) {
                    {real} x = {fromBits}(bits);
                    {steps}
                    index = {k};
                    hi = yh;
                    lo = yl;
                    bound = slack;
                } else {
                    {Real}Reduction y = {reduce};
                    index = y.k();
                    hi = y.hi();
                    lo = y.lo();
                    bound = TABLE_SLACK;
                }
                {real} sin = sineAt(bits, 0, index, hi, lo, bound);
                {real} cos = sineAt(bits, QUARTER, index, hi, lo, bound);
                return new {Real}SinCos(sin, cos);
                """,
                "reduce",
                tableReduction(),
                "steps",
                shortReduction(),
                "k",
                ReduceMethods.lowBits(Precision.DOUBLE, "shiftedK"));
        addFunction("sine", "The sine of the angle that is turn steps past x.", proof.sine(), true);
        addFunction("tangent", "", proof.tangent(), false);
        members.helper(
                "The value with these bits, for rare paths. The JIT would see through the direct way, and load x into the"
                        + " floating-point unit on the fast path too.",
                "static {real} restore({bits} bits)",
                "return Math.copySign({fromBits}(bits & {sizeMask}), bits < 0 ? -1 : 1);");
        if (proof.tableReduction().options().rough()) {
            ReduceMethods.addRough(members, statements, spec, proof.tableReduction());
        }
        if (!correct) {
            addFaithfulEdges();
        }
    }

    private void addConstants() {
        Precision type = Precision.DOUBLE;
        members.constant("int", "QUARTER", Integer.toString(1 << (spec.n() - 1)), "The steps in a quarter period.");
        members.constant(
                spec.precision(),
                "TRIG_LIMIT",
                proof.shortReduction().limit(),
                "The short reduction by the step is proved below this.");
        members.constant(type, "TABLE_SLACK", proof.tableSlack(), "The slack after the table's reduction.");
    }

    private String tableReduction() {
        return proof.tableReduction().options().rough() ? "roughly(bits)" : "reduce({fromBits}(bits))";
    }

    private String shortReduction() {
        CodyWaiteKernel kernel = proof.shortReduction().kernel();
        return statements.between(
                kernel.steps(),
                List.of(),
                List.of(kernel.y().hi(), kernel.y().lo(), proof.shortSlack().smallX()));
    }

    private void addFunction(String name, String doc, TrigKernel kernel, boolean turns) {
        String parameters = turns ? "{bits} bits, int turn" : "{bits} bits";
        String arguments = turns ? "bits, turn" : "bits";
        members.helper(
                doc,
                "{real} " + name + "(" + parameters + ")",
                """
                if (isBelow(bits, TRIG_LIMIT)) {
                    {real} x = {fromBits}(bits);
                    {steps}
                    return {name}At({arguments}, {k}, yh, yl, slack);
                }
                return {name}ByTable({arguments});
                """,
                "steps",
                shortReduction(),
                "name",
                name,
                "arguments",
                arguments,
                "k",
                ReduceMethods.lowBits(Precision.DOUBLE, "shiftedK"));
        members.helper(
                "",
                "{real} " + name + "ByTable(" + parameters + ")",
                """
                {Real}Reduction y = {reduce};
                return {name}At({arguments}, y.k(), y.hi(), y.lo(), TABLE_SLACK);
                """,
                "reduce",
                tableReduction(),
                "name",
                name,
                "arguments",
                arguments);
        addEvaluation(name, kernel, turns);
    }

    private void addEvaluation(String name, TrigKernel kernel, boolean turns) {
        String accurate = turns ? "turn == 0 ? ACCURATE.sin(x) : ACCURATE.cos(x)" : "ACCURATE.tan(x)";
        String evaluation = members.dialect()
                .fill(
                        """
                        {steps}
                        if ({trusted}) {
                            return {result};
                        }
                        {real} x = restore(bits);
                        return {otherwise};
                        """,
                        "steps",
                        statements.between(kernel.steps(), List.of(), tested(kernel)),
                        "trusted",
                        kernel.trusted().stream().map(this::condition).collect(Collectors.joining(" && ")),
                        "result",
                        kernel.result().name(),
                        "otherwise",
                        correct ? accurate : name + "NearZero(" + (turns ? "x, turn" : "x") + ", slack)");
        String doc = "Evaluates at k steps plus yh + yl, from the table's sine S and slope D there.";
        String lookUp = lookUp(kernel, part -> "double " + part.name()) + "\n";
        String residual = "double yh, double yl, double slack";
        if (turns) {
            members.helper(
                    doc, "{real} " + name + "At({bits} bits, int turn, int k, " + residual + ")", lookUp + evaluation);
            return;
        }
        List<Node> entries =
                kernel.waves().stream().flatMap(wave -> wave.entry().stream()).toList();
        String names = entries.stream().map(Node::name).collect(Collectors.joining(", "));
        members.helper(
                doc,
                "{real} " + name + "At({bits} bits, int k, " + residual + ")",
                lookUp + "return quotient(bits, yh, yl, slack, " + names + ");");
        members.helper(
                "Divides the sine by the cosine, each times sec(y). As a method of its own, it is small enough to inline.",
                "{real} quotient({bits} bits, " + residual + ", " + ReduceMethods.declare(entries) + ")",
                evaluation);
    }

    private String condition(TrigKernel.Test test) {
        return statements.expression(test.left())
                + (test.equality() ? " == " : " >= ")
                + statements.expression(test.right());
    }

    private static List<Node> tested(TrigKernel kernel) {
        List<Node> nodes = new ArrayList<>(List.of(kernel.result()));
        kernel.trusted().forEach(test -> nodes.addAll(List.of(test.left(), test.right())));
        return nodes;
    }

    /** Reads a kernel's table entries for the step {@code k}, each into its given place. */
    static String lookUp(TrigKernel kernel, Function<Node, String> place) {
        List<String> lines = new ArrayList<>();
        List<String> steps = kernel.waves().size() == 1 ? List.of("(k + turn)") : List.of("k", "(k - QUARTER)");
        for (int wave = 0; wave < steps.size(); wave++) {
            List<Node> entry = kernel.waves().get(wave).entry();
            String at = wave == 0 ? "at" : "next";
            lines.add("int " + at + " = " + entry.size() + " * (" + steps.get(wave) + " & STEP_MASK);");
            for (int j = 0; j < entry.size(); j++) {
                lines.add(place.apply(entry.get(j)) + " = Sines.TABLE[" + at + (j == 0 ? "" : " + " + j) + "];");
            }
        }
        return String.join("\n", lines);
    }

    private void addFaithfulEdges() {
        members.constant(
                Precision.DOUBLE, "TINY", proof.tinyBelow(), "Below this, the kernels' products may underflow.");
        String tiny = Literals.isFloat(spec.precision())
                ? "(float) (x * "
                        + Literals.of(design.sines().orElseThrow().omega().toDouble()) + ")"
                : "x == 0 ? x : sine({toBits}(x * 0x1p400), 0) * 0x1p-400";
        members.helper(
                "A sine so small that it needs care: x is tiny, or needs the full reduction, or is an exact zero.",
                "{real} sineNearZero({real} x, int turn, double slack)",
                """
                if (Math.abs(x) < TINY) {
                    {real} sine = {tiny};
                    return turn == 0 ? sine : 1;
                }
                if (slack > Double.MIN_NORMAL) {
                    {Real}Reduction y = reduce(x);
                    return sineAt({toBits}(x), turn, y.k(), y.hi(), y.lo(), Double.MIN_NORMAL);
                }
                // Both are NaN if x is not finite.
                return turn == 0 ? 0 * x : 0 * Math.abs(x);
                """,
                "tiny",
                tiny);
        members.helper(
                "The same for a tangent whose sine or cosine is that small. Signed zeros give the signs of the poles.",
                "{real} tangentNearZero({real} x, double slack)",
                """
                if (slack > Double.MIN_NORMAL && Math.abs(x) >= TINY) {
                    {Real}Reduction y = reduce(x);
                    return tangentAt({toBits}(x), y.k(), y.hi(), y.lo(), Double.MIN_NORMAL);
                }
                return sine({toBits}(x), 0) / sine({toBits}(x), QUARTER);
                """);
    }
}
