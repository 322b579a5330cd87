package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.export.GappaSyntax.Section;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a Gappa script rests on and what it shows, read from its text.
 *
 * @param definitions by the name that each defines
 * @param hypotheses those that another script has to prove
 * @param premises the hypotheses that each script which uses this one has to prove
 * @param served the scripts whose premises it has to prove
 * @param lemmas the scripts that justify writing a step as its exact value
 * @param takenAsExact the steps that it writes with no rounding
 * @param shownExact those of them that it has a goal for
 * @param faults what makes the script unacceptable, whatever Gappa says of it
 */
record Citations(
        Map<String, String> definitions,
        List<Hypothesis> hypotheses,
        List<String> premises,
        Set<String> served,
        List<String> lemmas,
        Set<String> goals,
        Set<String> takenAsExact,
        Set<String> shownExact,
        List<String> faults) {
    static final String INPUT = "input";
    static final String NEAREST = "rounding is to the nearest value";
    static final String FROM = "from ";
    static final String BY = "by ";
    static final String FOR = " for t = ";
    static final String BUT_FOR_UNDERFLOW = ", but for underflow";
    static final String PREMISE = "premise";
    static final String PREMISE_OF = "premise of ";
    static final String UNROUNDED = "does not round, as a goal shows";
    static final String IS_EXACT = " is exact";
    static final String MEETS_PREMISE = " meets its lemma's premise";
    static final String TRIANGLE = "the triangle inequality";

    private static final Pattern DEFINITION = Pattern.compile("(\\w+) = ([^;]+);");
    private static final Pattern INSTANCE = Pattern.compile(BY + "(\\S+)" + FOR + "(\\w+)");
    private static final Pattern PRODUCT = Pattern.compile(BY + "(\\S+)" + BUT_FOR_UNDERFLOW);
    private static final Pattern UNDERFLOW = Pattern.compile("\\|\\w+_off\\| <= 0x1p-(1021|125)");
    private static final Pattern NEARER = Pattern.compile("\\(\\|-*(.+)\\| <= (\\S+) -> \\|(\\w+)_e\\| <= \\2\\)");
    private static final Pattern TRIANGULAR =
            Pattern.compile("\\|(\\w+)\\| \\+ \\|([\\w +]+) \\+ -\\1\\| \\+ -\\|\\2\\| >= 0");

    private static final Pattern SOURCE = Pattern.compile(FROM + "(\\S+)(?: \\((.+)\\))?");

    /**
     * A fact, and the script that proves it.
     *
     * @param fact as the source states it: a goal of a Gappa script, or a label and a fact that Sollya prints
     */
    record Hypothesis(String fact, String source, Kind kind, String step) {
        /** Whether the source backs it, given what the source printed. */
        boolean isBackedBy(Citations cited, Set<String> printed) {
            return switch (kind) {
                case RESULT -> printed.contains(fact) || cited.goals.contains(fact);
                case SHARED_PREMISE -> cited.premises.contains(fact);
                case INSTANCE -> cited.instance(step).equals(fact);
            };
        }
    }

    /** How a hypothesis rests on its source. */
    enum Kind {
        RESULT,
        SHARED_PREMISE,
        /** The source's whole theorem, with a step in place of t. */
        INSTANCE
    }

    static Citations of(Script script) {
        Citations found = new Citations(
                new TreeMap<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new TreeSet<>(),
                new ArrayList<>(),
                new LinkedHashSet<>(),
                new TreeSet<>(),
                new TreeSet<>(),
                new ArrayList<>());
        if (script.isForGappa()) {
            Section section = Section.DEFINITIONS;
            for (String line : script.text().lines().toList()) {
                if (section.after(line) == section) {
                    found.read(line.strip(), section);
                }
                section = section.after(line);
            }
            if (found.goals.isEmpty()) {
                found.faults.add("it has no goals");
            }
        }
        return found;
    }

    private void read(String line, Section section) {
        String[] parts = line.split("#", 2);
        String fact = parts[0].replaceFirst("^/\\\\", "").strip();
        String comment = parts.length > 1 ? parts[1].strip() : "";
        if (fact.isEmpty()) {
            return;
        } else if (section == Section.DEFINITIONS) {
            DEFINITION.matcher(fact).results().forEach(found -> definitions.put(found.group(1), found.group(2)));
            if (comment.startsWith(BY)) {
                lemmas.addAll(List.of(comment.substring(BY.length()).split(" ", -1)));
            }
            if ((comment.startsWith(BY) || comment.equals(UNROUNDED)) && !fact.endsWith("_off;")) {
                takenAsExact.add(firstWord(fact));
            }
        } else if (section == Section.GOALS) {
            goals.add(fact);
            if (comment.startsWith(PREMISE_OF)) {
                served.add(comment.substring(PREMISE_OF.length()));
            } else if (comment.endsWith(IS_EXACT) || comment.endsWith(MEETS_PREMISE)) {
                shownExact.add(firstWord(comment));
            }
        } else if (section == Section.HYPOTHESES) {
            readHypothesis(fact, comment);
        }
    }

    private void readHypothesis(String fact, String comment) {
        Matcher source = SOURCE.matcher(comment);
        Matcher instance = INSTANCE.matcher(comment);
        Matcher product = PRODUCT.matcher(comment);
        if (source.matches()) {
            String label = source.group(2) == null ? "" : source.group(2) + ": ";
            hypotheses.add(new Hypothesis(label + fact, source.group(1), Kind.RESULT, ""));
            // A fact about what a constant leaves out has that constant in its label.
            String constant = label.replaceFirst("^\\S+ (0x\\S+): $|.*", "$1");
            if (!constant.isEmpty() && definitions.values().stream().noneMatch(value -> value.contains(constant))) {
                faults.add("it cites a fact about " + constant + ", which it does not use");
            }
        } else if (instance.matches()) {
            hypotheses.add(new Hypothesis(fact, instance.group(1), Kind.INSTANCE, instance.group(2)));
        } else if (comment.startsWith(PREMISE_OF)) {
            hypotheses.add(new Hypothesis(fact, comment.substring(PREMISE_OF.length()), Kind.SHARED_PREMISE, ""));
        } else if (comment.equals(PREMISE)) {
            premises.add(fact);
        } else if (product.matches() && UNDERFLOW.matcher(fact).matches()) {
            lemmas.add(product.group(1));
        } else if (!comment.equals(INPUT)
                && !(comment.equals(NEAREST) && isAboutATerm(fact))
                && !(comment.equals(TRIANGLE) && TRIANGULAR.matcher(fact).matches())) {
            faults.add("this hypothesis has no source: " + fact);
        }
    }

    /** Whether a fact bounds a sum's rounding error by one term, where the other is a value that it could round to. */
    private boolean isAboutATerm(String fact) {
        Matcher nearer = NEARER.matcher(fact);
        if (!nearer.matches()) {
            return false;
        }
        String term = Pattern.quote(nearer.group(1));
        return definitions
                .getOrDefault(nearer.group(3) + "_x", "")
                .matches("-*" + term + " \\+ [^ ]+|[^ ]+ \\+ -*" + term);
    }

    private static String firstWord(String text) {
        return text.split(" ", 2)[0];
    }

    /** The facts that it takes from Sollya. */
    List<String> factsFromSollya() {
        return hypotheses.stream()
                .filter(hypothesis -> !Script.isForGappa(hypothesis.source()))
                .map(Hypothesis::fact)
                .toList();
    }

    /** The labels of the table's rows that it takes facts about. */
    List<String> rows() {
        return factsFromSollya().stream()
                .filter(fact -> fact.startsWith(TableScript.ROW))
                .map(fact -> fact.split(":", 2)[0])
                .distinct()
                .toList();
    }

    /** That its premises imply its goals, with a step's name in place of t. */
    String instance(String step) {
        String theorem = "(" + String.join(" /\\ ", premises) + " -> " + String.join(" /\\ ", goals) + ")";
        return theorem.replaceAll("\\bt_", step + "_");
    }

    /** Every script that it cites. */
    Set<String> scripts() {
        Set<String> scripts = new TreeSet<>(lemmas);
        scripts.addAll(served);
        hypotheses.forEach(hypothesis -> scripts.add(hypothesis.source()));
        return scripts;
    }
}
