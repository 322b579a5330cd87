package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Loops.Loop;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.Pair;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.kernel.RowGuessKernel;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reduces inputs that all lie in one row of the table, as neighbours in an array often do. That needs no look-ups. */
final class OneRowLoops {
    /** Two loops that do it all, with only v and k passed between them. So the outputs can be the scratch. */
    record Halves(Loop first, Loop second) {}

    private final Members members;
    private final Statements statements;
    private final Spec spec;
    private final Precision type;
    private final ReductionKernel kernel;
    private final Pair result;
    private final int leastExponent;
    private final RowGuessKernel guess;

    OneRowLoops(Members members, Statements statements, Design design, ReductionKernel kernel, Pair result) {
        this.members = members;
        this.statements = statements;
        this.spec = design.spec();
        this.type = spec.arithmetic();
        this.kernel = kernel;
        this.result = result;
        int limitExponent = design.table().shape().firstExponent();
        leastExponent = limitExponent - spec.m();
        guess = RowGuessKernel.of(
                type, leastExponent, limitExponent, kernel.steps().usesFma());
    }

    /** Cuts loops for scratch memory. They leave their results in the same lanes as {@link MixedRowLoops}. */
    Pipeline cutForScratch() {
        List<Node> outputs = List.of(kernel.shiftedK(), result.hi(), result.lo(), guess.misfit());
        Loops loops = loops(guessSteps(guess.misfit()), kernel.steps().between(List.of(), outputs));
        return new Pipeline(loops, List.of(guess.x()), outputs).pin(outputs);
    }

    void addInScratch(String name, String scalarName, Pipeline pipeline) {
        Lane misfits = pipeline.lane(guess.misfit());
        members.helper(
                "Runs the steps of {@code " + scalarName
                        + "} on a chunk with no look-ups. Returns false unless it lies in one row.",
                "static boolean " + name + "OneRow({real}[] input, int start, int count, "
                        + ArrayMethods.scratchParameters(ArrayMethods.types(List.of(pipeline))) + ")",
                """
                int row = guessRow(input, start, start + count);
                if (row < 0) {
                    return false;
                }
                {row}
                {load}
                {loops}
                return Lanes.nextNonZero({array}, {misfits}, 0, count) == count;
                """,
                "row",
                loadRow(),
                "load",
                pipeline.lane(guess.x()).load(spec.precision()),
                "loops",
                pipeline.print(statements),
                "array",
                Lane.array(type),
                "misfits",
                misfits.offset());
    }

    /** Empty if the steps need more loops, or a wider type than the outputs'. */
    Optional<Halves> cutForOutputs() {
        if (spec.isWide()) {
            return Optional.empty();
        }
        List<Loop> first = firstHalf();
        List<Loop> second = secondHalf();
        return first.size() == 1 && second.size() == 1
                ? Optional.of(new Halves(first.get(0), second.get(0)))
                : Optional.empty();
    }

    private List<Loop> firstHalf() {
        List<Node> steps = new ArrayList<>(kernel.steps().between(List.of(), List.of(kernel.v())));
        steps.add(steps.indexOf(kernel.shiftedK()) + 1, guess.checkedK());
        return loops(guessSteps(guess.misfit()), steps).cut(List.of(kernel.v(), guess.checkedK()));
    }

    private List<Loop> secondHalf() {
        return loops(guessSteps(guess.xr()), kernel.steps().between(List.of(kernel.v()), result.nodes()))
                .cut(result.nodes());
    }

    void addInOutputs(String name, Halves halves) {
        members.helper(
                "Runs the steps of {@code " + name + "} with no look-ups and no copies. Returns false, with the outputs"
                        + " unfinished, unless the inputs lie in one row and are no output themselves.",
                "static boolean " + name + "OneRow({real}[] input, int[] steps, {real}[] hi, {real}[] lo, int start,"
                        + " int end)",
                """
                int row = guessRow(input, start, end);
                if (row < 0 || input == hi || input == lo) {
                    return false;
                }
                {row}
                {first}
                // An input outside the row makes its checked k negative or NaN.
                if (!ShiftedSteps.read(lo, steps, STEP_MASK, start, end)) {
                    return false;
                }
                {second}
                return true;
                """,
                "row",
                loadRow(),
                "first",
                print(halves.first(), Map.of(guess.x(), "input", kernel.v(), "hi", guess.checkedK(), "lo")),
                "second",
                print(
                        halves.second(),
                        Map.of(guess.x(), "input", kernel.v(), "hi", result.hi(), "hi", result.lo(), "lo")));
    }

    private String print(Loop loop, Map<Node, String> arrays) {
        return eachInRange(loop.body(statements, value -> Objects.requireNonNull(arrays.get(value)) + "[i]"));
    }

    private static String eachInRange(String body) {
        return "for (int i = start; i < end; i++) {\n" + body.indent(4) + "}";
    }

    /** What the methods above call. */
    void addGuess() {
        members.helper(
                "The row of a chunk's ends and middle, or -1 if they differ or the row's scale factor would be subnormal.",
                "static int guessRow({real}[] input, int start, int end)",
                """
                int row = rowOf({toBits}(input[start]));
                boolean alike = row == rowOf({toBits}(input[(start + end) >>> 1]))
                        && row == rowOf({toBits}(input[end - 1]));
                return alike && row <= {lastRow} ? row : -1;
                """,
                "lastRow",
                -type.emin() / spec.m());
    }

    /** With no branch or loop, after which C2 would not vectorise the larger loops. */
    private String loadRow() {
        String name = Literals.type(type);
        return name + " factor = "
                + (Literals.isFloat(type) ? "Float.intBitsToFloat((" : "Double.longBitsToDouble((long) (")
                + type.emax() + " - " + spec.m() + " * row) << " + (type.p() - 1)
                + "); // 2^(-" + spec.m() + " row)\n"
                + name + " least = Math.min(row, 1) * " + Literals.of(type, Math.scalb(1.0, leastExponent)) + ";\n"
                + ReduceMethods.loadRow(spec, kernel, limb -> ReduceMethods.declare(List.of(limb)));
    }

    private List<Node> guessSteps(Node output) {
        return guess.steps().between(List.of(), List.of(output));
    }

    private Loops loops(List<Node> guessSteps, List<Node> rest) {
        return new Loops(
                concat(guessSteps, rest),
                concat(List.of(guess.factor(), guess.least()), kernel.usedLimbs()),
                kernel.steps().usesFma());
    }

    private static List<Node> concat(List<Node> first, List<Node> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
