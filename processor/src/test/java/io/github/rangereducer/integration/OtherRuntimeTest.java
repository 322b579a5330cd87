package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.spec.Version;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.OtherRuntime;
import io.github.rangereducer.testing.Source;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A generated class meets the runtime of another version. */
class OtherRuntimeTest {
    private static final Compiled COMPILED = Javac.compile(
            Demo.file("demo.Plain", "@RangeReducer interface Plain {}"),
            Demo.file("demo.Trig", "@RangeReducer(period = \"360\") interface Trig extends DoubleTrig {}"),
            Demo.file("demo.Whole", "@RangeReducer interface Whole extends Periodic {}"),
            Demo.file(
                    "demo.Both",
                    "@RangeReducer(period = \"1\", fmaFallback = true) interface Both extends Periodic {}"),
            Demo.file("demo.Floats", "@RangeReducer(format = BINARY32) interface Floats extends WideFloatTrig {}"),
            Demo.file("demo.Alone", """
                    @RangeReducer(period = "360", standalone = true)
                    public interface Alone extends java.util.function.DoubleUnaryOperator {
                        double sin(double x);
                        @Override default double applyAsDouble(double x) { return sin(x); }
                    }"""));

    @ParameterizedTest
    @ValueSource(strings = {"demo.PlainImpl", "demo.TrigImpl", "demo.WholeImpl", "demo.BothImpl", "demo.FloatsImpl"})
    void itFailsWhenItLoadsWithBothVersionsAndTheCure(String name) {
        for (String version : List.of(OtherRuntime.NEWER, OtherRuntime.OLDER)) {
            ClassLoader loader = new OtherRuntime(version, COMPILED.classes());
            String message = assertThrowsExactly(LinkageError.class, () -> Class.forName(name, true, loader))
                    .getMessage();
            for (String part : List.of(name, Version.CURRENT, version, "recompile", "standalone")) {
                assertTrue(message.contains(part), message);
            }
        }
    }

    @Test
    void aStandaloneClassDoesNotMind() throws ReflectiveOperationException {
        Object alone = new OtherRuntime(OtherRuntime.NEWER, COMPILED.classes())
                .loadClass("demo.AloneImpl")
                .getField("INSTANCE")
                .get(null);
        assertEquals(0.5, ((DoubleUnaryOperator) alone).applyAsDouble(390));
    }

    @Test
    void theProcessorRefusesToWriteAClassThatCouldNotLoad() {
        Compiled compiled = Javac.compile(
                Demo.file("demo.Plain", "@RangeReducer interface Plain {}"),
                Source.of(
                        "io.github.rangereducer.support.RuntimeVersion",
                        "package io.github.rangereducer.support;",
                        "public class RuntimeVersion { public static final String COMPILED = \"9.9.9\"; }"));
        assertEquals(1, compiled.errors().size(), compiled::toString);
        String expected = "the runtime is 9.9.9, and the processor " + Version.CURRENT + ". Use the same version";
        assertTrue(compiled.errors().get(0).contains(expected), compiled::toString);
    }
}
