package io.github.rangereducer.processor.oscillator.contract;

/** The units in which the runtime hands over the rest of an angle, and the degrees of the series that take it. */
public final class PointSeries {
    /** One coarse unit is 2 to this power of a turn. */
    public static final int COARSE_UNIT = -36;

    public static final int FINE_UNIT = -88;
    public static final int FLOAT_UNIT = -64;
    public static final int DOUBLE_DEGREE = 7;
    public static final int FLOAT_DEGREE = 4;

    private PointSeries() {}
}
