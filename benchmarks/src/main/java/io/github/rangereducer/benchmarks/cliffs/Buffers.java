package io.github.rangereducer.benchmarks.cliffs;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The arrays that loops read and write. Each is made once, and shared. */
final class Buffers {
    private final Map<List<Object>, Optional<Object>> inputs = new HashMap<>();
    private final Map<List<Object>, Object> outputs = new HashMap<>();

    /** Returns the pattern's first or second parts, or nothing if they are not all of the type. */
    Optional<Object> input(Pattern pattern, int part, Class<?> type) {
        return inputs.computeIfAbsent(List.of(pattern, part, type), key -> {
            double[] values = part == 0
                    ? pattern.first()
                    : Arrays.stream(pattern.first()).map(x -> pattern.second()).toArray();
            if (type == long.class) {
                long[] longs = Arrays.stream(values).mapToLong(x -> (long) x).toArray();
                return Arrays.stream(values).allMatch(x -> (double) (long) x == x)
                        ? Optional.of(longs)
                        : Optional.empty();
            }
            float[] floats = new float[values.length];
            for (int i = 0; i < values.length; i++) {
                floats[i] = (float) values[i];
            }
            return Optional.of(type == float.class ? floats : values);
        });
    }

    /** Outputs at different positions are different arrays. */
    Object output(int position, Class<?> type, int length) {
        return outputs.computeIfAbsent(List.of(position, type, length), key -> Array.newInstance(type, length));
    }
}
