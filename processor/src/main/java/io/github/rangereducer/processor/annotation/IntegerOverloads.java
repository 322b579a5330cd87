package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Wanted;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the overloads that keep Java from rounding an integer on its way into a generated class. */
final class IntegerOverloads {
    /** A scalar method of one number or of two, which may then take an array for its results. */
    private static final Pattern SCALAR =
            Pattern.compile("(\\w+)\\((double|float|long)(,double|,long)?(,\\w+\\[])?\\)");

    private final UserInterface userInterface;
    private final Wanted wanted;
    private final String format;

    IntegerOverloads(UserInterface userInterface, Wanted wanted, Format format) {
        this.userInterface = userInterface;
        this.wanted = wanted;
        this.format = format == Format.BINARY64 ? "double" : "float";
    }

    Selection addedTo(Selection selection) {
        Set<String> signatures = new HashSet<>(selection.signatures());
        for (String signature : selection.signatures()) {
            overloads(signature).stream()
                    .filter(overload -> find(overload).isEmpty())
                    .forEach(signatures::add);
        }

        Set<String> forwarded = new HashSet<>();
        for (Member method : userInterface.ownDefaults()) {
            if (!method.signature().contains("long")) {
                overloads(method.signature()).stream()
                        .filter(overload -> signatures.contains(overload) && !isAskedFor(overload, method))
                        .forEach(forwarded::add);
            }
        }
        // The runtime's default methods of pairs need no copy in the class.
        signatures.removeIf(signature -> !forwarded.contains(signature)
                && find(signature)
                        .filter(method -> !method.isAbstract() && method.isOfRuntime() && method.arity() == 2)
                        .isPresent());
        Set<String> undeclared = new HashSet<>(signatures);
        undeclared.removeAll(selection.signatures());
        return new Selection(selection.interfaces(), signatures, forwarded, undeclared);
    }

    /** Otherwise a call with an integer used to reach the user's own body, and still must. */
    private boolean isAskedFor(String overload, Member own) {
        return find(overload).filter(method -> !method.isOfRuntime()).isPresent()
                || (overload.startsWith(own.name() + "(long)") && wanted.isWide(own.name()));
    }

    private List<String> overloads(String signature) {
        Matcher parts = SCALAR.matcher(signature);
        if (!parts.matches()) {
            return List.of();
        }
        List<String> numbers =
                parts.group(3) == null ? List.of("long") : List.of("long," + format, format + ",long", "long,long");
        String results = Objects.requireNonNullElse(parts.group(4), "");
        return numbers.stream()
                .map(types -> parts.group(1) + "(" + types + results + ")")
                .toList();
    }

    private Optional<Member> find(String signature) {
        return Member.find(signature, userInterface.methods());
    }
}
