package io.github.rangereducer.examples.support;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Places in the checkout that built this code, whatever the working directory is. */
public final class Checkout {
    private Checkout() {}

    /** Returns {@code examples/target}, which holds both the jar and the class directory. */
    public static Path buildDirectory() {
        try {
            var code = Checkout.class.getProtectionDomain().getCodeSource().getLocation();
            return Path.of(code.toURI()).resolve("..").normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The class path entry of the examples is not a file", e);
        }
    }

    public static Path generatedSource(Class<?> generated) {
        return buildDirectory()
                .resolve("generated-sources/annotations")
                .resolve(generated.getName().replace('.', '/') + ".java");
    }

    public static Path docs() {
        return buildDirectory().resolve("../../docs").normalize();
    }
}
