package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.TrigKernel;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.proof.TrigProof;
import java.util.ArrayList;
import java.util.List;

/** The array forms of sin, cos and tan. Elements that fail the kernel's test are done again by the scalar method. */
final class TrigArrays {
    private final Members members;
    private final Statements statements;
    private final TrigProof proof;
    private final AngleLoops angles;
    private final Pipeline sine;
    private final Pipeline tangent;

    TrigArrays(Members members, Statements statements, Design design, TrigProof proof) {
        this.members = members;
        this.statements = statements;
        this.proof = proof;
        angles = new AngleLoops(members, statements, design, proof);
        sine = evaluation(proof.sine(), true);
        tangent = evaluation(proof.tangent(), false);
    }

    /** {@code sinCos} runs the sine twice, so that one must keep its inputs. */
    private Pipeline evaluation(TrigKernel kernel, boolean keepsInputs) {
        List<Node> reduced = List.of(
                proof.shortReduction().kernel().shiftedK(),
                kernel.residual().hi(),
                kernel.residual().lo(),
                kernel.slack());
        List<Node> inputs = new ArrayList<>(reduced);
        kernel.waves().forEach(wave -> inputs.addAll(wave.entry()));
        List<Node> outputs = new ArrayList<>(List.of(kernel.result(), kernel.doubt()));
        Loops steps = Loops.of(kernel.steps(), outputs);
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
        String chunk = "angles(x, start, count, " + scratch(angles.pipelines()) + ");\n" + evaluate;
        List<Pipeline> all = new ArrayList<>(angles.pipelines());
        all.addAll(List.of(sine, tangent));
        ArrayMethods.implement(members, name, outputs, ArrayMethods.chunked(members, all, "CHUNK", each, chunk));
    }

    void addHelpers() {
        angles.add();
        addEvaluation("sine", sine, proof.sine(), true);
        addEvaluation("tangent", tangent, proof.tangent(), false);
    }

    private void addEvaluation(String name, Pipeline pipeline, TrigKernel kernel, boolean turns) {
        String k = "int k = "
                + ReduceMethods.lowBits(
                        Precision.DOUBLE, AngleLoops.REDUCED.get(0).element()) + ";\n";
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
                    {result} = {name}({toBits}(input[start + i]){turn});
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
