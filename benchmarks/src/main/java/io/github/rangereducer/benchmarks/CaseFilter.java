package io.github.rangereducer.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Selects cases by name. A star stands for any text within one part of the name; trailing parts may be left out. */
final class CaseFilter implements Predicate<Case> {
    private final List<Pattern> parts;

    CaseFilter(String filter) {
        parts = Pattern.compile("/").splitAsStream(filter).map(CaseFilter::glob).toList();
    }

    @Override
    public boolean test(Case candidate) {
        String[] name = candidate.name().split("/", -1);
        if (parts.isEmpty() || parts.size() > name.length) {
            return false;
        }
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).matcher(name[i]).matches()) {
                return false;
            }
        }
        return true;
    }

    private static Pattern glob(String part) {
        String regex = Arrays.stream(part.split("\\*+", -1)).map(Pattern::quote).collect(joining(".*"));
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
