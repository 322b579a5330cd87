package io.github.rangereducer.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SnippetsTest {
    @ParameterizedTest
    @MethodSource("io.github.rangereducer.manual.Manual#pages")
    void snippetsCompileAndTheirValuesAreTrue(Path page) throws IOException, ReflectiveOperationException {
        check(new PageProgram(page.getFileName().toString().replaceAll("\\W", "_"), Manual.read(page)));
    }

    @Test
    void aWrongValueIsNoticed() {
        PageProgram program = new PageProgram("wrong", """
                ```java
                double x = 0.0;
                ```
                ```java
                double y = -x;   // 0.0
                ```
                """);
        Throwable failure = assertThrows(InvocationTargetException.class, () -> check(program));
        assertEquals("y is -0.0", failure.getCause().getMessage());
    }

    private static void check(PageProgram program) throws ReflectiveOperationException {
        Compiled compiled = Javac.compile(List.of(), program.sources());
        assertTrue(compiled.succeeded(), compiled::toString);
        if (program.hasClaims()) {
            compiled.load(program.runner()).getMethod("run").invoke(null);
        }
    }
}
