package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.testing.Generated;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** A setting, and the processor's answer to it. */
record Subject(Setting setting, Generated generated) {
    private static final int BATCHES = 2;

    static Subject of(Setting setting) {
        return all(List.of(setting)).get(0);
    }

    /** Compiles in a few parallel javac runs, and keeps the order. */
    static List<Subject> all(List<Setting> settings) {
        int batches = Math.min(BATCHES, settings.size());
        List<List<Generated>> results = IntStream.range(0, batches)
                .parallel()
                .mapToObj(batch -> Generated.all(IntStream.iterate(batch, i -> i < settings.size(), i -> i + batches)
                        .mapToObj(i -> settings.get(i).declaration())
                        .toList()))
                .toList();
        return IntStream.range(0, settings.size())
                .mapToObj(i ->
                        new Subject(settings.get(i), results.get(i % batches).get(i / batches)))
                .toList();
    }

    /** One test for each subject, named after its annotation. */
    static Stream<DynamicTest> tests(List<Subject> subjects, Consumer<Subject> test) {
        return DynamicTest.stream(subjects.stream(), Subject::toString, test::accept);
    }

    /** Fails if the setting was refused. */
    Calls calls() {
        return new Calls(generated.as(Object.class));
    }

    /** Checks that each error is the processor's own, and is not the report of a crash. */
    void assertCleanErrors() {
        for (String error : generated.errors()) {
            assertTrue(error.startsWith("[RangeReducer] "), () -> this + ": " + error);
            assertFalse(
                    error.contains("The processor failed") || error.contains("Exception"), () -> this + ": " + error);
        }
    }

    /** A failure that names the annotation and the input. */
    AssertionError fault(String method, double x, Object result, String reason) {
        String shown = result instanceof Double value ? Double.toHexString(value) : result.toString();
        return new AssertionError(this + ": " + method + "(" + Double.toHexString(x) + ") = " + shown + ": " + reason);
    }

    @Override
    public String toString() {
        return setting.toString();
    }
}
