package io.github.rangereducer.integration;

import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Compiles again and again as a build daemon does, and prints what is left over. Its arguments are the processor path. */
final class Daemon {
    private static final int BUILDS = 20;
    private static final List<Source> SOURCES = List.of(
            Demo.file("demo.A", "@RangeReducer(format = BINARY32, period = \"pi*ln(2)*sqrt(e)\") interface A {}"));

    private Daemon() {}

    public static void main(String[] arguments) throws Exception {
        List<Path> processorPath = Arrays.stream(arguments).map(Path::of).toList();
        Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();
        Set<Object> hooksBefore = shutdownHooks();

        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        for (int i = 0; i < BUILDS; i++) {
            loaders.add(build(processorPath));
        }
        displaceLastRecord();
        for (int attempt = 0; attempt < 20 && !loaders.isEmpty(); attempt++) {
            System.gc();
            Thread.sleep(50);
            loaders.removeIf(loader -> loader.refersTo(null));
        }

        System.out.println("class loaders: " + loaders.size());
        System.out.println("threads: " + without(Thread.getAllStackTraces().keySet(), threadsBefore));
        System.out.println("hooks: " + without(shutdownHooks(), hooksBefore));
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            System.out.println("files: " + files.toList());
        }
    }

    private static WeakReference<ClassLoader> build(List<Path> processorPath) throws IOException {
        try (IsolatedProcessor processor = new IsolatedProcessor(processorPath)) {
            Compiled compiled = processor.process(SOURCES);
            if (compiled.generatedSources().isEmpty()) {
                throw new AssertionError(compiled.toString());
            }
            return new WeakReference<>(processor);
        }
    }

    /** JDK 17 remembers the last type that a record's methods were linked for, whoever's it is (one entry in all). */
    private static void displaceLastRecord() {
        record Box(Path content) {}
        var unused = new HashSet<>(List.of(new Box(Path.of("a")), new Box(Path.of("a"))));
    }

    private static Set<Object> shutdownHooks() throws ReflectiveOperationException {
        var hooks = Class.forName("java.lang.ApplicationShutdownHooks").getDeclaredField("hooks");
        hooks.setAccessible(true);
        return new HashSet<>(((Map<?, ?>) hooks.get(null)).keySet());
    }

    private static List<?> without(Set<?> after, Set<?> before) {
        return after.stream().filter(item -> !before.contains(item)).toList();
    }
}
