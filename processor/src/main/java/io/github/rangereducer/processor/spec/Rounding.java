package io.github.rangereducer.processor.spec;

/** The annotation's {@code rounding}, for sin, cos and tan. */
public enum Rounding {
    CORRECT,
    FAITHFUL
}
