package io.github.rangereducer.library;

import io.github.rangereducer.support.RuntimeVersion;

/** Stops the library on another version's runtime. Each public class runs it first, in a static block. */
final class RuntimeCheck {
    private RuntimeCheck() {}

    static void run() {
        String runtime;
        try {
            runtime = RuntimeVersion.loaded();
        } catch (NoClassDefFoundError older) {
            runtime = "1.0.0 or 1.1.0";
        }
        if (!runtime.equals(RuntimeVersion.COMPILED)) {
            throw new LinkageError("rangereducer-library is " + RuntimeVersion.COMPILED
                    + ", but rangereducer-runtime is " + runtime + ". Use the same version of both.");
        }
    }
}
