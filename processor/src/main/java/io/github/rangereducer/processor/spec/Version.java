package io.github.rangereducer.processor.spec;

/** The version of this generator. A test holds it to the build's. */
public final class Version {
    public static final String CURRENT = "2.0.0";

    private Version() {}
}
