package io.github.rangereducer.benchmarks.cliffs;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Inputs that people often pass. A method of two arguments also takes the second.
 *
 * @param isForPairs whether it differs from another pattern only in its second part
 */
@SuppressWarnings("ArrayRecordComponent") // A pattern is equal only to itself.
record Pattern(String name, double[] first, double second, boolean isForPairs) {
    static final int LENGTH = 1024;

    static Pattern random() {
        return new Pattern(
                "random", new SplittableRandom(1).doubles(LENGTH, -100, 100).toArray(), 0, false);
    }

    /** Those that are the same for every period, and the multiples of this one. */
    static List<Pattern> all(double period) {
        Pattern random = random();
        return List.of(
                random,
                of("0", i -> 0),
                of("i", i -> i),
                of("-i", i -> -i),
                of("8*i", i -> 8 * i),
                of("90*i", i -> 90 * i),
                of("i*0.01", i -> i * 0.01),
                of("i/1024", i -> i / 1024.0),
                of("-i*0.001", i -> -i * 0.001),
                of("-i*1e-20", i -> -i * 1e-20),
                of("i*PI/2", i -> i * Math.PI / 2),
                of("i*period", i -> i * period),
                of("i*period/4", i -> i * period / 4),
                of("2^(i%100)", i -> Math.scalb(1.0, i % 100)),
                of("1.7e8+i", i -> 1.7e8 + i),
                of("1.8e12+1000*i", i -> 1.8e12 + 1000 * i),
                of("1.8e18+1e9*i", i -> 1.8e18 + 1e9 * i),
                pairs("random,0.1", i -> random.first[i], 0.1),
                pairs("i,1", i -> i, 1),
                pairs("i,0.1", i -> i, 0.1),
                pairs("i*period,1e-20", i -> i * period, 1e-20),
                pairs("1.8e18+1e9*i,0.5", i -> 1.8e18 + 1e9 * i, 0.5));
    }

    private static Pattern of(String name, IntToDoubleFunction value) {
        return new Pattern(name, IntStream.range(0, LENGTH).mapToDouble(value).toArray(), 0, false);
    }

    private static Pattern pairs(String name, IntToDoubleFunction value, double second) {
        return new Pattern(name, of(name, value).first, second, true);
    }
}
