package io.github.rangereducer.accuracy;

import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Generated;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** What javac left in a folder's {@code classes} and {@code generated}, in the form that the judges take. */
@NullMarked
final class CompiledFolder {
    private final Path root;
    private final Map<String, byte[]> classes = new HashMap<>();

    CompiledFolder(Path root) throws IOException {
        this.root = root;
        Path folder = root.resolve("classes");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
                classes.put(name.substring(0, name.lastIndexOf(".class")), Files.readAllBytes(file));
            }
        }
    }

    /**
     * This folder's class, in a loader of its own, so that {@code fmaFallback} chooses anew.
     *
     * @param promises the folder whose source the judges read, for the bounds that only the Javadoc states
     */
    Subject load(Setting setting, CompiledFolder promises) throws IOException, ReflectiveOperationException {
        String name = GuardedReducers.className(setting);
        String source = Files.readString(promises.root.resolve("generated/" + name.replace('.', '/') + ".java"));
        Compiled compiled = construct(Compiled.class, true, List.of(), Map.of(name, source), classes);
        return new Subject(setting, construct(Generated.class, setting.declaration(), name, List.of(), compiled));
    }

    /** The release's tests make these types only by compiling, and a release cannot be edited. */
    private static <T> T construct(Class<T> type, Object... arguments) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return type.cast(constructor.newInstance(arguments));
    }
}
