package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardCase;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.support.HardwareFma;
import io.github.rangereducer.support.VectorGate;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A class with {@code vectorApi} has the same bits in both lowerings, and takes the plain one wherever it should. */
class VectorApiTest {
    private static final String MODULE = "--add-modules=jdk.incubator.vector";
    private static final String AT_ONCE = "-Drangereducer.vectors=true";
    private static final String C2 = "-XX:TieredStopAtLevel=4";
    private static final String EVERY_METHOD = ".*";

    private static final Source SMALL = Demo.file(
            "demo.Small",
            "@RangeReducer(vectorApi = true, standalone = true) public interface Small { double sin(double x);"
                    + " void sin(double[] x, double[] out, int from, int to); }");

    private static final Map<String, String> VARIED = Map.of(
            "Radians", "(n = 7) public interface Radians extends Periodic, DoubleReducer",
            "Degrees",
                    "(period = \"360\", n = 1, rounding = FAITHFUL) public interface Degrees extends DoubleTrig, DoubleReducer",
            "Dekker", "(period = \"ln(2)\", fma = false) public interface Dekker extends DoubleTrig, DoubleReducer",
            "Floats", "(format = BINARY32) public interface Floats extends WideFloatTrig, FloatReducer",
            "Faithful",
                    "(format = BINARY32, period = \"7\", n = 1, limbs = 2, rounding = FAITHFUL) public interface Faithful extends FloatTrig, FloatReducer");

    @TempDir
    private static Path folder;

    @Test
    void withoutTheModuleTheErrorSaysSo() {
        Compiled compiled = Javac.compile(SMALL);
        assertEquals(1, compiled.errors().size(), compiled::toString);
        assertTrue(compiled.errors().get(0).contains("--add-modules jdk.incubator.vector"), compiled::toString);
    }

    @Test
    void aStandaloneClassRunsWithTheModuleAndWithout() throws Exception {
        build(List.of(SMALL));
        assertTrue(check(edges(), 1, EVERY_METHOD, List.of("Small"), MODULE, AT_ONCE));
        assertFalse(check(edges(), 1, EVERY_METHOD, List.of("Small"), AT_ONCE));
    }

    /** The first calls run in the interpreter, and the later ones as C2 compiles them. A CPU may cap the size. */
    @Tag("broad")
    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    void everyArrayMethodHasTheScalarBits(int vectorBytes) throws Exception {
        assumeTrue(HardwareFma.isAvailable());
        assumeTrue(run(List.of("-XX:MaxVectorSize=" + vectorBytes, "-XX:+PrintFlagsFinal", "-version"))
                .matches("(?s).* MaxVectorSize += " + vectorBytes + " .*"));
        List<String> names = VARIED.keySet().stream().sorted().toList();
        buildVaried(names);
        String size = "-XX:MaxVectorSize=" + vectorBytes;
        assertTrue(check(edges(), 1, EVERY_METHOD, names, MODULE, AT_ONCE, size));
        assertTrue(check(
                edges(),
                300,
                "sin|mod",
                List.of("Radians", "Floats"),
                MODULE,
                AT_ONCE,
                size,
                C2,
                "-Xbatch",
                "-XX:CompileThresholdScaling=0.1"));
    }

    @Tag("broad")
    @Test
    void theReferenceDataHasTheScalarBits() throws Exception {
        assumeTrue(HardwareFma.isAvailable());
        // Small inputs come first, so that they get the kernels for small inputs.
        double[] hard = Arrays.stream(TrigFunction.values())
                .flatMap(function -> HardCase.read(function).stream())
                .mapToDouble(line -> Math.abs(line.x()))
                .sorted()
                .toArray();
        buildVaried(List.of("Radians"));
        assertTrue(check(hard, 1, "sin|cos|tan|sinCos", List.of("Radians"), MODULE, AT_ONCE, C2));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @ValueSource(strings = {"sin", "cos", "tan", "mod", "remainder"})
    void everyFloatHasTheScalarBits(String method) throws Exception {
        assumeTrue(HardwareFma.isAvailable());
        buildVaried(List.of("Floats"));
        System.out.println("Comparing the two forms of " + method + " on all 2^32 floats");
        run(List.of(MODULE, AT_ONCE, C2, "-cp", classPath(), EveryFloat.class.getName(), "demo.FloatsImpl", method));
    }

    @Tag("broad")
    @ParameterizedTest
    @ValueSource(strings = {"-XX:TieredStopAtLevel=1", "-Xint", "-XX:-UseFMA", "-Drangereducer.vectors=false"})
    void theGateStaysShutWhereVectorsAreSlow(String option) throws Exception {
        assertEquals("0 false", run(List.of(MODULE, C2, option, "-cp", classPath(), Chunks.class.getName())));
    }

    @Tag("broad")
    @Test
    void theGateOpensByDegreesAndOnlyWithTheModule() throws Exception {
        assertEquals("0 false", run(List.of(C2, "-cp", classPath(), Chunks.class.getName())));
        assumeTrue(HardwareFma.isAvailable() && System.getProperty("os.arch").matches("amd64|x86_64"));
        assertEquals("1920 true", run(List.of(MODULE, C2, "-cp", classPath(), Chunks.class.getName())));
    }

    /** Prints how many of a million chunks a gate admits, and whether it admits the next. */
    static final class Chunks {
        private Chunks() {}

        public static void main(String[] arguments) {
            VectorGate gate = new VectorGate();
            int admitted = 0;
            for (int i = 0; i < 1 << 20; i++) {
                admitted += gate.admits(256) ? 1 : 0;
            }
            System.out.print(admitted + " " + gate.admits(256));
        }
    }

    private static double[] edges() {
        return HardInputs.withBothSigns(
                HardInputs.magnitudes(HardInputs.edges(Binary.FLOAT).limit(100), DoubleStream.of(1)));
    }

    private void buildVaried(List<String> names) throws IOException {
        build(names.stream()
                .filter(name -> !Files.exists(folder.resolve("demo/" + name + "Impl.class")))
                .map(name -> Demo.file(
                        "demo." + name,
                        "@RangeReducer(vectorApi = true, " + VARIED.get(name).substring(1) + " {}"))
                .toList());
    }

    private void build(List<Source> sources) throws IOException {
        if (sources.isEmpty()) {
            return;
        }
        Compiled compiled = Javac.compile(List.of(MODULE, "-Xlint:all,-processing"), sources);
        assertTrue(compiled.succeeded(), compiled::toString);
        assertTrue(
                compiled.diagnostics().stream()
                        .allMatch(found -> found.getCode().contains("incubating")),
                compiled::toString);
        compiled.generatedSources().values().stream()
                .flatMap(String::lines)
                .forEach(line -> assertTrue(line.length() <= 120 || line.contains("java -jar"), line));
        for (Map.Entry<String, byte[]> type : compiled.classes().entrySet()) {
            Path file = folder.resolve(type.getKey().replace('.', '/') + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, type.getValue());
        }
    }

    /** Runs {@link LoweringCheck}, and returns whether that loaded any vector loops. */
    private boolean check(double[] hard, int rounds, String methods, List<String> names, String... options)
            throws Exception {
        Path inputs = Files.write(
                folder.resolve("inputs"),
                Arrays.stream(hard).mapToObj(Double::toHexString).toList());
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(
                "-verbose:class",
                "-cp",
                classPath(),
                LoweringCheck.class.getName(),
                inputs.toString(),
                "" + rounds,
                methods));
        names.forEach(name -> arguments.add("demo." + name + "Impl"));
        String output = run(arguments);
        assertFalse(output.contains("checked 0 methods"));
        return output.contains("$Vectors ");
    }

    private String classPath() {
        return ClassPaths.join(folder, ClassPaths.of(LoweringCheck.class), Javac.runtimePath());
    }

    /** The launcher always warns of the module. */
    private String run(List<String> arguments) throws Exception {
        Jvm.Result result = Jvm.attempt(folder, arguments);
        assertEquals(0, result.status(), result.err());
        return result.out();
    }
}
