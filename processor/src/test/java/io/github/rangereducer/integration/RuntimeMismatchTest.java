package io.github.rangereducer.integration;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static com.google.testing.compile.JavaFileObjects.forSourceString;

import com.google.testing.compile.Compilation;
import io.github.rangereducer.processor.RangeReducerProcessor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The annotation comes from another version of the runtime than the processor expects. */
class RuntimeMismatchTest {
    private static final Compilation COMPILATION = javac().withProcessors(new RangeReducerProcessor())
            .withClasspath(List.of())
            .compile(
                    forSourceString(
                            "io.github.rangereducer.RangeReducer",
                            "package io.github.rangereducer; public @interface RangeReducer { int lanes(); }"),
                    forSourceString("A", "@io.github.rangereducer.RangeReducer(lanes = 8) interface A {}"));

    @Test
    void anUnknownAttributeIsNotIgnored() {
        assertThat(COMPILATION).hadErrorContaining("the processor does not know lanes = 8. Use the same version");
    }

    @Test
    void aMissingTypeIsNamed() {
        assertThat(COMPILATION).hadErrorContaining("the runtime has no DoubleReducer. Use the same version");
    }
}
