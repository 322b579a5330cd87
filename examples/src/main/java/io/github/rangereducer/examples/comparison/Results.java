package io.github.rangereducer.examples.comparison;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Everything that was measured on one JDK.
 *
 * @param errors the largest errors on the hard inputs, in ulps
 */
record Results(Jdk jdk, Map<Trial, Measurement> measurements, Map<Subject, Double> errors) {
    Optional<Measurement> of(Trial trial) {
        return Optional.ofNullable(measurements.get(trial));
    }

    /** Returns how many times faster ours is, if both sides ran. */
    OptionalDouble ratio(Case one) {
        Measurement ours = measurements.get(one.ours());
        Measurement baseline = measurements.get(one.baseline());
        return ours == null || baseline == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(baseline.nanos() / ours.nanos());
    }

    String timeText(Trial trial) {
        return of(trial).map(Measurement::text).orElse(Figures.ABSENT);
    }

    String ratioText(Case one) {
        OptionalDouble ratio = ratio(one);
        return ratio.isPresent() ? Figures.ratio(ratio.getAsDouble()) : Figures.ABSENT;
    }
}
