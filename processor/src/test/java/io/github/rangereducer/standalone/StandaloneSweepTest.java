package io.github.rangereducer.standalone;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Over seeded configurations and subsets of methods, standalone classes are ordinary ones that need only the JDK. */
@Tag("broad")
class StandaloneSweepTest {
    @TempDir
    Path folder;

    @Test
    void aFewSamples() throws Exception {
        sweep(15, 6, Sample::withSomeMethods);
    }

    /** This holds all the support code that a class can reach to Java 8. */
    @Test
    void everyMethodForJava8() throws Exception {
        sweep(15, 1, Sample::withEveryMethod);
    }

    @Test
    @Tag("exhaustive")
    void manySamples() throws Exception {
        for (int seed = 0; seed < 4; seed++) {
            sweep(seed, 24, Sample::withSomeMethods);
            sweep(seed, 6, Sample::withEveryMethod);
            System.out.println(30 * (seed + 1) + " of 120 samples");
        }
    }

    @Test
    void theCheckForUnusedMembersFindsThem() throws IOException {
        String text = "class A { private static final class B { static final int C = 1; static void d() {} } }";
        String report = unusedMembers(List.of(new Source("A", text)));
        assertTrue(report.contains("A.B.C") && report.contains("d()"), report);
    }

    private void sweep(long seed, int count, BiFunction<Integer, Random, Sample> draw) throws Exception {
        Random random = new Random(seed);
        List<Sample> samples =
                IntStream.range(0, count).mapToObj(i -> draw.apply(i, random)).toList();
        Compiled ordinary =
                Javac.compile(List.of(), samples.stream().map(Sample::ordinary).toList());
        assertTrue(ordinary.succeeded(), ordinary::toString);
        List<Source> written = new ArrayList<>();
        for (int release : new int[] {8, 11, 17}) {
            List<Sample> batch = samples.stream()
                    .filter(sample -> sample.release() == release)
                    .toList();
            if (batch.isEmpty()) {
                continue;
            }
            List<Source> sources = new ArrayList<>();
            for (Sample sample : batch) {
                CommandRun run = CommandRun.of(sample.command());
                assertEquals(0, run.status(), run::err);
                sources.addAll(List.of(sample.standalone(), new Source(sample.staticName(), run.out())));
            }
            // Later JDKs call release 8 obsolete, under "options".
            Compiled compiled =
                    Javac.compile(List.of("--release", "" + release, "-Xlint:all,-options", "-Werror"), sources);
            assertEquals("", compiled.toString());
            for (Sample sample : batch) {
                compare(sample, ordinary, compiled);
            }
            written.addAll(sources);
            compiled.generatedSources().forEach((name, text) -> written.add(new Source(name, text)));
        }
        assertEquals("", unusedMembers(written));
    }

    private static List<Method> withoutLongs(List<Method> methods) {
        return methods.stream()
                .filter(method -> !List.of(method.getParameterTypes()).contains(long.class))
                .toList();
    }

    private static void compare(Sample sample, Compiled ordinary, Compiled compiled) throws Exception {
        compiled.classes().forEach((name, bytes) -> {
            boolean isAnnotated = name.matches("demo\\.Standalone\\d+");
            assertEquals(isAnnotated, new String(bytes, ISO_8859_1).contains("io/github/rangereducer"), name);
        });
        SameBits sameBits = new SameBits(
                ordinary.instance(sample.ordinaryName() + "Impl", Object.class),
                sample.period(),
                new SplittableRandom(sample.number()));
        ClassLoader loader = new JdkOnly(compiled.classes());

        Class<?> contract = loader.loadClass(sample.standaloneName());
        Class<?> standalone = loader.loadClass(sample.standaloneName() + "Impl");
        assertEquals(List.of(contract), List.of(standalone.getInterfaces()));
        // A method may bring its overloads for a long, so that no call of the class rounds an integer.
        assertEquals(names(List.of(contract.getMethods())), names(publicMethods(standalone)), sample::toString);
        assertEquals(
                withoutLongs(List.of(contract.getMethods())).size(),
                withoutLongs(publicMethods(standalone)).size());
        for (Method method : contract.getMethods()) {
            sameBits.check(method, standalone.getField("INSTANCE").get(null));
        }

        List<Method> statics = publicMethods(loader.loadClass(sample.staticName()));
        assertEquals(names(sample.methods()), names(statics));
        assertEquals(
                sample.command().contains("--arrays"),
                statics.stream().anyMatch(method -> method.getParameterTypes()[0].isArray()));
        assertTrue(
                !sample.command().contains("--wide") || withoutLongs(statics).size() < statics.size(),
                sample::toString);
        // Without the wide forms, a long that is no value of the format may throw.
        for (Method method : sample.command().contains("--wide") ? statics : withoutLongs(statics)) {
            sameBits.check(method, null);
        }
    }

    private static List<Method> publicMethods(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .toList();
    }

    private static Set<String> names(List<Method> methods) {
        return methods.stream().map(Method::getName).collect(Collectors.toSet());
    }

    /** ecj reports the members of a private class that nothing uses, and fields that are only written. */
    private String unusedMembers(List<Source> sources) throws IOException {
        Path root = Files.createTempDirectory(folder, "sources");
        for (Source source : sources) {
            // The samples' interfaces import the whole API.
            String text = source.text().contains("@RangeReducer(")
                    ? source.text().replaceAll("import [^;]*;|@RangeReducer\\(.*\\) (?=public)", "")
                    : source.text();
            Files.writeString(root.resolve(source.name().replace("demo.", "") + ".java"), text);
        }
        StringWriter report = new StringWriter();
        PrintWriter writer = new PrintWriter(report, true);
        String[] arguments = {
            "-11", "-proc:none", "-d", "none", "-warn:unusedPrivate,unusedImport,unusedLocal", root.toString()
        };
        BatchCompiler.compile(arguments, writer, writer, null);
        return report.toString();
    }
}
