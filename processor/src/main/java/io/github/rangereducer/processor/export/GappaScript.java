package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Lays out one Gappa script: a hypothesis or a goal to a line, and each hypothesis with where it comes from. */
final class GappaScript {
    private final String name;
    private final String purpose;
    private final List<String> inputs = new ArrayList<>();
    private final List<String> hypotheses = new ArrayList<>();
    private final List<String> goals = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private final List<String> splits = new ArrayList<>();

    GappaScript(String name, String purpose) {
        this.name = name;
        this.purpose = purpose;
    }

    /** Says that an input is a value of a floating-point type. */
    void declare(String input, Precision type) {
        inputs.add(input + " = " + Steps.rounding(type) + "(" + input + "_real);");
    }

    /** Part of the range of the inputs that the script is about. */
    void input(String fact) {
        hypotheses.add(fact + "  # " + Citations.INPUT);
    }

    /** A fact that another script proves, in the very same words. */
    void assume(String fact, String source) {
        hypotheses.add(fact + "  # " + Citations.FROM + source);
    }

    /** A sum is no further from its rounded value than from a term that is a value of the type. */
    void nearest(String otherTerm, String error, double bound) {
        hypotheses.add("(" + atMost(otherTerm, bound) + " -> " + atMost(error, bound) + ")  # " + Citations.NEAREST);
    }

    void goal(String fact, String meaning) {
        goals.add(meaning.isEmpty() ? fact : fact + "  # " + meaning);
    }

    void hint(String hint) {
        hints.add(hint);
    }

    /**
     * Splits a floating-point input by its sign, and below each of some sizes. Later splits nest inside earlier ones.
     * Both parts have the point between them, so that point must not be a value of the type.
     */
    void split(String input, Precision type, List<Dyadic> sizes) {
        Set<Dyadic> points = new TreeSet<>(Set.of(Dyadic.ZERO));
        for (Dyadic size : sizes) {
            Dyadic between = size.add(type.below(size)).scale(-1);
            points.addAll(List.of(between, between.negate()));
        }
        splits.add(input + " in " + points.stream().map(Hex::of).collect(Collectors.joining(", ", "(", ")")));
    }

    static String atMost(String value, double bound) {
        return "|" + value + "| <= " + Hex.of(bound);
    }

    static String isZero(String value) {
        return value + " in [0,0]";
    }

    /** Gappa derives a constant's grid, but zero has none unless it is told. */
    static String equal(String value, Dyadic constant) {
        String fact = value + " in [" + Hex.of(constant) + "," + Hex.of(constant) + "]";
        return constant.isZero() ? fact + " /\\ @FIX(" + value + ",2000)" : fact;
    }

    Script build(Steps steps) {
        List<String> lines = new ArrayList<>();
        purpose.lines().forEach(line -> lines.add("# " + line));
        // The default threshold drops small improvements, and with them some true goals.
        lines.addAll(List.of("#@ -Eno-auto-dichotomy", "#@ -Echange-threshold=0", "#@ -Eprecision=128"));
        for (Precision type : List.of(Precision.DOUBLE, Precision.FLOAT)) {
            lines.add("@" + Steps.rounding(type) + " = float<" + type.p() + "," + type.etiny() + ",ne>;");
        }
        lines.add("");
        lines.addAll(inputs);
        lines.addAll(steps.lines());
        lines.addAll(List.of("", "{", "     " + String.join("\n  /\\ ", hypotheses)));
        lines.addAll(List.of("->", "     " + String.join("\n  /\\ ", goals), "}", ""));
        lines.addAll(steps.hints());
        lines.addAll(hints);
        if (!splits.isEmpty()) {
            lines.add("$ " + String.join(", ", splits) + ";");
        }
        return new Script(name, String.join("\n", lines) + "\n");
    }
}
