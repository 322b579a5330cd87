package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Loops.Loop;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.spec.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A method for each distinct loop of the pipelines. The scalar code has the comments. */
final class LoopMethods {
    private record Definition(String parameters, String body) {}

    private final Statements statements;
    private final Map<Definition, String> names = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    LoopMethods(Statements statements) {
        this.statements = statements;
    }

    /** The calls that run a pipeline, in a method that has {@code count}, the scratch arrays and the uniform inputs. */
    String calls(String name, Pipeline pipeline) {
        List<String> calls = new ArrayList<>();
        for (Loop loop : pipeline.loops()) {
            List<Precision> types = Stream.concat(loop.reads().stream(), loop.writes().stream())
                    .map(Node::type)
                    .distinct()
                    .toList();
            List<String> parameters = new ArrayList<>(List.of(ArrayMethods.scratchParameters(types)));
            List<String> arguments = new ArrayList<>(List.of(ArrayMethods.scratchArguments(types)));
            for (Node uniform : loop.uniform()) {
                parameters.add(ReduceMethods.declare(List.of(uniform)));
                arguments.add(uniform.name());
            }
            String method = names.computeIfAbsent(
                    new Definition(String.join(", ", parameters), body(pipeline, loop)),
                    definition -> name + counts.merge(name, 1, Integer::sum));
            calls.add(method + "(" + String.join(", ", arguments) + ", count);");
        }
        return String.join("\n", calls);
    }

    private String body(Pipeline pipeline, Loop loop) {
        List<String> lines = new ArrayList<>();
        for (Node read : loop.reads()) {
            lines.add(ReduceMethods.declare(List.of(read)) + " = "
                    + pipeline.lane(read).element() + ";");
        }
        lines.add(statements.print(loop.statements(), false));
        for (Node write : loop.writes()) {
            lines.add(pipeline.lane(write).element() + " = " + write.name() + ";");
        }
        return ArrayMethods.eachInChunk(String.join("\n", lines));
    }

    void addTo(Members members) {
        names.forEach((definition, name) -> members.helper(
                "", "static void " + name + "(" + definition.parameters() + ", int count)", definition.body()));
    }
}
