package io.github.rangereducer.examples.comparison;

import java.util.List;

/** A JVM option that a trial runs under. */
enum Flag {
    NONE("", ""),
    NO_FMA("-nofma", "-XX:-UseFMA"),
    AVX2("-avx2", "-XX:UseAVX=2");

    private final String suffix;
    private final String option;

    Flag(String suffix, String option) {
        this.suffix = suffix;
        this.option = option;
    }

    /** Returns what the flag adds to the name of a case. */
    String suffix() {
        return suffix;
    }

    List<String> options() {
        return this == NONE ? List.of() : List.of(option);
    }

    boolean existsOnThisCpu() {
        return this != AVX2 || List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
    }
}
