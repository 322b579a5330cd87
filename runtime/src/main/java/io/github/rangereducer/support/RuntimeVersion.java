package io.github.rangereducer.support;

/** The version of this runtime. Classes of every other version ask for it, so its names must never change. */
public final class RuntimeVersion {
    /** The processor reads this from the class file. Code that names it gets the version that it was compiled with. */
    public static final String COMPILED = "2.0.0";

    private RuntimeVersion() {}

    /**
     * Returns the version of the runtime that is running.
     *
     * @return such as {@code 2.0.0}
     */
    public static String loaded() {
        return COMPILED;
    }
}
