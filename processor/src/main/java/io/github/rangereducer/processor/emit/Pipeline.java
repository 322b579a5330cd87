package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Loops.Loop;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.Steps;
import io.github.rangereducer.processor.spec.Precision;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Part of a kernel as loops over scratch arrays, called lanes. A lane is reused as soon as its value is dead. */
final class Pipeline {
    /**
     * Which values a pipeline takes and leaves.
     *
     * @param inputs in lanes 0, 1 and so on of their type, unless {@code pinned} says otherwise
     * @param uniform inputs that are the same for a whole chunk
     * @param outputs these may include inputs, which are then left alone
     * @param pinned values that must be in lanes 0, 1 and so on; no two are live at different times
     */
    record Ports(List<Node> inputs, List<Node> uniform, List<Node> outputs, List<Node> pinned) {}

    private final Ports ports;
    private final List<Loop> loops;
    private final Map<Node, Integer> lanes = new LinkedHashMap<>();

    Pipeline(Steps steps, Ports ports) {
        this.ports = ports;
        List<Node> known =
                Stream.concat(ports.inputs().stream(), ports.uniform().stream()).toList();
        loops = Loops.cut(steps.between(known, ports.outputs()), ports.uniform(), ports.outputs(), steps.usesFma());
        allocate();
        pin();
    }

    private void allocate() {
        Set<Node> live = new HashSet<>();
        ports.inputs().forEach(input -> occupy(input, live));
        for (int i = 0; i < loops.size(); i++) {
            Set<Node> needed = new HashSet<>(ports.outputs());
            loops.subList(i + 1, loops.size()).forEach(later -> needed.addAll(later.reads()));
            // A loop loads an element's inputs before it stores, so it can write over what it reads.
            live.retainAll(needed);
            loops.get(i).writes().forEach(value -> occupy(value, live));
        }
    }

    private void occupy(Node value, Set<Node> live) {
        Set<Integer> taken = live.stream()
                .filter(other -> other.type().equals(value.type()))
                .map(this::number)
                .collect(Collectors.toSet());
        int lane = 0;
        while (taken.contains(lane)) {
            lane++;
        }
        lanes.put(value, lane);
        live.add(value);
    }

    /** Renumbers the lanes, so that pipelines which feed each other agree on where their values are. */
    private void pin() {
        for (int i = 0; i < ports.pinned().size(); i++) {
            Node value = ports.pinned().get(i);
            int from = number(value);
            int to = (int) ports.pinned().subList(0, i).stream()
                    .filter(other -> other.type().equals(value.type()))
                    .count();
            lanes.replaceAll((node, lane) ->
                    !node.type().equals(value.type()) ? lane : lane == from ? to : lane == to ? from : lane);
        }
    }

    int number(Node value) {
        return Objects.requireNonNull(lanes.get(value), value.name());
    }

    /** The expression for a value's lane. */
    String lane(Node value) {
        return lane(value.type(), number(value));
    }

    static String lane(Precision type, int number) {
        return Literals.type(type) + "s[" + number + "]";
    }

    /** How many lanes of a type it uses. */
    int width(Precision type) {
        return lanes.entrySet().stream()
                .filter(entry -> entry.getKey().type().equals(type))
                .mapToInt(entry -> entry.getValue() + 1)
                .max()
                .orElse(0);
    }

    /** The calls of its loops, in a method that has {@code count}, the lanes and the uniform inputs. */
    String calls(String name) {
        List<String> calls = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            Stream<String> arguments = Stream.concat(
                    arrays(loops.get(i)).stream().map(this::lane),
                    uniform(loops.get(i)).stream().map(Node::name));
            calls.add(name + (i + 1) + arguments.collect(Collectors.joining(", ", "(", ", count);")));
        }
        return String.join("\n", calls);
    }

    /** Adds a method for each loop. The scalar code has the comments. */
    void addLoops(String name, Members members, Statements statements) {
        for (int i = 0; i < loops.size(); i++) {
            Loop loop = loops.get(i);
            Stream<String> parameters = Stream.concat(
                    arrays(loop).stream().map(node -> Literals.type(node.type()) + "[] " + arrayName(node)),
                    uniform(loop).stream().map(node -> ReduceMethods.declare(List.of(node))));
            List<String> body = new ArrayList<>();
            loop.reads()
                    .forEach(node -> body.add(ReduceMethods.declare(List.of(node)) + " = " + arrayName(node) + "[i];"));
            body.add(statements.print(loop.statements(), false));
            loop.writes().forEach(node -> body.add(arrayName(node) + "[i] = " + node.name() + ";"));
            members.helper(
                    "",
                    "static void " + name + (i + 1) + parameters.collect(Collectors.joining(", ", "(", ", int count)")),
                    """
                    for (int i = 0; i < count; i++) {
                        {body}
                    }
                    """,
                    "body",
                    String.join("\n", body));
        }
    }

    static String arrayName(Node value) {
        return value.name() + "Lane";
    }

    private static List<Node> arrays(Loop loop) {
        return Stream.concat(loop.reads().stream(), loop.writes().stream()).toList();
    }

    private List<Node> uniform(Loop loop) {
        Set<Node> used = new LinkedHashSet<>();
        loop.statements().forEach(statement -> used.addAll(Loops.variablesOf(statement)));
        return ports.uniform().stream().filter(used::contains).toList();
    }
}
