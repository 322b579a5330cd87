package io.github.rangereducer.testing;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What one javac run produced. Names are binary names, such as {@code demo.FooImpl}. */
public final class Compiled {
    private final boolean succeeded;
    private final List<Diagnostic<? extends JavaFileObject>> diagnostics;
    private final Map<String, String> generatedSources;
    private final Map<String, byte[]> classes;
    private final ClassLoader loader = new ClassLoader(Compiled.class.getClassLoader()) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes, 0, bytes.length);
        }
    };

    Compiled(
            boolean succeeded,
            List<Diagnostic<? extends JavaFileObject>> diagnostics,
            Map<String, String> generatedSources,
            Map<String, byte[]> classes) {
        this.succeeded = succeeded;
        this.diagnostics = List.copyOf(diagnostics);
        this.generatedSources = Collections.unmodifiableMap(generatedSources);
        this.classes = Collections.unmodifiableMap(classes);
    }

    Compiled withGeneratedSourcesOf(Compiled other) {
        return new Compiled(succeeded, diagnostics, other.generatedSources, classes);
    }

    public boolean succeeded() {
        return succeeded;
    }

    /** Errors, warnings and notes, in the order reported. */
    public List<Diagnostic<? extends JavaFileObject>> diagnostics() {
        return diagnostics;
    }

    /** The text of each error. */
    public List<String> errors() {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    public Map<String, String> generatedSources() {
        return generatedSources;
    }

    public String generatedSource(String name) {
        return require(generatedSources, name);
    }

    /** Empty if the run failed. */
    public Map<String, byte[]> classes() {
        return classes;
    }

    public byte[] classBytes(String name) {
        return require(classes, name);
    }

    public Class<?> load(String name) {
        try {
            return loader.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(name + " was not compiled:\n" + this, e);
        }
    }

    /** The {@code INSTANCE} of a generated class, public or not. */
    public <T> T instance(String name, Class<T> type) {
        try {
            var field = load(name).getField("INSTANCE");
            field.setAccessible(true);
            return type.cast(field.get(null));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name + " has no public INSTANCE", e);
        }
    }

    /** The diagnostics as javac prints them. */
    @Override
    public String toString() {
        return diagnostics.stream().map(Object::toString).collect(Collectors.joining("\n"));
    }

    private <T> T require(Map<String, T> files, String name) {
        if (!files.containsKey(name)) {
            throw new AssertionError(name + " is not among " + files.keySet() + ":\n" + this);
        }
        return files.get(name);
    }
}
