package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.period.Spelling;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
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
    private static final Set<String> PERIOD_NAMES = Set.of("period", "modulus", "divisor");
    private static final Pattern INTEGER_FIRST = Pattern.compile("\\((int|long|java\\.lang\\.(Integer|Long))\\b");

    /** An error lists so many of the methods on offer. */
    private static final int NEAREST = 3;

    private final UserInterface userInterface;
    private final Offer offer;
    private final Offer otherFormat;
    private final List<Member> generatedMethods;
    private final Types types;
    private final Errors errors;

    MethodCheck(UserInterface userInterface, Offer offer, ProcessingEnvironment environment, Errors errors) {
        this.userInterface = userInterface;
        this.offer = offer;
        this.otherFormat =
                RuntimeApi.offer(offer.format() == Format.BINARY64 ? Format.BINARY32 : Format.BINARY64, environment);
        this.generatedMethods = offer.methodsFor(userInterface);
        this.types = environment.getTypeUtils();
        this.errors = errors;
    }

    void run() {
        for (RuntimeInterface wrong : otherFormat.extendedBy(userInterface)) {

            if (wrong.simpleName().equals("Oscillator")) {
                errors.add(Message.FLOAT_OSCILLATOR);
            } else {
                String right = offer.counterpartOf(wrong).simpleName();
                errors.add(Message.WRONG_FORMAT, wrong.simpleName(), otherFormat.format(), offer.format(), right);
            }
        }
        for (Member method : userInterface.methods()) {
            if (otherFormat.declares(method)) {
                continue; // One error on the supertype stands for all of its methods.
            }
            Optional<Member> generated = Member.find(method.signature(), generatedMethods);
            if (generated.isPresent() && takesAPeriod(method)) {
                refuse(
                        method,
                        " Did you mean " + generated.get().returnType() + " " + method.name() + "(double)? The"
                                + " period is set in the annotation, and two doubles are the parts of one argument.");
            } else if (generated.isPresent()) {
                checkAgreement(method, generated.get());
            } else if (PROTECTED_IN_OBJECT.contains(method.signature())) {
                conflict(method, "is public", "the protected Object." + method.label());
            } else if (method.isAbstract() && !PUBLIC_IN_OBJECT.contains(method.signature())) {
                refuseAbstract(method);
            }
        }
    }

    /** Such a method has the signature of a pair's, and would silently add the period to x. */
    private static boolean takesAPeriod(Member method) {
        return method.isAbstract()
                && method.signature().endsWith("(double,double)")
                && PERIOD_NAMES.contains(
                        method.element().getParameters().get(1).getSimpleName().toString());
    }

    private void checkAgreement(Member method, Member generated) {
        TypeMirror declared = method.type().getReturnType();
        TypeMirror actual = generated.type().getReturnType();
        if (!method.element().getTypeParameters().isEmpty()) {
            conflict(method, "has type parameters", generated.declaration());
        } else if (method.isAbstract()) {
            if (!isSame(actual, declared) && !isReferenceSubtype(actual, declared)) {
                userInterface.blame(
                        method,
                        errors,
                        Message.WRONG_RETURN_TYPE,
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
        if (Member.find(method.signature(), otherFormat.methods()).isPresent()) {
            String instead = closestOverload(method.name(), method).orElse("a default method");
            userInterface.blame(method, errors, Message.WRONG_FORMAT, otherFormat.format(), offer.format(), instead);
            return;
        }
        List<Member> onOffer = offer.methods();
        // With both another name and other parameters, it is another method.
        List<String> names = onOffer.stream()
                .filter(member -> member.name().equalsIgnoreCase(method.name()) || member.hasShapeOf(method))
                .map(Member::name)
                .toList();
        Optional<String> meant = Spelling.nearest(method.name(), names);
        refuse(
                method,
                meant.flatMap(name -> closestOverload(name, method))
                        .map(declaration -> " Did you mean " + declaration + "?")
                        .orElse(""));
    }

    private void refuse(Member method, String hint) {
        userInterface.blame(
                method,
                errors,
                Message.UNKNOWN_METHOD,
                hint + (isKotlin(method.owner()) ? Message.KOTLIN_BODY.format() : ""),
                offer.methods().stream()
                        .sorted(Comparator.comparing(Member::name, Spelling.likenessTo(method.name()))
                                .thenComparing(likenessOfParametersTo(method)))
                        .limit(NEAREST)
                        .map(member -> "  " + member.declaration())
                        .collect(Collectors.joining("\n")));
    }

    private static boolean isKotlin(TypeElement type) {
        return type.getAnnotationMirrors().stream()
                .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
                .anyMatch(annotation -> annotation.getQualifiedName().contentEquals("kotlin.Metadata"));
    }

    /** The declaration of this name that is most like the method. */
    private Optional<String> closestOverload(String name, Member method) {
        return offer.methods().stream()
                .filter(candidate -> candidate.name().equals(name))
                .min(likenessOfParametersTo(method))
                .map(Member::declaration);
    }

    /** Puts first the methods that are on arrays if this one is, and then those with parameters like its own. */
    private static Comparator<Member> likenessOfParametersTo(Member method) {
        return Comparator.<Member, Boolean>comparing(candidate -> candidate.takesArray() != method.takesArray())
                .thenComparingInt(candidate -> Math.abs(candidate.arity() - method.arity()))
                .thenComparing(candidate -> takesInteger(candidate) != takesInteger(method));
    }

    /** An integer must not be sent to a form that rounds it. */
    private static boolean takesInteger(Member method) {
        return INTEGER_FIRST.matcher(method.signature()).find();
    }

    private void conflict(Member method, String trait, String generated) {
        userInterface.blame(method, errors, Message.CONFLICTING_METHOD, trait, generated);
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
}
