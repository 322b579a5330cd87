package io.github.rangereducer.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Runs javac in memory, with only the runtime on the class path, as in a user's build. */
public final class Javac {
    private Javac() {}

    /** Compiles with the processor under test. */
    public static Compiled compile(Source... sources) {
        return compile(List.of(), List.of(sources));
    }

    /** Compiles with the processor under test and extra javac options. */
    public static Compiled compile(List<String> options, List<Source> sources) {
        return compile(options, List.of(newProcessor()), sources);
    }

    /** Compiles with exactly these processors, which may be none. */
    public static Compiled compile(List<String> options, List<? extends Processor> processors, List<Source> sources) {
        List<String> allOptions =
                new ArrayList<>(List.of("-classpath", runtimePath().toString(), "-Xmaxerrs", "10000"));
        allOptions.addAll(options);
        if (processors.isEmpty()) {
            allOptions.add("-proc:none");
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (MemoryFiles files = new MemoryFiles(compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8))) {
            List<JavaFileObject> units =
                    sources.stream().map(Source::toFileObject).toList();
            JavaCompiler.CompilationTask task = compiler.getTask(null, files, diagnostics, allOptions, null, units);
            task.setProcessors(processors);
            return new Compiled(task.call(), diagnostics.getDiagnostics(), files.sources, files.classes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Processor newProcessor() {
        try {
            return Class.forName("io.github.rangereducer.processor.RangeReducerProcessor")
                    .asSubclass(Processor.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The processor is not on the class path", e);
        }
    }

    /** The jar or folder that holds the runtime. */
    public static Path runtimePath() {
        try {
            return Path.of(Class.forName("io.github.rangereducer.RangeReducer")
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new LinkageError("The runtime is not on the class path", e);
        }
    }
}
