package io.github.rangereducer.processor.annotation;

import com.palantir.javapoet.ClassName;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.design.Outcome;
import io.github.rangereducer.processor.emit.ClassSource;
import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.emit.Setting;
import io.github.rangereducer.processor.emit.Standalone;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Wanted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Takes the annotated types of one compilation through the compiler's rounds. */
public final class Rounds {
    public static final String ANNOTATION = WrittenAnnotation.NAME;

    /** A chain of causes can be circular. */
    private static final int MAX_CAUSES = 100;

    /** Interfaces that wait for another processor's output. Elements do not outlive a round, so these are names. */
    private final List<String> deferred = new ArrayList<>();

    private final NameClaims claims = new NameClaims();

    private final ProcessingEnvironment processingEnv;

    public Rounds(ProcessingEnvironment processingEnv) {
        this.processingEnv = processingEnv;
    }

    public void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        List<TypeElement> work = takeWork(annotations, round);
        work.forEach(claims::add);
        for (TypeElement type : work) {
            Errors errors = new Errors(type, processingEnv.getMessager());
            try {
                processType(type, round, errors);
            } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
                errors.add(Message.INTERNAL_ERROR, type.getQualifiedName(), withRootCause(e));
            }
        }
    }

    /** An error from a static initialiser says nothing by itself. */
    private static String withRootCause(Throwable failure) {
        return Stream.iterate(failure.getCause(), Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .reduce((outer, inner) -> inner)
                .map(root -> failure + ", caused by " + root)
                .orElse(failure.toString());
    }

    /** This round's types, sorted because compilers differ in their order. */
    private List<TypeElement> takeWork(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Map<String, TypeElement> work = new TreeMap<>();
        for (String name : deferred) {
            Optional.ofNullable(processingEnv.getElementUtils().getTypeElement(name))
                    .ifPresent(type -> work.put(name, type));
        }
        deferred.clear();
        for (TypeElement annotation : annotations) {
            for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))) {
                work.put(type.getQualifiedName().toString(), type);
            }
        }
        return List.copyOf(work.values());
    }

    private void processType(TypeElement type, RoundEnvironment round, Errors errors) {
        WrittenAnnotation annotation = WrittenAnnotation.on(type);
        if (annotation.isResolved() && !annotation.isStandalone() && !Platform.canLoadRuntime(processingEnv)) {
            errors.add(Message.OLD_JAVA);
            return;
        }
        UserInterface userInterface = new UserInterface(type, processingEnv);
        if (annotation.isResolved() && userInterface.isResolved()) {
            generate(userInterface, annotation, errors);
        } else if (!round.processingOver()) {
            deferred.add(type.getQualifiedName().toString());
        } else if (!round.errorRaised()) {
            // After an error the rounds end early, and what is missing might yet have been generated.
            annotation.reportUnresolved(errors);
            userInterface.reportUnresolved(errors);
        }
    }

    private void generate(UserInterface userInterface, WrittenAnnotation annotation, Errors errors) {
        Request parameters = new Request(annotation.values(errors), Wanted.NOTHING);
        RuntimeApi.check(processingEnv.getElementUtils(), annotation.isStandalone(), errors);
        if (!errors.isEmpty()) {
            return;
        }
        Offer offer = RuntimeApi.offer(parameters.format(), processingEnv);
        ArrayResults arrayResults = new ArrayResults(userInterface, offer);
        Optional<StandaloneInterface> standalone = annotation.isStandalone()
                ? Optional.of(new StandaloneInterface(userInterface, offer, processingEnv))
                : Optional.empty();
        UserInterface asked = userInterface.withMethods(arrayResults.asRecordForms(
                standalone.map(StandaloneInterface::methodsToCheck).orElse(userInterface.methods())));

        DeclarationCheck.run(userInterface.type(), errors);
        if (userInterface.type().getKind() == ElementKind.INTERFACE) {
            new MethodCheck(asked, offer, processingEnv, errors).run();
            arrayResults.check(errors);
            claims.check(userInterface, processingEnv.getElementUtils(), errors);
            CycleCheck.run(userInterface, processingEnv, errors);
        }
        standalone.ifPresent(it -> it.check(parameters, annotation, errors));
        if (annotation.hasVectorApi() && !Platform.hasVectorApi(processingEnv)) {
            errors.add(annotation.vectorApiSite(), Message.NO_VECTOR_MODULE);
        }
        Wanted wanted = offer.wantedFor(userInterface, asked, standalone.isPresent());
        Request request = new Request(parameters.values(), wanted);
        Outcome outcome = Designer.design(request);
        outcome.problems().forEach(problem -> errors.add(annotation.site(problem.blamed()), problem.text()));

        if (errors.isEmpty()) {
            Design design = outcome.design().orElseThrow();
            request.requireMetBy(design.program().spec());
            Selection selection = new IntegerOverloads(userInterface, wanted, offer.format())
                    .addedTo(standalone
                            .map(StandaloneInterface::selection)
                            .orElseGet(() -> arrayResults.addedTo(offer.selectionFor(userInterface))));
            Setting setting =
                    setting(userInterface, standalone.map(StandaloneInterface::style), annotation.hasVectorApi());
            String source = ClassSource.render(design.program(), selection, setting);
            ImplementationFile.write(userInterface.type(), source, processingEnv.getFiler(), errors);
        }
    }

    private Setting setting(UserInterface userInterface, Optional<Standalone> standalone, boolean vectorApi) {
        TypeElement type = userInterface.type();
        return new Setting(
                Optional.of(ClassName.get(type)),
                GeneratedNames.implementation(type),
                type.getModifiers().contains(Modifier.PUBLIC),
                Member.signatures(userInterface.ownDefaults()),
                userInterface.methods().stream().map(Member::name).collect(Collectors.toSet()),
                userInterface.inheritedNames(),
                Suppressions.neededBy(userInterface, processingEnv.getElementUtils()),
                standalone,
                vectorApi);
    }
}
