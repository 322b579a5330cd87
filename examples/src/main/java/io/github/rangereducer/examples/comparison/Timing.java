package io.github.rangereducer.examples.comparison;

/** How long a heat runs: so many JVMs, in each of which every trial has a fixed number of turns of this length. */
record Timing(int turnMillis, int forks) {
    static final int WARMUP_TURNS = 7;
    static final int MEASURED_TURNS = 7;

    /** A measured turn is cut into this many, so that some fall between disturbances. Long arrays need whole turns. */
    static final int SLICES = 10;

    /** Fits every trial on two JDKs into about ten minutes. */
    static final Timing DEFAULT = new Timing(100, 1);
}
