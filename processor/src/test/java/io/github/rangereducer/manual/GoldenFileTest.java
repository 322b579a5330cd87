package io.github.rangereducer.manual;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static com.google.testing.compile.JavaFileObjects.forSourceString;

import com.google.testing.compile.Compilation;
import io.github.rangereducer.processor.RangeReducerProcessor;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class GoldenFileTest {
    @Test
    void theClassInTheManualIsRealOutput() throws IOException {
        assertGolden("PiOver128", """
                package example;

                import static io.github.rangereducer.Format.BINARY64;

                import io.github.rangereducer.DoubleReducer;
                import io.github.rangereducer.RangeReducer;

                @RangeReducer(format = BINARY64, n = 7, m = 16, limbs = 4, fma = true)
                public interface PiOver128 extends DoubleReducer {}
                """);
    }

    @Test
    void soIsTheClassWithSinCosAndTan() throws IOException {
        assertGolden("Degrees", """
                package example;

                import io.github.rangereducer.DoubleTrig;
                import io.github.rangereducer.RangeReducer;

                @RangeReducer(period = "360")
                public interface Degrees extends DoubleTrig {}
                """);
    }

    private static void assertGolden(String name, String declaration) throws IOException {
        Compilation compilation = javac().withProcessors(new RangeReducerProcessor())
                .withOptions("-Xlint:all")
                .compile(forSourceString("example." + name, declaration));
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation).hadNoteCount(0);
        CharSequence source = compilation
                .generatedSourceFile("example." + name + "Impl")
                .orElseThrow()
                .getCharContent(false);
        Manual.assertFileIs("generated/" + name + "Impl.java", source.toString());
    }
}
