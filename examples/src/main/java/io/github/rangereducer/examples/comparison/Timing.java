package io.github.rangereducer.examples.comparison;

/** How long each trial runs: so many JVMs, each with a fixed number of warm-up iterations of this length. */
record Timing(int iterationMillis, int forks) {
    static final int WARMUP_ITERATIONS = 5;

    /** Our array methods are many vectorised loops, which take C2 longer to compile. */
    static final int ARRAY_WARMUP_ITERATIONS = 12;

    /** A measured iteration is this many times shorter than a warm-up, so that some fall between disturbances. */
    static final int SLICES = 10;

    static final int MEASURED_ITERATIONS = 5 * SLICES;

    /** Fits every trial on two JDKs into about ten minutes. */
    static final Timing DEFAULT = new Timing(100, 1);
}
