package io.github.rangereducer.processor.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A public scalar method, and how its array forms work. One that gives a record also has a form that writes the
 * record's last two components to an array, and returns any other.
 *
 * @param result what it computes, for its Javadoc, as in "the sine of 2 pi x / period"
 * @param parameters the array forms take an array for each; a parameter's comment, if it has one, describes it
 * @param outputs the names of the array forms' outputs, one for each part of the value; none if there are no such forms
 */
public record Offered(
        String name, String result, List<Node> parameters, Node value, List<String> outputs, ArrayPlan arrays) {
    /** Whether it takes a long, or a pair. */
    public boolean isWide() {
        Node first = parameters.get(0);
        return !value.type().equals(Type.VOID)
                && (first.type().equals(Type.LONG) || first.name().equals("hi"));
    }

    public List<Type> types() {
        return parameters.stream().map(Node::type).toList();
    }

    /** Whether it throws for a long that no value of the format equals. */
    public boolean refusesSomeLongs() {
        return types().contains(Type.LONG) && refusesSomeLongs(value);
    }

    /** The same of any value, through all the routines that it calls. */
    public static boolean refusesSomeLongs(Node value) {
        return convertsOrThrows(value, new HashSet<>());
    }

    private static boolean convertsOrThrows(Node node, Set<Object> seen) {
        if (!seen.add(node)) {
            return false;
        }
        List<Node> reached = new ArrayList<>(node.operands());
        if (node.op() == Op.CALL && node.target() instanceof Routine routine && seen.add(routine)) {
            routine.exits()
                    .forEach(exit ->
                            reached.addAll(Graph.concat(exit.conditions(), exit.tests(), List.of(exit.value()))));
        } else if (node.op() == Op.CALL
                && node.target() instanceof SupportCall call
                && call.owner().equals("Longs")) {
            return Set.of("toDouble", "toFloat").contains(call.method());
        }
        return reached.stream().anyMatch(next -> convertsOrThrows(next, seen));
    }
}
