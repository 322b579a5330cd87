package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Routine;
import java.util.List;

/** Prints routines as private methods. */
final class RoutineSource {
    private RoutineSource() {}

    /** The routine's name in this class. It is printed on first use, if its arithmetic was proved. */
    static String name(Unit unit, Routine routine) {
        return unit.members().once(routine, Members.Section.SCALAR_HELPERS, routine.name(), name -> {
            Block body = new Block(unit, true);
            String parameters = body.parameters(routine.parameters());
            for (Routine.Exit exit : routine.exits()) {
                unit.variant().proofs()
                        .requireProved(Graph.concat(exit.conditions(), exit.tests(), List.of(exit.value())));
                print(body, exit, 0);
            }
            String declaration = unit.helper() + unit.names().type(routine.type()) + " " + name;
            return Members.method(routine.doc(), declaration + "(" + parameters + ")", body.toString());
        });
    }

    /** From the condition at this index on. Conditions that need no statement between them share an {@code if}. */
    private static void print(Block block, Routine.Exit exit, int from) {
        List<Node> conditions = exit.conditions();
        if (from < conditions.size()) {
            block.declare(List.of(conditions.get(from)));
            int to = from + 1;
            while (to < conditions.size() && block.has(conditions.get(to))) {
                to++;
            }
            String condition = block.condition(conditions.subList(from, to));
            Block inner = block.inner();
            print(inner, exit, to);
            block.line(Prose.block("if (" + condition + ")", inner.toString()));
            return;
        }
        block.declare(Graph.concat(exit.tests(), List.of(exit.value())));
        String condition = block.condition(exit.tests());
        String result = "return " + block.value(exit.value()) + ";";
        block.line(condition.isEmpty() ? result : Prose.block("if (" + condition + ")", result));
    }
}
