package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.period.Spelling;
import io.github.rangereducer.processor.spec.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Checks that the generated class implements each abstract method of an interface, and agrees with each default. */
final class MethodCheck {
    private static final Set<String> PUBLIC_IN_OBJECT = Set.of("equals(java.lang.Object)", "hashCode()", "toString()");
    private static final Set<String> PROTECTED_IN_OBJECT = Set.of("clone()", "finalize()");
    private static final Set<String> UNCHECKED = Set.of("java.lang.RuntimeException", "java.lang.Error");

    private final Contract contract;
    private final Offer offer;
    private final Offer otherFormat;
    private final boolean trig;
    private final Types types;
    private final Errors errors;

    MethodCheck(Contract contract, Offer offer, Offer otherFormat, Types types, Errors errors) {
        this.contract = contract;
        this.offer = offer;
        this.otherFormat = otherFormat;
        this.trig = offer.isTrigRequestedBy(contract);
        this.types = types;
        this.errors = errors;
    }

    void run() {
        checkNotExtended(otherFormat.reducer(), offer.reducer());
        checkNotExtended(otherFormat.trig(), offer.trig());
        for (Member method : contract.methods()) {
            Optional<Member> generated = offer.find(method, trig);
            if (generated.isPresent()) {
                checkAgreement(method, generated.get());
            } else if (PROTECTED_IN_OBJECT.contains(method.signature())) {
                conflict(method, "is public", "the protected Object." + method.label());
            } else if (method.isAbstract() && !PUBLIC_IN_OBJECT.contains(method.signature())) {
                refuseAbstract(method);
            }
        }
    }

    private void checkNotExtended(Contract wrong, Contract right) {
        if (contract.hierarchy().contains(wrong.type())) {
            wrongFormat(Site.of(contract.type()), simpleName(wrong), simpleName(right));
        }
    }

    private void checkAgreement(Member method, Member generated) {
        TypeMirror declared = method.type().getReturnType();
        TypeMirror actual = generated.type().getReturnType();
        if (!method.element().getTypeParameters().isEmpty()) {
            conflict(method, "has type parameters", generated.declaration());
        } else if (method.isAbstract()) {
            if (!isSame(actual, declared) && !isReferenceSubtype(actual, declared)) {
                errors.add(
                        contract.site(method),
                        Message.WRONG_RETURN_TYPE,
                        contract.describe(method),
                        method.returnType(),
                        generated.returnType(),
                        generated.declaration());
            }
        } else if (!isSame(actual, declared)) {
            conflict(method, "is a default method that returns " + method.returnType(), generated.declaration());
        } else if (method.type().getThrownTypes().stream().anyMatch(this::isChecked)) {
            conflict(method, "is a default method that throws a checked exception", generated.declaration());
        }
    }

    private void refuseAbstract(Member method) {
        if (method.owner().equals(otherFormat.reducer().type())
                || method.owner().equals(otherFormat.trig().type())) {
            return; // One error on the supertype stands for all of its methods.
        }
        if (otherFormat.find(method, true).isPresent()) {
            wrongFormat(contract.site(method), contract.describe(method), closestOverload(method.name(), method));
            return;
        }
        List<Member> onOffer = offer.methods(true);
        // With both another name and other parameters, it is another method.
        List<String> names = onOffer.stream()
                .filter(member -> member.name().equalsIgnoreCase(method.name()) || member.hasShapeOf(method))
                .map(Member::name)
                .toList();
        Optional<String> meant = Spelling.nearest(method.name(), names);
        errors.add(
                contract.site(method),
                Message.UNKNOWN_METHOD,
                contract.describe(method),
                meant.map(name -> " Did you mean " + closestOverload(name, method) + "?")
                        .orElse(""),
                onOffer.stream().map(member -> "  " + member.declaration()).collect(Collectors.joining("\n")));
    }

    /** The declaration of this name that is most like the method: on arrays if that is, and then in its parameters. */
    private String closestOverload(String name, Member method) {
        return offer.methods(true).stream()
                .filter(candidate -> candidate.name().equals(name))
                .min(Comparator.<Member, Boolean>comparing(candidate -> candidate.takesArray() != method.takesArray())
                        .thenComparingInt(candidate -> Math.abs(candidate.arity() - method.arity())))
                .orElseThrow()
                .declaration();
    }

    private void wrongFormat(Site site, String wrong, String right) {
        errors.add(site, Message.WRONG_FORMAT, wrong, otherFormat.format(), offer.format(), right);
    }

    private void conflict(Member method, String trait, String generated) {
        errors.add(contract.site(method), Message.CONFLICTING_METHOD, contract.describe(method), trait, generated);
    }

    private boolean isSame(TypeMirror a, TypeMirror b) {
        return a.getKind() == b.getKind() && (a.getKind() != TypeKind.DECLARED || types.isSameType(a, b));
    }

    private boolean isReferenceSubtype(TypeMirror a, TypeMirror b) {
        return a.getKind() == TypeKind.DECLARED && b.getKind() == TypeKind.DECLARED && types.isSubtype(a, b);
    }

    private boolean isChecked(TypeMirror thrown) {
        for (TypeMirror at = thrown; at.getKind() == TypeKind.DECLARED; ) {
            TypeElement element = (TypeElement) ((DeclaredType) at).asElement();
            if (UNCHECKED.contains(element.getQualifiedName().toString())) {
                return false;
            }
            at = element.getSuperclass();
        }
        return true;
    }

    private static String simpleName(Contract contract) {
        return contract.type().getSimpleName().toString();
    }
}
