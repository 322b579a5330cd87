package io.github.rangereducer.processor.export;

/** A file for Gappa or for Sollya. */
public record Script(String name, String text) {
    /** No such name leads out of a folder, or reads as an option. */
    static boolean isName(String name) {
        return name.matches("\\w[\\w-]*\\.(g|sollya)");
    }

    static boolean isForGappa(String name) {
        return name.endsWith(".g");
    }

    boolean isForGappa() {
        return isForGappa(name);
    }
}
