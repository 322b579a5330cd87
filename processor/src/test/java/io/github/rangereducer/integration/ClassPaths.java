package io.github.rangereducer.integration;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Where the tests' classes come from, for compilers and JVMs that must see only some of them. */
final class ClassPaths {
    private ClassPaths() {}

    /** The processor and its libraries: what the shaded jar holds. */
    static List<Path> processor() {
        return List.of(
                of(io.github.rangereducer.processor.RangeReducerProcessor.class),
                of(org.apfloat.Apfloat.class),
                of(com.palantir.javapoet.TypeSpec.class));
    }

    static Path of(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static String join(Path... entries) {
        return join(Arrays.asList(entries));
    }

    static String join(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
