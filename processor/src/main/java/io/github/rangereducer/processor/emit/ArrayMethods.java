package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What every array method has: the two overloads, the argument checks, and the walk over chunks. */
final class ArrayMethods {
    private static final List<Precision> TYPES = List.of(Precision.DOUBLE, Precision.FLOAT);

    private ArrayMethods() {}

    /** Implements both overloads. Each output is a declaration such as {@code int[] k}. */
    static void implement(Members members, String name, List<String> outputs, String body, Object... arguments) {
        List<String> names = outputs.stream()
                .map(output -> output.substring(output.indexOf(' ') + 1))
                .toList();
        String signature = "void " + name + "({real}[] x, " + String.join(", ", outputs);
        members.implement(
                signature + ")",
                names.stream()
                                .map(output -> "Lanes.checkLength(x.length, " + output + ".length);\n")
                                .collect(Collectors.joining())
                        + name + "(x, " + String.join(", ", names) + ", 0, x.length);");

        List<String> checks = new ArrayList<>(List.of("Objects.checkFromToIndex(from, to, x.length);"));
        names.forEach(output -> checks.add("Objects.checkFromToIndex(from, to, " + output + ".length);"));
        if (names.size() > 1) {
            checks.add(
                    "Lanes.checkDistinct(" + String.join(", ", names.subList(names.size() - 2, names.size())) + ");");
        }
        members.implement(signature + ", int from, int to)", String.join("\n", checks) + "\n" + body, arguments);
    }

    /**
     * A body that runs {@code chunk} on the chunks of a range, and {@code each} on a short range or its short end.
     *
     * @param most the greatest {@code count} that {@code chunk} takes
     */
    static String chunked(Members members, List<Pipeline> pipelines, String most, String each, String chunk) {
        members.constant("int", "SHORT_ARRAY", "48", "Fewer elements than this are quicker one by one.");
        members.constant(
                "int",
                "CHUNK",
                "256",
                "So many elements at a time keep the scratch in the cache. Loops repeat this bound, which frees C2 to"
                        + " vectorise larger bodies.");
        members.constant(
                "int",
                "LANE",
                "CHUNK + 16",
                "The scratch for one variable of a chunk. The padding spreads the lanes over the cache's sets.");
        List<String> scratch = new ArrayList<>();
        for (Precision type : types(pipelines)) {
            int width = pipelines.stream()
                    .mapToInt(pipeline -> pipeline.width(type))
                    .max()
                    .orElseThrow();
            scratch.add(scratchParameters(List.of(type)) + " = Lanes." + Lane.array(type) + "("
                    + new Lane(type, width).offset() + ");");
        }
        return members.dialect()
                .fill("""
                        int start = from;
                        if (to - start >= SHORT_ARRAY) {
                            {scratch}
                            do {
                                int count = Math.min({most}, to - start);
                                {chunk}
                                start += count;
                            } while (to - start >= SHORT_ARRAY);
                        }
                        for (int i = start; i < to; i++) {
                            {each}
                        }
                        """, "scratch", String.join("\n", scratch), "most", most, "chunk", chunk, "each", each);
    }

    static String eachInChunk(String body) {
        return "for (int i = 0; i < Math.min(count, CHUNK); i++) {\n" + body.indent(4) + "}";
    }

    /** The types of the scratch arrays that the pipelines use. */
    static List<Precision> types(List<Pipeline> pipelines) {
        return TYPES.stream()
                .filter(type -> pipelines.stream().anyMatch(pipeline -> pipeline.width(type) > 0))
                .toList();
    }

    static String scratchParameters(List<Precision> types) {
        return types.stream()
                .map(type -> Literals.type(type) + "[] " + Lane.array(type))
                .collect(Collectors.joining(", "));
    }

    static String scratchArguments(List<Precision> types) {
        return types.stream().map(Lane::array).collect(Collectors.joining(", "));
    }
}
