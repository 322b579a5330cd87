package io.github.rangereducer.processor.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a Gappa script rests on and what it shows, read from its text.
 *
 * @param hypotheses those that another script has to prove
 * @param lemmas the scripts that justify writing a step as its exact value
 * @param faults what makes the script unacceptable, whatever Gappa says of it
 */
record Citations(List<Hypothesis> hypotheses, List<String> lemmas, Set<String> goals, List<String> faults) {
    static final String INPUT = "input";
    static final String NEAREST = "rounding is to the nearest value";
    static final String FROM = "from ";
    static final String BY = "by ";

    private static final Pattern SOURCE = Pattern.compile(FROM + "(\\S+)(?: \\((.+)\\))?");

    /**
     * A fact, and the script that proves it.
     *
     * @param fact as the source states it: a goal of a Gappa script, or a label and a fact that Sollya prints
     */
    record Hypothesis(String fact, String source) {}

    private enum Section {
        DEFINITIONS,
        HYPOTHESES,
        GOALS,
        HINTS
    }

    static Citations of(Script script) {
        Citations found = new Citations(new ArrayList<>(), new ArrayList<>(), new HashSet<>(), new ArrayList<>());
        if (script.isForGappa()) {
            Section section = Section.DEFINITIONS;
            for (String line : script.text().lines().map(String::strip).toList()) {
                switch (line) {
                    case "{" -> section = Section.HYPOTHESES;
                    case "->" -> section = Section.GOALS;
                    case "}" -> section = Section.HINTS;
                    default -> found.read(line, section);
                }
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
        Matcher source = SOURCE.matcher(comment);
        if (comment.startsWith("@") && !comment.matches("@ -E\\S+")) {
            faults.add("it sets an option that could hide a false step: " + line);
        } else if (fact.isEmpty()) {
            return;
        } else if (section == Section.DEFINITIONS && comment.startsWith(BY)) {
            lemmas.addAll(List.of(comment.substring(BY.length()).split(" ", -1)));
        } else if (section == Section.GOALS) {
            goals.add(fact);
        } else if (section == Section.HYPOTHESES && source.matches()) {
            hypotheses.add(
                    new Hypothesis((source.group(2) == null ? "" : source.group(2) + ": ") + fact, source.group(1)));
        } else if (section == Section.HYPOTHESES && !comment.equals(INPUT) && !comment.equals(NEAREST)) {
            faults.add("this hypothesis has no source: " + fact);
        }
    }

    /** Every script that it cites. */
    Set<String> scripts() {
        Set<String> scripts = new TreeSet<>(lemmas);
        hypotheses.forEach(hypothesis -> scripts.add(hypothesis.source()));
        return scripts;
    }
}
