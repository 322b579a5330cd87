package io.github.rangereducer.standalone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Beside a class named after each word of its source, a generated class compiles to the same bytes as alone. */
class CrowdedPackageTest {
    private static final Pattern WORD = Pattern.compile("\\b[A-Za-z]\\w*");

    /** The user's own two names, and those that no class may have. */
    private static final Pattern UNPLANTABLE = Pattern.compile("User|UserImpl|var|yield|record|sealed|permits");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--methods mod",
                "--fma-fallback=true --arrays --wide --methods sin,cos,tan,sinCos,remainder,mod,centeredMod,fraction,"
                        + "quotient,reduce,reduceInSteps,fillSin,fillCos,fillCosSin",
                "--format binary32 --period 360 --fma=false --release 8 --arrays --wide --methods sinCos,tan,mod"
            })
    void fromTheCommandLine(String options) {
        CommandRun run = CommandRun.of("generate --class crowded.User " + options);
        assertEquals("", run.err());
        Source generated = new Source("crowded.User", run.out());
        assertSameClasses(
                Javac.compile(List.of(), List.of(), List.of(generated)),
                Javac.compile(List.of(), List.of(), List.of(generated, crowdFor(run.out()))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fmaFallback = true                             | Periodic, WideReducer
            period = "360", standalone = true              | Periodic
            format = Format.BINARY32, period = "44100/440" | WideFloatTrig
            """)
    void fromTheAnnotation(String attributes, String supertypes) {
        Source user = Source.of(
                "crowded.User",
                "package crowded;",
                "import io.github.rangereducer.Format;",
                "import io.github.rangereducer.Periodic;",
                "import io.github.rangereducer.RangeReducer;",
                "import io.github.rangereducer.WideFloatTrig;",
                "import io.github.rangereducer.WideReducer;",
                "import java.lang.Deprecated;",
                "@Deprecated @RangeReducer(" + attributes + ") public interface User extends " + supertypes + " {}");
        Compiled alone = Javac.compile(user);
        String source = alone.generatedSource("crowded.UserImpl");
        Compiled crowded = Javac.compile(user, crowdFor(source));
        assertSameClasses(alone, crowded);
        // An incremental build may add a class to the package without running the processor again.
        assertEquals(source, crowded.generatedSource("crowded.UserImpl"));
    }

    private static Source crowdFor(String source) {
        Set<String> names = new TreeSet<>(List.of("java", "io", "Object", "String"));
        WORD.matcher(source)
                .results()
                .map(MatchResult::group)
                .filter(word ->
                        SourceVersion.isName(word) && !UNPLANTABLE.matcher(word).matches())
                .forEach(names::add);
        assertTrue(names.contains("Math"), names::toString);
        return Source.of(
                "crowded.Crowd",
                "package crowded;",
                names.stream().map(name -> "final class " + name + " {}").collect(Collectors.joining("\n")));
    }

    private static void assertSameClasses(Compiled alone, Compiled crowded) {
        assertTrue(alone.succeeded(), alone::toString);
        assertTrue(crowded.succeeded(), crowded::toString);
        alone.classes().forEach((name, bytes) -> assertArrayEquals(bytes, crowded.classBytes(name), name));
    }
}
