package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.emit.Standalone;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Request;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** What {@code standalone = true} makes of an interface: its abstract methods alone, for the build's release. */
final class StandaloneInterface {
    private final UserInterface userInterface;
    private final Offer offer;
    private final ProcessingEnvironment environment;
    private final int release;

    StandaloneInterface(UserInterface userInterface, Offer offer, ProcessingEnvironment environment) {
        this.userInterface = userInterface;
        this.offer = offer;
        this.environment = environment;
        release = Platform.release(environment);
    }

    /** A default method cannot disagree with a generated one that the class does not get. */
    List<Member> methodsToCheck() {
        Set<String> onOffer = Member.signatures(offer.methods());
        return userInterface.methods().stream()
                .filter(method -> method.isAbstract() || !onOffer.contains(method.signature()))
                .toList();
    }

    void check(Request request, WrittenAnnotation annotation, Errors errors) {
        Standalone.problem(release, request, Notation.ATTRIBUTES)
                .ifPresent(problem -> errors.add(annotation.site(problem.blamed()), problem.text()));
        if (!Platform.canLoadRuntime(environment)) {
            Stream.concat(userInterface.hierarchy().stream(), returnedTypes())
                    .filter(RuntimeApi::declares)
                    .findFirst()
                    .ifPresent(type -> errors.add(Message.RELEASE_WITHOUT_RUNTIME, type.getSimpleName(), release));
        }
    }

    Selection selection() {
        return new Selection(List.of(), Member.signatures(userInterface.abstractMethods()));
    }

    Standalone style() {
        return new Standalone(
                release,
                returnedTypes()
                        .filter(RuntimeApi::declares)
                        .map(type -> type.getSimpleName().toString())
                        .collect(Collectors.toSet()),
                Optional.empty());
    }

    /** Those of the generated methods, since the interface may declare a supertype. */
    private Stream<TypeElement> returnedTypes() {
        Set<String> signatures = selection().signatures();
        return offer.methods().stream()
                .filter(method -> signatures.contains(method.signature()))
                .map(method -> method.type().getReturnType())
                .filter(type -> type.getKind() == TypeKind.DECLARED)
                .map(type -> (TypeElement) ((DeclaredType) type).asElement());
    }
}
