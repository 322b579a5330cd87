package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.turbine.main.Main;
import io.github.rangereducer.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Runs Bazel's header compiler, which has its own implementation of the processing API. */
final class Turbine {
    private Turbine() {}

    /** Writes the generated sources into the project's folder for them, or throws with the compiler's errors. */
    static void build(Project project, Path scratch, int release, List<Class<?>> processors) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--system", System.getProperty("java.home")));
        arguments.addAll(List.of("--javacopts", "-source", "" + release, "-target", "" + release, "--"));
        arguments.addAll(List.of("--classpath", runtimeJar(scratch).toString()));
        arguments.addAll(List.of("--output", scratch.resolve("header.jar").toString()));
        arguments.addAll(List.of("--gensrc_output", project.generated().toString()));
        arguments.add("--processorpath");
        ClassPaths.processor().forEach(entry -> arguments.add(entry.toString()));
        arguments.add(ClassPaths.of(Turbine.class).toString());
        arguments.add("--processors");
        processors.forEach(processor -> arguments.add(processor.getName()));
        arguments.add("--sources");
        project.sourceFiles().forEach(file -> arguments.add(file.toString()));
        Main.compile(arguments.toArray(String[]::new));
    }

    /** Turbine reads no folders of classes. */
    private static Path runtimeJar(Path scratch) {
        Path runtime = Javac.runtimePath();
        if (!Files.isDirectory(runtime)) {
            return runtime;
        }
        Path jar = scratch.resolve("runtime.jar");
        ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
        assertEquals(0, tool.run(System.out, System.err, "-cf", jar.toString(), "-C", runtime.toString(), "io"));
        return jar;
    }
}
