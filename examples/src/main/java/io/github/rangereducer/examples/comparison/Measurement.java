package io.github.rangereducer.examples.comparison;

/**
 * What JMH found for one trial. Other work on the host only ever adds time, so the fastest turn counts.
 *
 * @param nanos the least time per element
 * @param spread how much the fastest fifth of the turns differ, as a fraction of that
 * @param bytes the median allocation per element
 */
record Measurement(double nanos, double spread, double bytes) {
    static final int STEADY_PERCENT = 10;

    /** Returns the time, marked if the turns disagreed. */
    String text() {
        return (100 * spread > STEADY_PERCENT ? "≈" : "") + Figures.threeDigits(nanos);
    }
}
