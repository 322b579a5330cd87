package io.github.rangereducer.examples.comparison;

/**
 * What JMH found for one trial. Medians are used, so that one disturbed iteration changes nothing.
 *
 * @param nanos the median time per element
 * @param spread the width of the middle third of the iterations' times, as a fraction of the median
 * @param bytes the median allocation per element
 */
record Measurement(double nanos, double spread, double bytes) {
    static final int STEADY_PERCENT = 10;

    /** Returns the time, marked if the iterations disagreed. */
    String text() {
        return (100 * spread > STEADY_PERCENT ? "≈" : "") + Figures.threeDigits(nanos);
    }
}
