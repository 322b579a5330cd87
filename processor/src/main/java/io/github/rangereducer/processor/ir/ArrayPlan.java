package io.github.rangereducer.processor.ir;

import java.util.List;
import java.util.Optional;

/** How an array form does a chunk of its inputs. However it does, the results have the scalar method's bits. */
public sealed interface ArrayPlan {
    /** By the scalar method alone. */
    Staged ONE_BY_ONE = new Staged(Optional.empty(), List.of());

    /** The first stage that suits the chunk does it, and if none does, the scalar method. */
    record Staged(Optional<Special> special, List<Stage> stages) implements ArrayPlan {}

    /**
     * The table's reduction of one array, which has no doubt and no choice.
     *
     * @param kernel from the scaled input and its row's limbs, to the shifted k and the two parts of the residual
     * @param v the kernel's residual but for the small terms; the rest needs only that, the scaled input and the limbs
     */
    record ByRows(RowTable rows, Kernel kernel, Node v) implements ArrayPlan {}

    /**
     * A chunk of zeros or NaN, say, would be in doubt throughout. One that looks so is done element by element instead.
     * This is for a method of one floating-point array.
     *
     * @param limit inputs below this are special, and so are those that are not finite
     * @param values each output for any x, and quickly for a special one
     */
    record Special(Node x, Node limit, List<Node> values) {}

    /**
     * Vector loops for some inputs.
     *
     * @param suits the stage is chosen for a chunk that meets all of these
     * @param angles reduces the chunk first, for passes that take an angle
     * @param runs together they write each output, in order
     */
    record Stage(List<Mostly> suits, Optional<Angles> angles, List<Run> runs) {}

    /**
     * Most of a sample of an input is below a limit in size. This only chooses between proved paths.
     *
     * @param input the index of a floating-point parameter of the method
     * @param limit of that parameter's type
     */
    record Mostly(int input, Node limit) {}

    /** A pass for plain loops and one for the Vector API, which are mostly the same, with values for their uniform inputs. */
    record Run(Pass pass, Pass onVectors, List<Node> arguments) {}

    /** An element is in doubt unless |x| is below the limit. For a floating-point x, a power of two costs least. */
    record Limit(Node x, Node limit) {}

    /**
     * A fast kernel for each element, and a slower path for the elements that it leaves in doubt.
     *
     * @param inputs the element of each input array: a double, a float or a long
     * @param angle if the kernel does not read those, the inputs that stand for an angle: the shifted k, yh, yl and the
     *     slack
     * @param uniforms inputs that are the same for every element
     * @param leastX if present, a smaller first input is in doubt too, since the scalar method takes another kernel
     * @param results floating-point values, which stand if every limit and every test holds
     * @param tests comparisons
     * @param settled each result by the slower path, from the inputs and the uniforms; it must have the scalar method's
     *     bits for any element, since a loop may doubt more than the tests do
     */
    record Pass(
            String name,
            String doc,
            List<Node> inputs,
            List<Node> angle,
            List<Node> uniforms,
            List<Limit> limits,
            Optional<Node> leastX,
            List<Node> results,
            List<Node> tests,
            List<Node> settled) {}

    /**
     * Reduces a chunk of one floating-point array to angles, by the short reduction or by the table.
     *
     * @param x the element, as a double
     * @param shortAngle the shifted k, yh, yl and the slack, for an x below the limit
     * @param matchesScalar whether each input must take the reduction that the scalar method gives it, because the
     *     choice can change a result's last bit
     */
    record Angles(Node x, Node limit, List<Node> shortAngle, ByRows byTable, Node tableSlack, boolean matchesScalar) {}
}
