package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.rangereducer.integration.Project.Build;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the build is set to, the user gets a class or an error of ours, and none from inside a generated file. */
class BuildSettingsTest {
    private static final Source DEGREES =
            Demo.file("demo.Degrees", "@RangeReducer(period = \"360\") interface Degrees extends DoubleReducer {}");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"8", "11"})
    void anOldReleaseIsToldWhatIsNeeded(String release) {
        Compiled compiled = Javac.compile(List.of("--release", release), List.of(DEGREES));
        assertEquals(1, compiled.errors().size(), compiled::toString);
        assertTrue(compiled.errors().get(0).contains("needs Java 17"), compiled::toString);
        assertEquals(List.of(), List.copyOf(compiled.generatedSources().keySet()));
    }

    @Test
    void anOldSourceLevelWithANewLibraryIsEnough() {
        Compiled compiled = Javac.compile(List.of("-source", "8", "-target", "8"), List.of(DEGREES));
        assertTrue(compiled.classes().containsKey("demo.DegreesImpl"), compiled::toString);
    }

    @Test
    void aNameMayLieOutsideTheSourceEncoding() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names must hold the name");
        Source escaped = Demo.file("File", "@RangeReducer interface Winkelma\\u00df\\u89d2\\ud835\\udf0b {}");
        Project project = new Project(folder, List.of(escaped));
        assertEquals(Build.SILENT, project.javac("-encoding", "US-ASCII"));
        assertTrue(Files.exists(project.classes().resolve("Winkelmaß角𝜋Impl.class")));
    }

    @Test
    void aFailureShowsItsRootCause() {
        WrappedProcessor failing = new WrappedProcessor(environment -> {
            throw new ExceptionInInitializerError(new IllegalStateException(new IOException("the disk is gone")));
        });
        Compiled compiled = Javac.compile(Demo.PROCESS_ONLY, List.of(failing), List.of(DEGREES));
        assertEquals(1, compiled.errors().size(), compiled::toString);
        assertTrue(
                compiled.errors().get(0).contains("caused by java.io.IOException: the disk is gone"),
                compiled::toString);
    }
}
