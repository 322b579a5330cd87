package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.spec.Precision;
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

    /** A body that runs {@code each} on the elements of a short range, and {@code chunk} on the chunks of a long one. */
    static String chunked(Members members, List<Pipeline> pipelines, String each, String chunk) {
        members.constant("int", "SHORT_ARRAY", "48", "Fewer elements than this are quicker one by one.");
        members.constant("int", "CHUNK", "Lanes.CAPACITY", "So many elements at a time keep the lanes in the cache.");
        String scratch = types(pipelines).stream()
                .map(type -> {
                    int width = pipelines.stream()
                            .mapToInt(pipeline -> pipeline.width(type))
                            .max()
                            .orElseThrow();
                    // A range check needs a spare lane beside its input.
                    return declare(type) + " = Lanes." + Literals.type(type) + "s(" + Math.max(width, 2) + ");";
                })
                .collect(Collectors.joining("\n"));
        return members.dialect().fill("""
                        int start = from;
                        if (to - start >= SHORT_ARRAY) {
                            {scratch}
                            do {
                                int count = Math.min(CHUNK, to - start);
                                {chunk}
                                start += count;
                            } while (to - start >= SHORT_ARRAY);
                        }
                        for (int i = start; i < to; i++) {
                            {each}
                        }
                        """, "scratch", scratch, "chunk", chunk, "each", each);
    }

    /** The parameters that pass the pipelines' lanes on. */
    static String laneParameters(List<Pipeline> pipelines) {
        return types(pipelines).stream().map(ArrayMethods::declare).collect(Collectors.joining(", "));
    }

    static String laneArguments(List<Pipeline> pipelines) {
        return types(pipelines).stream().map(type -> Literals.type(type) + "s").collect(Collectors.joining(", "));
    }

    private static String declare(Precision type) {
        return Literals.type(type) + "[][] " + Literals.type(type) + "s";
    }

    private static List<Precision> types(List<Pipeline> pipelines) {
        return TYPES.stream()
                .filter(type -> pipelines.stream().anyMatch(pipeline -> pipeline.width(type) > 0))
                .toList();
    }

    /** Copies the chunk of x into a lane, widening it if need be. */
    static String load(Precision format, Precision laneType, String lane) {
        return format.equals(laneType)
                ? "System.arraycopy(x, start, " + lane + ", 0, count);"
                : "double[] widened = " + lane
                        + ";\nfor (int i = 0; i < count; i++) {\n    widened[i] = x[start + i];\n}";
    }
}
