package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Message;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeKind;

/**
 * The methods that write a record's components to an array, such as {@code int reduce(double x, double[] hiLo)}. Each
 * method that returns a record has such a form, though none of the runtime's interfaces declares it.
 */
final class ArrayResults {
    private final UserInterface userInterface;

    /** The methods that return a record, by the signature of their other form. */
    private final Map<String, Member> recordForms = new HashMap<>();

    ArrayResults(UserInterface userInterface, Offer offer) {
        this.userInterface = userInterface;
        String arrayType = offer.format() == Format.BINARY64 ? "double[]" : "float[]";
        for (Member method : offer.methods()) {
            if (method.arity() > 0 && method.type().getReturnType().getKind() == TypeKind.DECLARED) {
                recordForms.put(method.signature().replace(")", "," + arrayType + ")"), method);
            }
        }
    }

    /** Puts the form that returns a record in the place of each, since both need the same proofs. */
    List<Member> asRecordForms(List<Member> methods) {
        return methods.stream()
                .map(method -> recordFormOf(method).orElse(method))
                .toList();
    }

    void check(Errors errors) {
        for (Member method : userInterface.methods()) {
            recordFormOf(method).ifPresent(recordForm -> check(method, recordForm, errors));
        }
    }

    private void check(Member method, Member recordForm, Errors errors) {
        String returns = recordForm.returnType().endsWith("Reduction")
                ? "int"
                : recordForm.returnType().equals("Division") ? "long" : "void";
        String declaration = returns + " " + method.label();

        if (!method.element().getTypeParameters().isEmpty()) {
            userInterface.blame(method, errors, Message.CONFLICTING_METHOD, "has type parameters", declaration);
        } else if (!method.returnType().equals(returns)) {
            userInterface.blame(method, errors, Message.WRONG_RETURN_TYPE, method.returnType(), returns, declaration);
        }
    }

    Selection addedTo(Selection selection) {
        Set<String> signatures = new HashSet<>(selection.signatures());
        userInterface.methods().stream()
                .filter(method -> recordFormOf(method).isPresent())
                .forEach(method -> signatures.add(method.signature()));
        return new Selection(selection.interfaces(), signatures);
    }

    private Optional<Member> recordFormOf(Member method) {
        return Optional.ofNullable(recordForms.get(method.signature())).filter(found -> method.isAbstract());
    }
}
