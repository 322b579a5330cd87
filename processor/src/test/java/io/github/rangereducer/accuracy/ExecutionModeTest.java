package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.testing.Generated;
import io.github.rangereducer.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bits are the same in the interpreter, under each JIT compiler, and without hardware FMA. */
@Tag("broad")
class ExecutionModeTest {
    private static final Setting DOUBLES = Setting.DOUBLES.withTrig();
    private static final Setting FLOATS = Setting.FLOATS.withTrig();

    /** Enough for the array loops to be compiled as whole methods, and then run. */
    private static final int HOT_ROUNDS = 60;

    @TempDir
    private static Path folder;

    private static List<Generated> classes;
    private static List<double[]> inputs;

    @BeforeAll
    static void compile() throws IOException {
        classes = Generated.all(Stream.of(
                        DOUBLES,
                        DOUBLES.withPeriod(Modulus.DEGREES).withoutFma().faithful(),
                        FLOATS,
                        DOUBLES.with("fmaFallback = true"),
                        DOUBLES.withoutFma())
                .map(Setting::declaration)
                .toList());
        for (Map.Entry<String, byte[]> type : classes.get(0).batchClasses().entrySet()) {
            Path file = folder.resolve(type.getKey().replace('.', '/') + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, type.getValue());
        }
        double[] hard = TrigInputs.forPeriod(DOUBLES);
        // Small, one-row and mixed arrays each take loops of their own.
        inputs = List.of(
                HardInputs.random(Binary.DOUBLE, 1, 250, -3, 6).toArray(),
                HardInputs.random(Binary.DOUBLE, 2, 250, 70, 70).toArray(),
                DoubleStream.concat(
                                IntStream.range(0, 300).mapToDouble(i -> hard[i * hard.length / 300]),
                                DoubleStream.of(-0.0, 30, -90, 180, Double.NaN, Double.NEGATIVE_INFINITY))
                        .toArray());
        Files.write(
                folder.resolve("inputs"),
                inputs.stream()
                        .map(x -> Arrays.stream(x).mapToObj(Double::toHexString).collect(Collectors.joining(" ")))
                        .toList());
    }

    @Test
    void interpreter() throws Exception {
        assertSameAsHere(1, "-Xint");
    }

    @Test
    void c1() throws Exception {
        assertSameAsHere(5, "-Xbatch", "-XX:TieredStopAtLevel=1");
    }

    @Test
    void c2() throws Exception {
        assertSameAsHere(HOT_ROUNDS, "-Xbatch", "-XX:-TieredCompilation", "-XX:CompileThreshold=1000");
    }

    @Test
    void withoutHardwareFma() throws Exception {
        assertSameAsHere(1, "-XX:-UseFMA");
    }

    @Test
    void fallbackWithoutHardwareFmaIsTheDekkerClass() throws Exception {
        Generated fallback = classes.get(3);
        Calls dekker = new Calls(classes.get(4).as(Object.class));
        assertEquals(Fingerprints.of(fallback.className(), dekker, inputs), run(List.of(fallback), 1, "-XX:-UseFMA"));
    }

    private static void assertSameAsHere(int rounds, String... flags) throws Exception {
        List<Generated> singleVariant = classes.subList(0, 3);
        List<String> expected = singleVariant.stream()
                .flatMap(type -> Fingerprints.of(type.className(), new Calls(type.as(Object.class)), inputs).stream())
                .toList();
        assertEquals(expected, run(singleVariant, rounds, flags));
    }

    private static List<String> run(List<Generated> types, int rounds, String... flags) throws Exception {
        String classPath = String.join(
                File.pathSeparator,
                folder.toString(),
                home(Fingerprints.class),
                home(Binary.class),
                Javac.runtimePath().toString());
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", classPath, Fingerprints.class.getName()));
        command.addAll(List.of(folder.resolve("inputs").toString(), Integer.toString(rounds)));
        types.forEach(type -> command.add(type.className()));
        Path output = Files.createTempFile(folder, "out", ".txt");
        Path errors = Files.createTempFile(folder, "err", ".txt");
        Process child = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertTrue(child.waitFor(2, TimeUnit.MINUTES), "the child JVM did not finish");
        } finally {
            child.destroyForcibly();
        }
        assertEquals(0, child.exitValue(), Files.readString(errors));
        return Files.readAllLines(output);
    }

    private static String home(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }
}
