package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.CodyWaiteKernel;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.TrigKernel;
import io.github.rangereducer.processor.proof.TrigProof;
import io.github.rangereducer.processor.spec.Precision;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The array forms of sin, cos and tan. Elements that fail the kernel's test are done again by the scalar method. */
final class TrigArrays {
    private static final Precision TYPE = Precision.DOUBLE;

    /** Between the reduction and the kernel, these hold the shifted k, yh, yl and the slack. */
    private static final List<Lane> REDUCED =
            IntStream.range(0, 4).mapToObj(number -> new Lane(TYPE, number)).toList();

    private final Members members;
    private final Statements statements;
    private final Spec spec;
    private final TrigProof proof;
    private final ReduceArrays reduceArrays;
    private final CodyWaiteKernel shortKernel;
    private final Pipeline shortReduction;
    private final Pipeline sine;
    private final Pipeline tangent;
    private final List<Pipeline> all;

    TrigArrays(Members members, Statements statements, Spec spec, TrigProof proof, ReduceArrays reduceArrays) {
        this.members = members;
        this.statements = statements;
        this.spec = spec;
        this.proof = proof;
        this.reduceArrays = reduceArrays;
        shortKernel = proof.shortReduction().kernel();
        List<Node> reduced = List.of(
                shortKernel.shiftedK(),
                shortKernel.y().hi(),
                shortKernel.y().lo(),
                proof.shortSlack().anyX());
        Loops steps = new Loops(
                shortKernel.steps().between(List.of(), reduced),
                List.of(),
                shortKernel.steps().usesFma());
        shortReduction = new Pipeline(steps, List.of(shortKernel.x()), reduced).pin(reduced);
        sine = evaluation(proof.sine(), true);
        tangent = evaluation(proof.tangent(), false);
        all = new ArrayList<>(reduceArrays.pipelines());
        all.addAll(List.of(shortReduction, sine, tangent));
    }

    /** {@code sinCos} runs the sine twice, so that one must keep its inputs. */
    private Pipeline evaluation(TrigKernel kernel, boolean keepsInputs) {
        List<Node> reduced = List.of(
                shortKernel.shiftedK(),
                kernel.residual().hi(),
                kernel.residual().lo(),
                kernel.slack());
        List<Node> inputs = new ArrayList<>(reduced);
        kernel.waves().forEach(wave -> inputs.addAll(wave.entry()));
        List<Node> outputs = new ArrayList<>(List.of(kernel.result(), kernel.doubt()));
        Loops steps = new Loops(
                kernel.steps().between(List.of(), outputs),
                List.of(),
                kernel.steps().usesFma());
        if (keepsInputs) {
            outputs.addAll(reduced);
        }
        return new Pipeline(steps, inputs, outputs);
    }

    void addMethods() {
        List<String> out = List.of("{real}[] out");
        implement("sin", out, "out[i] = sin(x[i]);", sines("0", "out"));
        implement("cos", out, "out[i] = cos(x[i]);", sines("QUARTER", "out"));
        implement(
                "tan",
                out,
                "out[i] = tan(x[i]);",
                "tangents(x, out, start, count, " + scratch(List.of(tangent)) + ");");
        implement(
                "sinCos",
                List.of("{real}[] sin", "{real}[] cos"),
                "{Real}SinCos r = sinCos(x[i]);\nsin[i] = r.sin();\ncos[i] = r.cos();",
                "// The output that is also the input comes last.\n"
                        + sines("sin == x ? QUARTER : 0", "sin == x ? cos : sin") + "\n"
                        + sines("sin == x ? 0 : QUARTER", "sin == x ? sin : cos"));
    }

    private String sines(String turn, String out) {
        return "sines(x, " + turn + ", " + out + ", start, count, " + scratch(List.of(sine)) + ");";
    }

    private static String scratch(List<Pipeline> pipelines) {
        return ArrayMethods.scratchArguments(ArrayMethods.types(pipelines));
    }

    private void implement(String name, List<String> outputs, String each, String evaluate) {
        String chunk = "angles(x, start, count, " + scratch(all) + ");\n" + evaluate;
        ArrayMethods.implement(members, name, outputs, ArrayMethods.chunked(members, all, each, chunk));
    }

    void addHelpers() {
        addAngles();
        addEvaluation("sine", sine, proof.sine(), true);
        addEvaluation("tangent", tangent, proof.tangent(), false);
    }

    private void addAngles() {
        members.helper(
                "Reduces a chunk, the short way if a sample of it is small. The first four lanes of doubles then hold the"
                        + " shifted k, yh, yl and the slack. An element that took the wrong way gets a slack that fails its test.",
                "static void angles({real}[] input, int start, int count, "
                        + ArrayMethods.scratchParameters(ArrayMethods.types(all)) + ")",
                """
                int sampled = 0;
                while (sampled < count && Math.abs(input[start + sampled]) < TRIG_LIMIT) {
                    sampled += 23;
                }
                if (sampled >= count) {
                    {load}
                    {short}
                    return;
                }
                {reduce}
                {slack}
                """,
                "load",
                shortReduction.lane(shortKernel.x()).load(spec.precision()),
                "short",
                shortReduction.print(statements),
                "reduce",
                reduceArrays.reduceChunk() + gather(),
                "slack",
                tableSlack());
    }

    private String tableSlack() {
        Lane slack = REDUCED.get(3);
        if (spec.rounding() == Rounding.CORRECT) {
            return "Arrays.fill(doubles, " + slack.offset() + ", " + slack.offset() + " + count, TABLE_SLACK);";
        }
        return "// The scalar method reduces a small x the short way, which may change the last bit. No sine reaches its slack.\n"
                + slack.load(spec.precision()) + "\n"
                + ArrayMethods.eachInChunk("double gap = TRIG_LIMIT - Math.abs(" + slack.element() + ");\n"
                        + slack.element() + " = (gap + Math.abs(gap)) * 0x1p200 + TABLE_SLACK;");
    }

    /** Brings the reduction's results into the lanes of doubles, unless they are there. */
    private String gather() {
        List<String> moves = new ArrayList<>();
        for (int i = 0; i < reduceArrays.resultLanes().size(); i++) {
            Lane source = reduceArrays.resultLanes().get(i);
            if (!source.equals(REDUCED.get(i))) {
                // The float rounder is a multiple of 2^(n+1), so adding ours leaves k in the low bits.
                moves.add(REDUCED.get(i).element() + " = " + source.element() + (i == 0 ? " + ROUNDER;" : ";"));
            }
        }
        return moves.isEmpty() ? "" : "\n" + ArrayMethods.eachInChunk(String.join("\n", moves));
    }

    private void addEvaluation(String name, Pipeline pipeline, TrigKernel kernel, boolean turns) {
        String k = "int k = " + ReduceMethods.lowBits(TYPE, REDUCED.get(0).element()) + ";\n";
        members.helper(
                "The steps of {@code " + name
                        + "At} for a reduced chunk. The scalar method settles what they leave in doubt.",
                "void " + name + "s({real}[] input, " + (turns ? "int turn, " : "")
                        + "{real}[] out, int start, int count, "
                        + ArrayMethods.scratchParameters(ArrayMethods.types(List.of(pipeline))) + ")",
                """
                {lookUp}
                {loops}
                int i = Lanes.nextNonZero(doubles, {doubts}, 0, count);
                while (i < count) {
                    {result} = {name}(input[start + i]{turn});
                    i = Lanes.nextNonZero(doubles, {doubts}, i + 1, count);
                }
                {store}
                """,
                "lookUp",
                ArrayMethods.eachInChunk(k
                        + TrigMethods.lookUp(kernel, part -> pipeline.lane(part).element())),
                "loops",
                pipeline.print(statements),
                "result",
                pipeline.lane(kernel.result()).element(),
                "doubts",
                pipeline.lane(kernel.doubt()).offset(),
                "name",
                name,
                "turn",
                turns ? ", turn" : "",
                "store",
                pipeline.lane(kernel.result()).store("out"));
    }
}
