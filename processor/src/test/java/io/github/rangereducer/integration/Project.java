package io.github.rangereducer.integration;

import io.github.rangereducer.processor.RangeReducerProcessor;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A user's project on disk, built from the command line of javac or ecj. */
final class Project {
    record Build(boolean succeeded, String output) {
        static final Build SILENT = new Build(true, "");
    }

    private final Path sources;
    private final Path generated;
    private final Path classes;

    Project(Path root, List<Source> files) throws IOException {
        sources = Files.createDirectories(root.resolve("src"));
        generated = Files.createDirectories(root.resolve("generated"));
        classes = Files.createDirectories(root.resolve("classes"));
        for (Source file : files) {
            write(file);
        }
    }

    void write(Source source) throws IOException {
        Path file = sources.resolve(source.name().replace('.', '/') + ".java");
        Files.createDirectories(file.getParent());
        Files.writeString(file, source.text());
    }

    /** Leaves a build only the class files of the sources. */
    void deleteSources() throws IOException {
        for (Path file : javaFiles(sources)) {
            Files.delete(file);
        }
    }

    List<Path> sourceFiles() throws IOException {
        return javaFiles(sources);
    }

    Path generated() {
        return generated;
    }

    Path classes() {
        return classes;
    }

    /** Later options override the usual ones. */
    Build javac(String... options) throws IOException {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        String[] arguments =
                arguments(List.of(RangeReducerProcessor.class), options).toArray(String[]::new);
        int status = ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments);
        return new Build(status == 0, output.toString());
    }

    Build ecj(List<Class<?>> processors, String... options) throws IOException {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        List<String> arguments = new ArrayList<>(List.of("-17", "-warn:-unusedImport"));
        arguments.addAll(arguments(processors, options));
        boolean succeeded = BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null);
        return new Build(succeeded, output.toString());
    }

    /** The command line that builds this project. */
    List<String> arguments(List<Class<?>> processors, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-encoding",
                "UTF-8",
                "-classpath",
                Javac.runtimePath().toString(),
                "-processorpath",
                ClassPaths.join(ClassPaths.processor()),
                "-processor",
                String.join(",", processors.stream().map(Class::getName).toList()),
                "-s",
                generated.toString(),
                "-d",
                classes.toString()));
        arguments.addAll(Arrays.asList(options));
        javaFiles(sources).forEach(file -> arguments.add(file.toString()));
        return arguments;
    }

    /** The generated files' text, by qualified name. */
    Map<String, String> generatedSources() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (Path file : javaFiles(generated)) {
            String name = generated.relativize(file).toString().replace(File.separatorChar, '.');
            texts.put(name.substring(0, name.length() - ".java".length()), Files.readString(file));
        }
        return texts;
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }
}
