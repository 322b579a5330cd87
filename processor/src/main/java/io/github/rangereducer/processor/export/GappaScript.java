package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Lays out one Gappa script: a hypothesis or a goal to a line, and each hypothesis with where it comes from. */
final class GappaScript {
    /** The default threshold drops small improvements, and with them some true goals. */
    static final List<String> SETTINGS = List.of(
            "#@ -Eno-auto-dichotomy",
            "#@ -Echange-threshold=0",
            "#@ -Eprecision=128",
            rounding(Precision.DOUBLE),
            rounding(Precision.FLOAT));

    private final String name;
    private final String purpose;
    private final List<String> inputs = new ArrayList<>();
    private final List<String> hypotheses = new ArrayList<>();
    private final Set<String> borrowed = new LinkedHashSet<>();
    private final Set<String> goals = new LinkedHashSet<>();
    private final List<String> hints = new ArrayList<>();
    private final List<String> splits = new ArrayList<>();

    GappaScript(String name, String purpose) {
        this.name = name;
        this.purpose = purpose;
    }

    private static String rounding(Precision type) {
        return "@" + Definitions.rounding(type) + " = float<" + type.p() + "," + type.etiny() + ",ne>;";
    }

    static boolean hasOurHeader(String start) {
        return start.lines()
                .dropWhile(line -> line.startsWith("# "))
                .limit(SETTINGS.size())
                .toList()
                .equals(SETTINGS);
    }

    /** A written script with one more goal. */
    static String withGoal(Script script, String goal) {
        return script.text().replace("\n}\n", "\n  /\\ " + goal + "\n}\n");
    }

    String name() {
        return name;
    }

    /** Takes over another script's inputs and hypotheses, but for those that it borrows. */
    void inherit(GappaScript other) {
        inputs.addAll(0, other.inputs);
        hypotheses.addAll(0, other.hypotheses);
    }

    /** Assumes a goal of an earlier script of the same {@link Chain}. */
    void borrow(String fact, String source) {
        borrowed.add(fact + "  # " + Citations.FROM + source);
    }

    boolean borrows() {
        return !borrowed.isEmpty();
    }

    boolean hasGoals() {
        return !goals.isEmpty();
    }

    /** Says that an input is a value of a floating-point type. */
    void declare(String input, Precision type) {
        inputs.add(input + " = " + Definitions.rounding(type) + "(" + input + "_real);");
    }

    /** Names a value, ahead of the kernel's steps. */
    void define(String variable, String value) {
        inputs.add(variable + " = " + value + ";");
    }

    /** A hypothesis that each script which uses this one has among its goals. */
    void premise(String fact) {
        hypotheses.add(fact + "  # " + Citations.PREMISE);
    }

    /** Assumes what another script assumes too. */
    void sharePremise(String fact, String script) {
        hypotheses.add(fact + "  # " + Citations.PREMISE_OF + script);
    }

    /** Makes a goal of another script's premise. */
    void meet(String fact, String script) {
        goal(fact, Citations.PREMISE_OF + script);
    }

    /** A lemma about any t, said of one step. */
    void instance(String fact, String lemma, String step) {
        hypotheses.add(fact + "  # " + Citations.BY + lemma + Citations.FOR + step);
    }

    /** The lemmas show that a product's error is exact. What an underflow costs is trusted. */
    void exactButForUnderflow(String error, Precision type, String lemma) {
        hypotheses.add("|" + error + "| <= " + Hex.power(type.etiny() + type.p()) + "  # " + Citations.BY + lemma
                + Citations.BUT_FOR_UNDERFLOW);
    }

    /** Gappa does not know the triangle inequality. */
    void assumeTriangle(String a, String b) {
        hypotheses.add(triangle(a, b) + " >= 0  # " + Citations.TRIANGLE);
    }

    /** |a| + |b - a| - |b|. */
    static String triangle(String a, String b) {
        return "|" + a + "| + |" + b + " + -" + a + "| + -|" + b + "|";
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

    /** A hint between two long sums. The factor keeps Gappa from comparing them term by term, which is slow. */
    void rewrite(String from, String to) {
        hints.add(from + " -> 1 * (" + to + ");");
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
        splitAt(input, points.stream().map(Hex::of).toList());
    }

    void splitAt(String value, List<String> points) {
        splits.add(value + " in (" + String.join(", ", points) + ")");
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

    Script build(Definitions steps) {
        return build(steps.lines(), steps.hints());
    }

    Script build(List<String> definitions, List<String> firstHints) {
        List<String> lines = new ArrayList<>();
        purpose.lines().forEach(line -> lines.add("# " + line));
        lines.addAll(SETTINGS);
        lines.add("");
        lines.addAll(inputs);
        lines.addAll(definitions);
        List<String> assumed = new ArrayList<>(hypotheses);
        assumed.addAll(borrowed);
        lines.addAll(List.of("", "{", "     " + String.join("\n  /\\ ", assumed)));
        lines.addAll(List.of("->", "     " + String.join("\n  /\\ ", goals), "}", ""));
        lines.addAll(firstHints);
        lines.addAll(hints);
        if (!splits.isEmpty()) {
            lines.add("$ " + String.join(", ", splits) + ";");
        }
        return new Script(name, String.join("\n", lines) + "\n");
    }
}
