package io.github.rangereducer.benchmarks;

/** What one JVM measured of one case: nanoseconds per element on each side, and the bytes that ours allocated. */
record Sample(String caseName, String jvm, double ours, double peer, double bytes) {
    /** Returns how many times faster we were. */
    double ratio() {
        return peer / ours;
    }
}
