package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.Pair;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.kernel.RowGuessKernel;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.proof.TrigProof;
import io.github.rangereducer.processor.spec.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.stream.Stream;

/** The array forms of {@code reduce} and {@code reduceInSteps}. */
final class ReduceArrays {
    /** The two ways to compute one method's results for a chunk. Both leave them in the same lanes. */
    private record Route(String name, ReductionKernel kernel, Pair result, Pipeline oneRow, Pipeline mixedRows) {}

    private final Members members;
    private final Statements statements;
    private final Design design;
    private final Spec spec;
    private final Precision type;

    private final RowGuessKernel guess;
    private final Route reduce;
    private final Route inSteps;

    /** The one that sin, cos and tan take. */
    private final Route forTrig;

    ReduceArrays(Members members, Statements statements, Design design, Design.Variant variant) {
        this.members = members;
        this.statements = statements;
        this.design = design;
        this.spec = design.spec();
        this.type = spec.arithmetic();

        guess = RowGuessKernel.of(type, design.table().shape().firstExponent());
        ReductionKernel kernel = variant.reduction().kernel();
        reduce = route("reduce", kernel, kernel.y());
        inSteps = route("reduceInSteps", kernel, kernel.u());
        forTrig = variant.trig()
                .map(TrigProof::tableReduction)
                .filter(other -> other.options().rough())
                .map(rough -> route("roughly", rough, rough.y()))
                .orElse(reduce);
    }

    private Route route(String name, ReductionKernel kernel, Pair result) {
        boolean fma = kernel.steps().usesFma();
        List<Node> outputs = List.of(kernel.shiftedK(), result.hi(), result.lo());
        List<Node> steps = kernel.steps().between(List.of(), outputs);
        Loops guessed = new Loops(
                concat(guess.steps().between(List.of(), List.of(guess.fit())), steps),
                concat(List.of(guess.factor(), guess.least()), kernel.usedLimbs()),
                fma);
        List<Node> withFit = concat(outputs, List.of(guess.fit()));
        return new Route(
                name,
                kernel,
                result,
                new Pipeline(guessed, List.of(guess.x()), withFit).pin(withFit),
                new Pipeline(
                                new Loops(steps, List.of(), fma),
                                concat(List.of(kernel.xr()), kernel.usedLimbs()),
                                outputs)
                        .pin(outputs));
    }

    private static List<Node> concat(List<Node> first, List<Node> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Those that {@link #reduceChunk} runs. */
    List<Pipeline> pipelines() {
        return List.of(forTrig.oneRow(), forTrig.mixedRows());
    }

    /** Reduces a chunk without storing k, and leaves the results in the lanes that {@link #resultLanes} lists. */
    String reduceChunk() {
        String arguments =
                "(input, start, count, " + ArrayMethods.scratchArguments(ArrayMethods.types(pipelines())) + ")";
        return "if (!" + forTrig.name() + "OneRow" + arguments + " || !allFit(" + Lane.array(type) + ", count)) {\n    "
                + forTrig.name() + "MixedRows" + arguments + ";\n}";
    }

    /** Of the shifted k, yh and yl. */
    List<Lane> resultLanes() {
        return Stream.of(
                        forTrig.kernel().shiftedK(),
                        forTrig.result().hi(),
                        forTrig.result().lo())
                .map(forTrig.mixedRows()::lane)
                .toList();
    }

    void addMethods() {
        for (Route route : List.of(reduce, inSteps)) {
            List<Pipeline> pipelines = List.of(route.oneRow(), route.mixedRows());
            String chunk = members.dialect()
                    .fill(
                            """
                            if (!{name}OneRow(x, start, count, {scratch}) || !storeSteps({array}, k, start, count)) {
                                {name}MixedRows(x, start, count, {scratch});
                                storeSteps({array}, k, start, count);
                            }
                            {hi}
                            {lo}
                            """,
                            "name",
                            route.name(),
                            "scratch",
                            ArrayMethods.scratchArguments(ArrayMethods.types(pipelines)),
                            "array",
                            Lane.array(type),
                            "hi",
                            route.mixedRows().lane(route.result().hi()).store("hi"),
                            "lo",
                            route.mixedRows().lane(route.result().lo()).store("lo"));
            String each =
                    "{Real}Reduction r = " + route.name() + "(x[i]);\nk[i] = r.k();\nhi[i] = r.hi();\nlo[i] = r.lo();";
            ArrayMethods.implement(
                    members,
                    route.name(),
                    List.of("int[] k", "{real}[] hi", "{real}[] lo"),
                    ArrayMethods.chunked(members, pipelines, each, chunk));
        }
    }

    void addHelpers() {
        addRoute(reduce);
        addRoute(inSteps);
        if (forTrig.kernel().options().rough()) {
            addRoute(forTrig);
        }
        members.helper(
                "The row of a chunk's ends and middle, or -1 if they differ or the row's scale factor would be subnormal.",
                "static int guessRow({real}[] input, int start, int count)",
                """
                int row = rowOf({Real}.{real}ToRaw{Bits}Bits(input[start]));
                boolean alike = row == rowOf({Real}.{real}ToRaw{Bits}Bits(input[start + count / 2]))
                        && row == rowOf({Real}.{real}ToRaw{Bits}Bits(input[start + count - 1]));
                return alike && row <= {lastRow} ? row : -1;
                """,
                "lastRow",
                -type.emin() / spec.m());
        String store = "k[start + i] = "
                + ReduceMethods.lowBits(type, resultLanes().get(0).element()) + " & STEP_MASK;\n";
        addFitCheck(
                "Stores k, and tells whether every element fitted the guessed row.",
                "storeSteps",
                "int[] k, int start, ",
                store);
        if (spec.trig()) {
            addFitCheck("Whether every element fitted the guessed row.", "allFit", "", "");
        }
    }

    private void addFitCheck(String doc, String name, String parameters, String alongside) {
        boolean isFloat = Literals.isFloat(type);
        String bits = isFloat ? "Float.floatToRawIntBits(" : "Double.doubleToRawLongBits(";
        members.helper(
                doc,
                "static boolean " + name + "(" + ArrayMethods.scratchParameters(List.of(type)) + ", " + parameters
                        + "int count)",
                """
                {type} signs = 0;
                {loop}
                return signs >= 0;
                """,
                "type",
                isFloat ? "int" : "long",
                "loop",
                ArrayMethods.eachInChunk(alongside + "signs |= " + bits
                        + reduce.oneRow().lane(guess.fit()).element() + ");"));
    }

    private void addRoute(Route route) {
        String parameters = "({real}[] input, int start, int count, "
                + ArrayMethods.scratchParameters(ArrayMethods.types(List.of(route.mixedRows()))) + ")";
        String lookUp = "{bits} bits = {Real}.{real}ToRaw{Bits}Bits(input[start + i]);\nint row = rowOf(bits);\n"
                + route.mixedRows().lane(route.kernel().xr()).element() + " = scale(bits, row);\n"
                + ReduceMethods.loadRow(
                        spec,
                        route.kernel(),
                        limb -> route.mixedRows().lane(limb).element());
        members.helper(
                "Runs the steps of {@code " + route.name()
                        + "} on a chunk that seems to lie in one row, with no look-ups."
                        + " Returns false if it does not seem so.",
                "static boolean " + route.name() + "OneRow" + parameters,
                """
                int row = guessRow(input, start, count);
                if (row < 0) {
                    return false;
                }
                {type} factor = Math.scalb({one}, -{m} * row);
                {type} least = row == 0 ? 0 : {least};
                {limbs}
                {load}
                {loops}
                return true;
                """,
                "type",
                Literals.type(type),
                "one",
                Literals.isFloat(type) ? "1.0f" : "1.0",
                "m",
                spec.m(),
                "least",
                Literals.of(type, Math.scalb(1.0, design.table().shape().firstExponent() - spec.m())),
                "limbs",
                ReduceMethods.loadRow(spec, route.kernel(), limb -> ReduceMethods.declare(List.of(limb))),
                "load",
                route.oneRow().lane(guess.x()).load(spec.precision()),
                "loops",
                route.oneRow().print(statements));
        members.helper(
                "Runs them on any chunk. Look-ups do not vectorise, so they have a loop of their own.",
                "static void " + route.name() + "MixedRows" + parameters,
                ArrayMethods.eachInChunk(lookUp) + "\n" + route.mixedRows().print(statements));
    }
}
