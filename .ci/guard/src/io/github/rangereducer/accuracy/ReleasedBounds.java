package io.github.rangereducer.accuracy;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.NullMarked;

/** Reads the certificates of released classes, each on its own release's runtime. */
@NullMarked
final class ReleasedBounds {
    /** The others describe the inputs or the inner stages, which a user cannot observe in a result. */
    private static final Set<String> GUARDED =
            Set.of("absoluteError", "stepError", "relativeError", "maxResidual", "wrapExcess", "trigUlps");

    private final List<ClassLoader> releases = new ArrayList<>();

    ReleasedBounds(List<String> classPaths) throws IOException {
        for (String classPath : classPaths) {
            List<URL> entries = new ArrayList<>();
            for (String entry : classPath.split(File.pathSeparator, -1)) {
                entries.add(Path.of(entry).toUri().toURL());
            }
            releases.add(new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()));
        }
    }

    /** The least value that any release gave each bound, by the name of its accessor. */
    Map<String, Double> tightest(Setting setting) throws ReflectiveOperationException {
        Map<String, Double> bounds = new TreeMap<>();
        for (ClassLoader release : releases) {
            Class<?> type = release.loadClass(GuardedReducers.className(setting));
            Object certificate = type.getMethod("certificate")
                    .invoke(type.getField("INSTANCE").get(null));
            for (Method accessor : certificate.getClass().getMethods()) {
                if (GUARDED.contains(accessor.getName())) {
                    bounds.merge(accessor.getName(), (Double) accessor.invoke(certificate), Math::min);
                }
            }
        }
        return bounds;
    }
}
