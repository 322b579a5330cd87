package io.github.rangereducer.accuracy;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the calls in which Java would round an integer without a word. An {@code int} prefers a {@code long} parameter
 * to a floating one, so the overloads for a {@code long} cover it. The library's tests use this too.
 */
public final class Widenings {
    /** Unlike a sine, an inverse barely moves when its argument is rounded. */
    private static final Set<String> INVERSES = Set.of("asin", "acos", "atan", "atan2");

    private Widenings() {}

    /** Returns each mix of floating and {@code long} arguments for which the type has no exact overload. */
    public static List<String> in(Class<?> type) {
        List<String> missing = new ArrayList<>();
        for (Method method : type.getMethods()) {
            // The floating parameter of a fill is a phase in turns, and a rounded integer is whole turns too.
            if (INVERSES.contains(method.getName()) || method.getName().startsWith("fill")) {
                continue;
            }
            Class<?>[] parameters = method.getParameterTypes();
            int[] floating = IntStream.range(0, parameters.length)
                    .filter(i -> parameters[i] == double.class || parameters[i] == float.class)
                    .toArray();
            for (int subset = 1; subset < 1 << floating.length; subset++) {
                Class<?>[] arguments = parameters.clone();
                for (int i = 0; i < floating.length; i++) {
                    arguments[floating[i]] = (subset >> i & 1) == 0 ? parameters[floating[i]] : long.class;
                }
                if (Arrays.stream(type.getMethods())
                        .noneMatch(other -> other.getName().equals(method.getName())
                                && Arrays.equals(other.getParameterTypes(), arguments))) {
                    missing.add(Arrays.stream(arguments)
                            .map(Class::getSimpleName)
                            .collect(joining(", ", type.getSimpleName() + "." + method.getName() + "(", ")")));
                }
            }
        }
        return missing.stream().distinct().sorted().toList();
    }
}
