package io.github.rangereducer.processor.spec;

import io.github.rangereducer.processor.number.Precision;

/** The annotation's {@code format}, with the defaults and limits that go with it. */
public enum Format {
    BINARY64(7, 16, 18, 24, -800),
    BINARY32(3, 8, 6, 9, -40);

    private final int defaultN;
    private final int defaultM;
    private final int digitsBelowOne;
    private final int digitsAboveOne;
    private final int relativeFrom;

    Format(int defaultN, int defaultM, int digitsBelowOne, int digitsAboveOne, int relativeFrom) {
        this.defaultN = defaultN;
        this.defaultM = defaultM;
        this.digitsBelowOne = digitsBelowOne;
        this.digitsAboveOne = digitsAboveOne;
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

    /** The least period is 10^-digits. */
    public int digitsBelowOne() {
        return digitsBelowOne;
    }

    /** The greatest period is 10^digits. */
    public int digitsAboveOne() {
        return digitsAboveOne;
    }

    /** The relative bound covers |x / step| from 2 to this power; below it products may underflow. */
    public int relativeFrom() {
        return relativeFrom;
    }
}
