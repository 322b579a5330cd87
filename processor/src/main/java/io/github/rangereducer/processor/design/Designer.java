package io.github.rangereducer.processor.design;

import io.github.rangereducer.processor.certify.Validation;
import io.github.rangereducer.processor.certify.Validation.Fault;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Problem;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns what the user wrote into a certified design, or into problems with changes that are known to work. */
public final class Designer {
    private final Notation notation;

    private Designer(Notation notation) {
        this.notation = notation;
    }

    public static Outcome design(Request request) {
        return design(request, Notation.ATTRIBUTES);
    }

    /** The same, with suggestions written in the given notation. */
    public static Outcome design(Request request, Notation notation) {
        return new Designer(notation).outcome(request);
    }

    private Outcome outcome(Request request) {
        List<Fault> faults = Validation.faults(request);
        Search search;
        try {
            search = new Search(request, Validation.period(request));
        } catch (Refusal e) {
            // Nothing compiles without a period, so there is nothing to suggest.
            return refused(Stream.concat(Stream.of(e.problem()), faults.stream().map(Fault::problem))
                    .toList());
        }
        Suggestions suggestions = new Suggestions(request, search);
        if (!faults.isEmpty()) {
            return refused(withRepairs(faults, suggestions));
        }
        try {
            return new Outcome(Optional.of(search.design(request)), List.of());
        } catch (Refusal e) {
            return refused(List.of(explain(e.problem(), request, suggestions.beyond(Map.of()))));
        }
    }

    /** A suggestion has to compile, so each one repairs the other faults too. */
    private List<Problem> withRepairs(List<Fault> faults, Suggestions suggestions) {
        List<Problem> problems = new ArrayList<>();
        for (Fault fault : faults) {
            Map<Attribute, Object> others = faults.stream()
                    .filter(other -> !other.equals(fault))
                    .map(other -> other.repairs().get(0))
                    .reduce(Map.of(), Suggestions::merge);
            List<Map<Attribute, Object>> repairs = fault.repairs().stream()
                    .map(repair -> Suggestions.merge(others, repair))
                    .toList();
            Problem problem = fault.problem();
            problems.add(new Problem(
                    problem.blamed(), problem.message(), suggest(problem.text(), suggestions.from(repairs))));
        }
        return problems;
    }

    /** Where several values could be at fault, blames the first that a suggestion changes. */
    private Problem explain(Problem problem, Request request, List<Map<Attribute, Object>> suggestions) {
        boolean searchedM = !request.has(Attribute.M) && problem.blamed().contains(Attribute.M);
        List<Attribute> blamed = Stream.concat(
                        problem.blamed().stream()
                                .filter(attribute ->
                                        suggestions.stream().anyMatch(change -> change.containsKey(attribute))),
                        problem.blamed().stream())
                .distinct()
                .toList();
        String text = searchedM ? Message.NO_SMALLER_M.format(problem.text()) : problem.text();
        return new Problem(blamed, problem.message(), suggest(text, suggestions));
    }

    private String suggest(String text, List<Map<Attribute, Object>> suggestions) {
        return suggestions.isEmpty()
                ? text
                : Message.SUGGESTIONS.format(text, Suggestions.describe(suggestions, notation));
    }

    private static Outcome refused(List<Problem> problems) {
        return new Outcome(Optional.empty(), problems);
    }
}
