package io.github.rangereducer.processor.spec;

/** The annotation's {@code layout}: which representative of 1/step a table row holds. */
public enum Layout {
    AUTO,
    CENTERED,
    NORMALIZED
}
