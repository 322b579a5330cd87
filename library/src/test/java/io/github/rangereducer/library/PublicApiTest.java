package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.accuracy.Widenings;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Walks every public type of the runtime and the library. */
class PublicApiTest {
    @Test
    void noIntegerCanBeWidenedIntoAnArgumentOrAPeriod() throws Exception {
        List<Class<?>> types = new ArrayList<>(publicTypesBeside(Periodic.class));
        types.addAll(publicTypesBeside(Periods.class));
        assertTrue(types.containsAll(List.of(Periodic.class, Periods.class)));
        // It takes only bounds, from generated code.
        assertTrue(types.remove(Certificate.Builder.class));

        assertEquals(
                List.of(),
                types.stream().flatMap(type -> Widenings.in(type).stream()).toList());
    }

    interface Half {
        double mod(double hi, double lo);

        double mod(long hi, double lo);
    }

    @Test
    void theWalkFindsAMissingOverload() {
        assertEquals(List.of("Half.mod(double, long)", "Half.mod(long, long)"), Widenings.in(Half.class));
    }

    private static List<Class<?>> publicTypesBeside(Class<?> known)
            throws IOException, URISyntaxException, ClassNotFoundException {
        Path root = Path.of(
                known.getProtectionDomain().getCodeSource().getLocation().toURI());
        String folder = known.getPackageName().replace('.', '/');
        List<Class<?>> types = new ArrayList<>();
        try (FileSystem jar = Files.isDirectory(root) ? null : FileSystems.newFileSystem(root);
                Stream<Path> files = Files.list(jar == null ? root.resolve(folder) : jar.getPath(folder))) {
            for (String name : files.map(file -> file.getFileName().toString()).toList()) {
                // A nested class of the library is private, and may need the Vector API to load.
                if (name.endsWith(".class") && !(known == Periods.class && name.contains("$"))) {
                    types.add(Class.forName(
                            known.getPackageName() + "." + name.replace(".class", ""), false, known.getClassLoader()));
                }
            }
        }
        return types.stream()
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .toList();
    }
}
