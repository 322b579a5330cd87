package io.github.rangereducer.examples.comparison;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How many times faster than its baseline each of some cases should be.
 *
 * @param ratios one ratio, or a floor and then a more ambitious target
 */
record Goal(String description, List<Case> cases, List<Double> ratios) {
    String ratiosText() {
        return ratios.stream().map(Figures::goal).collect(joining(", then "));
    }

    /** Judges the worst of the cases. A goal with a case that was not measured has no verdict. */
    String verdict(Results results) {
        double worst = Double.POSITIVE_INFINITY;
        for (Case one : cases) {
            OptionalDouble ratio = results.ratio(one);
            if (ratio.isEmpty()) {
                return Figures.ABSENT;
            }
            worst = Math.min(worst, ratio.getAsDouble());
        }
        return Figures.ratio(worst) + ": " + verdict(worst);
    }

    String verdict(double ratio) {
        List<Double> met = ratios.stream().filter(goal -> ratio >= goal).toList();
        if (met.size() == ratios.size()) {
            return "met";
        }
        return met.isEmpty()
                ? "**missed**"
                : Figures.goal(met.get(met.size() - 1)) + " met, **" + Figures.goal(ratios.get(met.size()))
                        + " missed**";
    }
}
