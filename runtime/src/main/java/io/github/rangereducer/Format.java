package io.github.rangereducer;

/** The IEEE 754 format of a reducer's arguments and results. */
public enum Format {
    /** {@code double}, with {@link DoubleReducer} and {@link DoubleTrig}. */
    BINARY64,

    /** {@code float}, with {@link FloatReducer} and {@link FloatTrig}. */
    BINARY32
}
