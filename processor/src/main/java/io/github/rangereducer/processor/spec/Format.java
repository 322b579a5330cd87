package io.github.rangereducer.processor.spec;

import io.github.rangereducer.processor.number.Precision;

/** The annotation's {@code format}, with the defaults and limits that go with it. */
public enum Format {
    BINARY64(7, 16, 18, -800),
    BINARY32(3, 8, 6, -40);

    private final int defaultN;
    private final int defaultM;
    private final int periodDigits;
    private final int relativeFrom;

    Format(int defaultN, int defaultM, int periodDigits, int relativeFrom) {
        this.defaultN = defaultN;
        this.defaultM = defaultM;
        this.periodDigits = periodDigits;
        this.relativeFrom = relativeFrom;
    }

    public Precision precision() {
        return this == BINARY64 ? Precision.DOUBLE : Precision.FLOAT;
    }

    public int defaultN() {
        return defaultN;
    }

    public int defaultM() {
        return defaultM;
    }

    /** Periods run from 10^-digits to 10^digits. */
    public int periodDigits() {
        return periodDigits;
    }

    /** The relative bound covers |x / step| from 2 to this power; below it products may underflow. */
    public int relativeFrom() {
        return relativeFrom;
    }
}
