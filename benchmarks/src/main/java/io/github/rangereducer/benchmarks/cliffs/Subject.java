package io.github.rangereducer.benchmarks.cliffs;

import io.github.rangereducer.library.Periods;
import io.github.rangereducer.library.Phase;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An instance from the library, and about the length of its period. */
record Subject(String name, Object instance, double length) {
    private static final double TURN = 2 * Math.PI;

    /** Round periods, and the nearly round ones that rounding a quotient or a multiple of π gives. */
    static List<Subject> all() {
        BigDecimal nearlyEightThirds = BigDecimal.valueOf(8).divide(BigDecimal.valueOf(3), MathContext.DECIMAL128);
        return List.of(
                new Subject("radians()", Periods.radians(), TURN),
                new Subject("degrees()", Periods.degrees(), 360),
                new Subject("turns()", Periods.turns(), 1),
                new Subject("floatRadians()", Periods.floatRadians(), TURN),
                new Subject("floatDegrees()", Periods.floatDegrees(), 360),
                new Subject("floatHalfTurns()", Periods.floatHalfTurns(), 2),
                new Subject("of(48)", Periods.of(48), 48),
                new Subject("of(1000)", Periods.of(1000), 1000),
                new Subject("of(1024)", Periods.of(1024), 1024),
                new Subject("of(1e9)", Periods.of(1e9), 1e9),
                new Subject("of(86400e9)", Periods.of(86400e9), 86400e9),
                new Subject("of(2^64)", Periods.of(0x1p64), 0x1p64),
                new Subject("ofRatio(1,10)", Periods.ofRatio(1, 10), 0.1),
                new Subject("ofRatio(48000,440)", Periods.ofRatio(48_000, 440), 48_000 / 440.0),
                new Subject("of(0.1)", Periods.of(0.1), 0.1),
                new Subject("of(2*PI)", Periods.of(TURN), TURN),
                new Subject("of(8.0/3)", Periods.of(8.0 / 3), 8.0 / 3),
                new Subject("of(2.6...67)", Periods.of(nearlyEightThirds), 8.0 / 3),
                new Subject("ofRatio(1,0.1)", Periods.ofRatio(1, 0.1), 10),
                new Subject("ofAngularFrequency(3)", Periods.ofAngularFrequency(3), TURN / 3),
                new Subject("ofAngularFrequency(PI)", Periods.ofAngularFrequency(Math.PI), 2),
                new Subject("ofAngularFrequency(2*PI*50)", Periods.ofAngularFrequency(TURN * 50), 0.02),
                new Subject("ofAngularFrequency(2*PI/8)", Periods.ofAngularFrequency(TURN * 1000 / 8000), 8),
                new Subject("Phase(48000,-1000)", Phase.of(48_000, -1_000), 48),
                new Subject("Phase(1,0.1)", Phase.of(1, 0.1), 10),
                new Subject("Phase(1024,0,-1024)", Phase.of(1024, 0, -1024), 2048));
    }

    /** Every method of its public types that computes from numbers. Forms with a range are left out, and so are the reductions, which have no branch. */
    List<Method> methods() {
        return types(instance.getClass())
                .filter(type -> type.getPackageName().startsWith("io.github.rangereducer")
                        && Modifier.isPublic(type.getModifiers()))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && method.getParameterCount() > 0)
                .filter(method -> !method.getName().matches("reduce.*|of|equals"))
                .filter(method -> Loop.isFill(method)
                        || !List.of(method.getParameterTypes()).contains(int.class))
                .collect(Collectors.toMap(Loop::signature, method -> method, (first, again) -> first))
                .values()
                .stream()
                .sorted(Comparator.comparing(Loop::signature))
                .toList();
    }

    private static Stream<Class<?>> types(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Subject::types));
    }
}
