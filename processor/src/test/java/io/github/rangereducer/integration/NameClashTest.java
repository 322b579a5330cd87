package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A user may name things like anything that a generated class declares or imports. The names come from a real one. */
@Tag("broad")
class NameClashTest {
    private static final Compiled PLAIN = compile(List.of(reducer("Plain", "")));

    /** Every word of the code, but for the first of a package's name, which no Java source can do without. */
    private static final List<String> NAMES = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*")
            .matcher(PLAIN.generatedSource("PlainImpl").replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*|\"[^\\n]*\"", ""))
            .results()
            .map(MatchResult::group)
            .filter(name -> SourceVersion.isName(name) && !name.matches("io|java|Plain|PlainImpl"))
            .distinct()
            .toList();

    @Test
    void constants() {
        assertTrue(NAMES.containsAll(List.of("Sines", "WithFma", "Math", "Chunks")), NAMES::toString);
        assertWorks(NAMES.stream().map(name -> "int " + name + " = 0;"));
    }

    @Test
    void memberTypes() {
        assertWorks(NAMES.stream().map(name -> "interface " + name + " {}"));
    }

    @Test
    void methods() {
        List<String> helpers = PLAIN.classes().keySet().stream()
                .flatMap(name -> Arrays.stream(PLAIN.load(name).getDeclaredMethods()))
                .filter(method -> Modifier.isStatic(method.getModifiers()) && !method.isSynthetic())
                .map(NameClashTest::defaultMethodLike)
                .distinct()
                .toList();
        assertTrue(helpers.size() > 10, helpers::toString);
        String body = String.join("\n", helpers);
        assertWorks(helpers.stream());
        // With one variant, the helpers are members of the class itself.
        Source single = new Source("User", reducer("User", body).text().replace(", fmaFallback = true", ""));
        assertRight(compile(List.of(single)), "User");
    }

    @Test
    void interfacesInTheDefaultPackage() {
        List<String> types =
                NAMES.stream().filter(name -> name.matches("[A-Z][a-z]\\w*")).toList();
        // A default method makes the class name its interface from inside its own body.
        String body = "default double mod(double x) { return x; }";
        Compiled compiled =
                compile(types.stream().map(name -> reducer(name, body)).toList());
        types.forEach(name -> assertRight(compiled, name));
    }

    private static String defaultMethodLike(Method method) {
        Class<?>[] types = method.getParameterTypes();
        return IntStream.range(0, types.length)
                .mapToObj(i -> types[i].getCanonicalName() + " p" + i)
                .collect(Collectors.joining(", ", "default void " + method.getName() + "(", ") {}"));
    }

    private static Source reducer(String name, String body) {
        return Source.of(
                name,
                "@io.github.rangereducer.RangeReducer(period = \"360\", n = 6, fmaFallback = true)",
                "public interface " + name + " extends io.github.rangereducer.DoubleTrig {" + body + "}");
    }

    private static Compiled compile(List<Source> sources) {
        Compiled compiled = Javac.compile(List.of(), sources);
        assertTrue(compiled.succeeded(), compiled::toString);
        return compiled;
    }

    private static void assertWorks(Stream<String> members) {
        assertRight(compile(List.of(reducer("User", members.collect(Collectors.joining("\n"))))), "User");
    }

    private static void assertRight(Compiled compiled, String name) {
        DoubleTrig trig = compiled.instance(name + "Impl", DoubleTrig.class);
        double[] out = new double[64];
        double[] x = new double[out.length];
        Arrays.fill(x, 390);
        trig.sin(x, out);
        assertEquals(0.5, out[0], name);
        assertEquals(1, trig.tan(405.0), name);
    }
}
