package io.github.rangereducer.processor.spec;

/** The annotation's {@code budget}: how much of 1/step the table may leave out. */
public enum Budget {
    WORST_CASE,
    FAST_PATH
}
