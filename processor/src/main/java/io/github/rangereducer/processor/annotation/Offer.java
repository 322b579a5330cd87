package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.spec.Format;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The methods that can be generated for one format. */
record Offer(Format format, Contract reducer, Contract trig) {
    /** The methods of a generated class. */
    List<Member> methods(boolean withTrig) {
        return withTrig
                ? Stream.concat(reducer.methods().stream(), trig.methods().stream())
                        .toList()
                : reducer.methods();
    }

    /** The generated method that has the signature of this one. */
    Optional<Member> find(Member method, boolean withTrig) {
        return withSignatureOf(method, methods(withTrig));
    }

    Selection selectionFor(Contract contract) {
        boolean withTrig = isTrigRequestedBy(contract);
        return new Selection(
                (withTrig ? Stream.of(reducer, trig) : Stream.of(reducer))
                        .map(parent -> parent.type().getSimpleName().toString())
                        .toList(),
                methods(withTrig).stream().map(Member::signature).collect(Collectors.toSet()));
    }

    boolean isTrigRequestedBy(Contract contract) {
        return contract.hierarchy().contains(trig.type())
                || contract.methods().stream()
                        .filter(Member::isAbstract)
                        .anyMatch(method ->
                                withSignatureOf(method, trig.methods()).isPresent());
    }

    private static Optional<Member> withSignatureOf(Member method, List<Member> candidates) {
        return candidates.stream()
                .filter(candidate -> candidate.signature().equals(method.signature()))
                .findFirst();
    }
}
