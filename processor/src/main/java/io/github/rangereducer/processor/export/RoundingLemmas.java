package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/** How far one rounding can be off. Each lemma is about any real t_x, and other scripts cite it for a step of theirs. */
final class RoundingLemmas {
    private RoundingLemmas() {}

    /** For a value that is at most {@code max} in size. */
    static String errorBound(String max, Precision type) {
        return Hex.power(-type.p()) + " * " + max + " + " + Hex.power(type.etiny() - 1);
    }

    /** The step's value before it rounds must be at most step_max in size. */
    static void citeRelative(GappaScript script, String step, Precision type, Folder folder) {
        GappaScript lemma = new GappaScript(
                "lemma-rounding-" + type.p() + ".g",
                "A rounding is off by at most 2^-p times any bound on what is rounded, plus half the least positive value.");
        String unit = Hex.power(-type.p());
        String tiny = Hex.power(type.etiny() - 1);
        lemma.premise("t_max in [0," + Hex.power(type.emax()) + "]");
        lemma.premise(inRange(type));
        for (String sign : List.of("", "-")) {
            String error = sign + "(" + error(type) + ")";
            String room = errorBound("t_max", type) + " + " + error;
            lemma.premise("t_max + " + sign + "t_x >= 0");
            lemma.goal(room + " >= 0", "");
            String relative = sign + "((" + error(type) + ") / t_x)";
            lemma.hint(room + " -> " + unit + " * (t_max + -t_x) + t_x * (" + unit + " + " + relative + ") + " + tiny
                    + " { t_x <> 0 };");
            lemma.hint(room + " -> " + unit + " * (t_max + t_x) + -t_x * (" + unit + " + -" + relative + ") + " + tiny
                    + " { t_x <> 0 };");
        }
        cite(script, step, lemma, type, folder);
    }

    /** The step's value before it rounds must have no more bits than the type. */
    static void citeScaling(GappaScript script, String step, Precision type, Folder folder) {
        GappaScript lemma = new GappaScript(
                "lemma-scaling-" + type.p() + ".g", "A value that has few enough bits rounds only if it underflows.");
        lemma.premise(inRange(type));
        lemma.premise("@FLT(t_x," + type.p() + ")");
        lemma.goal("|" + error(type) + "| <= " + Hex.power(type.etiny() - 1), "");
        cite(script, step, lemma, type, folder);
    }

    private static String inRange(Precision type) {
        return "|t_x| <= " + Hex.power(type.emax());
    }

    private static String error(Precision type) {
        return Definitions.rounding(type) + "(t_x) - t_x";
    }

    private static void cite(GappaScript script, String step, GappaScript lemma, Precision type, Folder folder) {
        // Both bounds hold in the least normal binade. Split at its very edge, Gappa 1.8 does not finish.
        String leastBinade = Hex.of(Math.scalb(1.5, type.emin()));
        lemma.splitAt("t_x", List.of("-" + leastBinade, leastBinade));
        Script built = lemma.build(List.of(), List.of());
        script.instance(Citations.of(built).instance(step), folder.add(built), step);
    }
}
