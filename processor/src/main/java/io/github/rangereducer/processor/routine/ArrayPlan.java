package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.kernel.Reduction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How an array form does a chunk of its input. However it does, the results have the scalar method's bits. */
public sealed interface ArrayPlan {
    /** The values that the plan's own kernels give. */
    default List<Node> values() {
        List<Node> values = new ArrayList<>();
        for (Stage stage : this instanceof Staged staged ? staged.stages() : List.<Stage>of()) {
            for (Run run : stage.runs()) {
                values.addAll(Graph.concat(run.pass().results(), run.pass().tests()));
            }
        }
        return values;
    }

    /** The first stage that suits the chunk does it, and if none does, the scalar method. */
    record Staged(Optional<Special> special, List<Stage> stages) implements ArrayPlan {
        static final Staged NONE = new Staged(Optional.empty(), List.of());
    }

    /**
     * A chunk of zeros or NaN, say, would be in doubt throughout. One that looks so is done element by element instead.
     *
     * @param limit inputs below this are special, and so are those that are not finite
     * @param values each output for any x, and quickly for a special one
     */
    record Special(Node x, Node limit, List<Node> values) {}

    /** A limit on |x|, with the node that holds x in the kernel's type. */
    record Limit(Node x, Node limit) {}

    /** The table's reduction, which has no doubt and no choice. */
    record ByRows(Reduction kernel, Pair result) implements ArrayPlan {}

    /**
     * Vector loops for some inputs.
     *
     * @param limit the stage suits a chunk whose inputs are mostly below this; without one, it suits any
     * @param angles reduces the chunk first, for passes that take an angle
     * @param runs together they write each output, in order
     */
    record Stage(Optional<Node> limit, Optional<Angles> angles, List<Run> runs) {}

    /** A pass, with values for its uniform inputs. */
    record Run(Pass pass, List<Node> arguments) {}

    /**
     * A fast kernel for each element, and a slower path for the elements that it leaves in doubt.
     *
     * @param x the element, in the array's type
     * @param angle if the kernel takes no x, the inputs that stand for an angle: the shifted k, yh, yl and the slack
     * @param uniforms inputs that are the same for every element
     * @param limit if present, an x of this size or more is in doubt too
     * @param leastX if present, so is a smaller x, for which the scalar method would take another kernel
     * @param settled each result by the slower path, from x and the uniforms
     */
    record Pass(
            String name,
            String doc,
            Node x,
            List<Node> angle,
            List<Node> uniforms,
            Optional<Limit> limit,
            Optional<Node> leastX,
            List<Node> results,
            List<Node> tests,
            List<Node> settled) {}

    /**
     * Reduces a chunk to angles, by the short reduction or by the table.
     *
     * @param shortAngle the shifted k, yh, yl and the slack, for an x below the limit
     * @param matchesScalar whether each input must take the reduction that the scalar method gives it, because the
     *     choice can change a result's last bit
     */
    record Angles(
            Node x, Node limit, List<Node> shortAngle, Reduction byTable, Node tableSlack, boolean matchesScalar) {}
}
