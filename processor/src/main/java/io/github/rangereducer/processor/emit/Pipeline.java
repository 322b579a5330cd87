package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Loops.Loop;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.number.Precision;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Statements as loops over lanes. A lane is reused as soon as its value is dead. */
final class Pipeline {
    private final List<Loop> loops;
    private final Map<Node, Lane> lanes = new HashMap<>();

    /**
     * Gives the inputs the lanes 0, 1 and so on of their type.
     *
     * @param outputs these may include inputs, which are then left alone
     */
    Pipeline(Loops statements, List<Node> inputs, List<Node> outputs) {
        loops = statements.cut(outputs);
        Set<Node> live = new HashSet<>();
        inputs.forEach(input -> occupy(input, live));
        for (int i = 0; i < loops.size(); i++) {
            Set<Node> needed = new HashSet<>(outputs);
            loops.subList(i + 1, loops.size()).forEach(later -> needed.addAll(later.reads()));
            // A loop loads an element's inputs before it stores, so it can write over what it reads.
            live.retainAll(needed);
            loops.get(i).writes().forEach(value -> occupy(value, live));
        }
    }

    private void occupy(Node value, Set<Node> live) {
        // Comparing whole lanes would link a record's equals, which is slow in a cold JVM.
        List<Integer> taken = live.stream()
                .map(this::lane)
                .filter(lane -> lane.type().equals(value.type()))
                .map(Lane::number)
                .toList();
        int number = 0;
        while (taken.contains(number)) {
            number++;
        }
        lanes.put(value, new Lane(value.type(), number));
        live.add(value);
    }

    /** Renumbers the lanes so that these outputs get 0, 1 and so on of their type, where later code expects them. */
    Pipeline pin(List<Node> outputs) {
        Map<Precision, Integer> counts = new HashMap<>();
        for (Node output : outputs) {
            Lane from = lane(output);
            Lane to = new Lane(output.type(), counts.merge(output.type(), 1, Integer::sum) - 1);
            lanes.replaceAll((node, lane) -> lane.equals(from) ? to : lane.equals(to) ? from : lane);
        }
        return this;
    }

    /** Renumbers the lanes so that the first few are left alone. */
    Pipeline after(int taken) {
        lanes.replaceAll((node, lane) -> new Lane(lane.type(), lane.number() + taken));
        return this;
    }

    /**
     * The loops, for a method that has {@code count}, the scratch arrays and the uniform inputs. Together in one method
     * they are too large to be inlined, and JDK 17 vectorises them less reliably when they are.
     */
    String print(Statements statements) {
        return loops.stream()
                .map(loop -> ArrayMethods.eachInChunk(
                        loop.body(statements, value -> lane(value).element())))
                .collect(Collectors.joining("\n"));
    }

    Lane lane(Node value) {
        return Objects.requireNonNull(lanes.get(value), value.name());
    }

    /** How many lanes of a type it uses. */
    int width(Precision type) {
        return lanes.values().stream()
                .filter(lane -> lane.type().equals(type))
                .mapToInt(lane -> lane.number() + 1)
                .max()
                .orElse(0);
    }
}
