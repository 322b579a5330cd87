package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bounds that a generated class states only in its Javadoc. */
final class StatedBounds {
    private static final String BOUND = "(?:2\\^(-?\\d+(?:\\.\\d+)?)|0\\b)";

    private StatedBounds() {}

    /** How far the residual may pass half a step, in steps. */
    static double overshoot(Subject subject) {
        return find(subject, "residual is within 1/2 \\+ " + BOUND);
    }

    /** What remainder and mod may be off by beyond 1 ulp: zero where they are stated to be under it. */
    static double wrapExcess(Subject subject) {
        return find(subject, "remainder and mod are (?:under 1 ulp|within 1 ulp plus " + BOUND + ")");
    }

    private static double find(Subject subject, String regex) {
        Matcher statement = Pattern.compile(regex).matcher(subject.generated().source());
        assertTrue(statement.find(), () -> subject + " does not state: " + regex);
        return statement.group(1) == null ? 0 : Math.pow(2, Double.parseDouble(statement.group(1)));
    }
}
