package io.github.rangereducer.standalone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Generated;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands read and print. {@code CommandLineIT} has what needs the jar and a process. */
class CommandLineTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void jsonHasEveryFigureOfTheCertificate(boolean everything) throws ReflectiveOperationException {
        Generated generated = everything
                ? Generated.of("period = \"360\"", WideReducer.class, WideTrig.class)
                : Generated.of("period = \"360\"");
        Certificate certificate = generated.as(DoubleReducer.class).certificate();
        Map<String, String> json = json("--period 360" + (everything ? " --trig --wide" : ""));
        for (Method accessor : Certificate.class.getDeclaredMethods()) {
            if (accessor.getReturnType().isPrimitive() && !accessor.getName().matches("equals|hashCode")) {
                double expected = ((Number) accessor.invoke(certificate)).doubleValue();
                assertEquals(expected, Double.parseDouble(json.get(accessor.getName())), accessor::getName);
            }
        }
        assertEquals(
                List.of("16", "51", "NORMALIZED"), List.of(json.get("m"), json.get("limbBits"), json.get("layout")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format Float --FMA False             | format      | BINARY32
            --format=Format.BINARY32 -n 4          | n           | 4
            --fma false                            | fma         | false
            --standalone                           | standalone  | true
            --no-fma                               | fma         | false
            --fma-fallback --layout normalised     | fmaFallback | true
            --limbs 3 --budget FAST_PATH           | budget      | FAST_PATH
            --limb-bits=53 --budget fast-path      | limbBits    | 53
            --rounding Faithful --period 2*PI      | rounding    | FAITHFUL
            """)
    void valuesAreReadAsPeopleTypeThem(String options, String key, String value) {
        assertEquals(value, json(options).get(key));
    }

    @Test
    void theJavadocSpeaksOfTheTableOnlyInAClassThatHasIt() {
        for (String method : List.of("atan2", "fillSin", "divide", "reduce")) {
            String source = CommandRun.of(List.of("generate", "--class", "Angles", "--methods", method))
                    .out();
            for (String words :
                    List.of("class Table ", "<p>The table:", "limbBits = ", "Payne-Hanek Range", " prove ")) {
                assertEquals(method.equals("reduce"), source.contains(words), method + ": " + words);
            }
            assertEquals(method.equals("reduce") || method.equals("divide"), source.contains("A step is"), method);
            assertEquals(!method.equals("atan2"), source.contains(" * Reduces BINARY64"), method);
        }
    }

    @Test
    void theTextFitsATerminal() {
        String text = CommandRun.of("explain --trig --wide --fma-fallback").out();
        assertTrue(
                text.contains("  --layout centered\n") && text.contains("  - The error of reduce is at most 2^-"),
                text);
        assertEquals(
                List.of(),
                text.lines()
                        .filter(line -> line.length() > 80 || line.matches(".*</?\\w+>.*"))
                        .toList());
    }

    @Test
    void aRefusalIsTheCompilersAndItsSuggestionsWork() {
        String compilers =
                Generated.of("limbs = 3").errors().get(0).lines().findFirst().orElseThrow();
        CommandRun run = CommandRun.of("explain --limbs 3");
        assertEquals(List.of(1, ""), List.of(run.status(), run.out()));
        assertTrue(run.err().contains(compilers.replace("[RangeReducer] ", "")), run::err);
        String suggestions = run.err().strip().replaceAll("(?s).*compiles with |\\.$", "");
        assertEquals("--budget fast-path, or with --limbs 4", suggestions);
        assertEquals(0, CommandRun.of("explain --limbs 3 --budget fast-path").status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --methods mod --release 8                | 1 | Set --fma=false, or
            --methods mod --release 1.7              | 1 | needs Java 8 or later
            --methods fraction --format float        | 1 | fraction is for --format binary64 only
            --methods fillSin --format float         | 1 | fills arrays of floats too
            --methods mod --wide --format float      | 1 | only sin, cos, tan and sinCos have wide forms
            --methods sin --n 20                     | 1 | --n: n = 20 does not suit sin
            --methods mod --period 2*/class{         | 1 | --period:
            --methods sine                           | 2 | Did you mean sin?
            --methods mod(){}                        | 2 | 'mod(){}' is not one of reduce, reduceInSteps
            --methods mod --standalone=false         | 2 | writes only standalone classes
            --methods ,                              | 2 | names no method
            --methods mod --period 2 * pi            | 2 | Quote one that has spaces
            --methods mod --m 1 --m 2                | 2 | should be specified only once
            --methods mod --n 7.0                    | 2 | '7.0' is not a whole number
            --methods mod --budget best              | 2 | is not one of worst-case, fast-path
            --methods mod --limbBits 51              | 2 | --limb-bits
            """)
    void badInputIsNamed(String options, int status, String message) {
        CommandRun run = CommandRun.of("generate --class A " + options);
        assertEquals(List.of(status, ""), List.of(run.status(), run.out()), run::err);
        assertTrue(run.err().contains(message), run::err);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "A{}class B",
                "a..B",
                "a.int.B",
                "../A",
                "A.java",
                "var",
                "a.1B",
                "A\u200bB",
                "A\\u000a",
                "java.A"
            })
    void aClassNameNeverBecomesCodeOrAPath(String name) {
        CommandRun run = CommandRun.of("generate --methods mod --class", name);
        assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
        assertTrue(run.err().contains("is not a class name"), run::err);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Math", "p.Chunks", "p.Winkelma\u00df"})
    void anyClassNameCompilesWithItsJavadoc(String name) {
        String source = CommandRun.of("generate --methods reduce,quotient,fillCosSin --arrays --wide --class", name)
                .out();
        Compiled compiled = Javac.compile(
                List.of("-Xlint:all", "-Xdoclint:all/protected", "-Werror"),
                List.of(),
                List.of(new Source(name, source)));
        assertTrue(compiled.classes().containsKey(name), compiled::toString);
    }

    @Test
    void anOscillatorNeedsOnlyTheJdk() throws ReflectiveOperationException {
        String source = CommandRun.of("generate --class A --period 12 --methods fillSin --release 8 --no-fma")
                .out();
        Compiled compiled = Javac.compile(List.of("--release", "8"), List.of(), List.of(new Source("A", source)));
        double[] out = new double[3];
        new JdkOnly(compiled.classes())
                .loadClass("A")
                .getMethod("fillSin", long.class, double[].class, int.class, int.class)
                .invoke(null, 12_000_000_000_000_001L, out, 0, 3);
        assertArrayEquals(new double[] {0.5, Math.sqrt(0.75), 1}, out);
    }

    @Test
    void theRecordedCommandGivesTheSameFile() {
        String source = CommandRun.of(
                        "generate --methods MOD, remainder --no-fma --standalone --release 1.8 --arrays --class a.B --period",
                        "2 * 180")
                .out();
        String command = source.lines().skip(1).findFirst().orElseThrow();
        assertEquals(
                "// java -jar rangereducer-processor.jar generate --class a.B --period \"2*180\" --fma=false"
                        + " --methods remainder,mod --arrays --release 8",
                command);
        assertEquals(
                source, CommandRun.of(command.replaceAll(".*\\.jar |\"", "")).out());
    }

    private static Map<String, String> json(String options) {
        CommandRun run = CommandRun.of("explain --json " + options);
        assertEquals(0, run.status(), run::err);
        return Pattern.compile("(?m)^  \"(\\w+)\": \"?([^\",\n]*)\"?,?$")
                .matcher(run.out())
                .results()
                .collect(Collectors.toMap(entry -> entry.group(1), entry -> entry.group(2)));
    }
}
