package io.github.rangereducer.processor.spec;

/** The annotation's {@code rounding}, for sin, cos, tan and the wraps. */
public enum Rounding {
    CORRECT,
    FAITHFUL
}
