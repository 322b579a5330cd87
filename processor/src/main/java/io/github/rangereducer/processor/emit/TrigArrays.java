package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Pipeline.Ports;
import io.github.rangereducer.processor.kernel.CodyWaiteKernel;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.kernel.TrigKernel;
import io.github.rangereducer.processor.proof.TrigProof;
import io.github.rangereducer.processor.spec.Precision;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The array forms of sin, cos and tan. Elements that fail the kernel's test are done again by the scalar method.
 *
 * <p>Between the reduction and the kernel, the first four lanes of doubles hold the shifted k, yh, yl and the slack.
 */
final class TrigArrays {
    private static final Precision TYPE = Precision.DOUBLE;

    private final Members members;
    private final Statements statements;
    private final Spec spec;
    private final TrigProof proof;
    private final ReduceArrays reduceArrays;
    private final ReductionKernel reduction;
    private final Pipeline shortReduction;
    private final Pipeline sine;
    private final Pipeline tangent;
    private final List<Pipeline> all;

    TrigArrays(
            Members members,
            Statements statements,
            Spec spec,
            TrigProof proof,
            ReductionKernel reduction,
            ReduceArrays reduceArrays) {
        this.members = members;
        this.statements = statements;
        this.spec = spec;
        this.proof = proof;
        this.reduction = reduction;
        this.reduceArrays = reduceArrays;
        CodyWaiteKernel kernel = proof.shortReduction().kernel();
        List<Node> reduced =
                List.of(kernel.shiftedK(), kernel.y().hi(), kernel.y().lo(), proof.shortSlack());
        shortReduction = new Pipeline(kernel.steps(), new Ports(List.of(kernel.x()), List.of(), reduced, reduced));
        sine = evaluation(proof.sine(), true);
        tangent = evaluation(proof.tangent(), false);
        all = new ArrayList<>(reduceArrays.pipelines());
        all.addAll(List.of(shortReduction, sine, tangent));
    }

    /** {@code sinCos} runs the sine twice, so that one must keep its inputs. */
    private Pipeline evaluation(TrigKernel kernel, boolean keepsInputs) {
        Node shiftedK = proof.shortReduction().kernel().shiftedK();
        List<Node> reduced =
                List.of(shiftedK, kernel.residual().hi(), kernel.residual().lo(), kernel.slack());
        List<Node> inputs = new ArrayList<>(reduced);
        inputs.addAll(entries(kernel));
        List<Node> outputs = new ArrayList<>(List.of(kernel.result(), kernel.doubt()));
        if (keepsInputs) {
            outputs.addAll(reduced);
        }
        return new Pipeline(kernel.steps(), new Ports(inputs, List.of(), outputs, List.of()));
    }

    private static List<Node> entries(TrigKernel kernel) {
        return kernel.waves().stream().flatMap(wave -> wave.entry().stream()).toList();
    }

    void addMethods() {
        List<String> out = List.of("{real}[] out");
        implement("sin", out, "out[i] = sin(x[i]);", sines("0", "out"));
        implement("cos", out, "out[i] = cos(x[i]);", sines("QUARTER", "out"));
        implement("tan", out, "out[i] = tan(x[i]);", "tangents(x, out, start, count, " + lanes(tangent) + ");");
        implement(
                "sinCos",
                List.of("{real}[] sin", "{real}[] cos"),
                "{Real}SinCos r = sinCos(x[i]);\nsin[i] = r.sin();\ncos[i] = r.cos();",
                "// The output that is also the input comes last.\n"
                        + sines("sin == x ? QUARTER : 0", "sin == x ? cos : sin") + "\n"
                        + sines("sin == x ? 0 : QUARTER", "sin == x ? sin : cos"));
    }

    private String sines(String turn, String out) {
        return "sines(x, " + turn + ", " + out + ", start, count, " + lanes(sine) + ");";
    }

    private static String lanes(Pipeline pipeline) {
        return ArrayMethods.laneArguments(List.of(pipeline));
    }

    private void implement(String name, List<String> outputs, String each, String evaluate) {
        String chunk = "angles(x, start, count, " + ArrayMethods.laneArguments(all) + ");\n" + evaluate;
        ArrayMethods.implement(members, name, outputs, ArrayMethods.chunked(members, all, each, chunk));
    }

    void addHelpers() {
        addAngles();
        shortReduction.addLoops("shortReduction", members, statements);
        addEvaluation("sine", sine, proof.sine(), true);
        addEvaluation("tangent", tangent, proof.tangent(), false);
    }

    private void addAngles() {
        Node x = proof.shortReduction().kernel().x();
        members.helper(
                "Reduces a chunk. Lanes 0 to 3 then hold the shifted k, yh, yl and the slack.",
                "static void angles({real}[] x, int start, int count, " + ArrayMethods.laneParameters(all) + ")",
                """
                if (Math.abs(x[start]) < TRIG_LIMIT && Math.abs(x[start + count - 1]) < TRIG_LIMIT) {
                    {load}
                    if (Lanes.scaleWithin({x}, count, 1, 0, Math.nextDown(TRIG_LIMIT), {spare})) {
                        {short}
                        return;
                    }
                }
                {reduce}
                {slack}
                """,
                "load",
                ArrayMethods.load(spec.precision(), TYPE, shortReduction.lane(x)),
                "x",
                shortReduction.lane(x),
                "spare",
                Pipeline.lane(TYPE, shortReduction.number(x) == 0 ? 1 : 0),
                "short",
                shortReduction.calls("shortReduction"),
                "reduce",
                reduceArrays.reduceChunk() + gather(),
                "slack",
                spec.rounding() == Rounding.CORRECT
                        ? "Arrays.fill(doubles[3], 0, count, TABLE_SLACK);"
                        : ArrayMethods.load(spec.precision(), TYPE, "doubles[3]") + "\nflagSmall(doubles[3], count);");
        if (spec.rounding() == Rounding.FAITHFUL) {
            members.helper(
                    "Turns inputs into their slack. The scalar method reduces a small input the short way, which may"
                            + " change the last bit, so such an input gets a slack that no sine can reach.",
                    "static void flagSmall(double[] lane, int count)",
                    """
                    for (int i = 0; i < count; i++) {
                        double gap = TRIG_LIMIT - Math.abs(lane[i]);
                        lane[i] = (gap + Math.abs(gap)) * 0x1p200 + TABLE_SLACK;
                    }
                    """);
        }
    }

    /** Brings the reduction's results into the first three lanes of doubles, unless they are there. */
    private String gather() {
        List<Node> results =
                List.of(reduction.shiftedK(), reduction.y().hi(), reduction.y().lo());
        List<String> sources = results.stream().map(reduceArrays::resultLane).toList();
        if (sources.equals(List.of("doubles[0]", "doubles[1]", "doubles[2]"))) {
            return "";
        }
        // The float rounder is a multiple of 2^(n+1), so adding ours leaves k in the low bits.
        String shift = Literals.isFloat(reduction.shiftedK().type()) ? " + ROUNDER" : "";
        return members.dialect()
                .fill("""

                        for (int i = 0; i < count; i++) {
                            double shiftedK = {k}[i]{shift};
                            double yh = {hi}[i];
                            double yl = {lo}[i];
                            doubles[0][i] = shiftedK;
                            doubles[1][i] = yh;
                            doubles[2][i] = yl;
                        }
                        """, "k", sources.get(0), "shift", shift, "hi", sources.get(1), "lo", sources.get(2));
    }

    private void addEvaluation(String name, Pipeline pipeline, TrigKernel kernel, boolean turns) {
        String turn = turns ? "int turn, " : "";
        String lookUp = "lookUp" + (turns ? "Sines" : "Tangents");
        members.helper(
                "The steps of {@code " + name
                        + "At} for a reduced chunk. The scalar method settles what they leave in doubt.",
                "void " + name + "s({real}[] x, " + turn + "{real}[] out, int start, int count, "
                        + ArrayMethods.laneParameters(List.of(pipeline)) + ")",
                """
                {lookUp}(doubles[0], {entries}, count);
                {loops}
                {real}[] results = {results};
                int i = Lanes.nextNonZero({doubts}, 0, count);
                while (i < count) {
                    results[i] = {name}(x[start + i]{turn});
                    i = Lanes.nextNonZero({doubts}, i + 1, count);
                }
                System.arraycopy(results, 0, out, start, count);
                """,
                "lookUp",
                lookUp,
                "entries",
                (turns ? "turn, " : "")
                        + entries(kernel).stream().map(pipeline::lane).collect(Collectors.joining(", ")),
                "loops",
                pipeline.calls(name),
                "results",
                pipeline.lane(kernel.result()),
                "doubts",
                pipeline.lane(kernel.doubt()),
                "name",
                name,
                "turn",
                turns ? ", turn" : "");
        members.helper(
                "",
                "static void " + lookUp + "(double[] shiftedK, " + turn
                        + entries(kernel).stream()
                                .map(part -> "double[] " + part.name())
                                .collect(Collectors.joining(", "))
                        + ", int count)",
                """
                for (int i = 0; i < count; i++) {
                    int k = {k};
                    {lookUp}
                }
                """,
                "k",
                ReduceMethods.lowBits(TYPE, "shiftedK[i]"),
                "lookUp",
                TrigMethods.lookUp(kernel, part -> part + "[i]"));
        pipeline.addLoops(name, members, statements);
    }
}
