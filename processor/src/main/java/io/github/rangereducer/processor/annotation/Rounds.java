package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.design.Design;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.design.Outcome;
import io.github.rangereducer.processor.emit.Selection;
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
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.ElementKind;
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
            Errors errors = new Errors(type);
            try {
                processType(type, round, errors);
            } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
                errors.add(Message.INTERNAL_ERROR, type.getQualifiedName(), withRootCause(e));
            }
            errors.printTo(processingEnv.getMessager());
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
        Contract contract = new Contract(type, processingEnv);
        if (annotation.isResolved() && contract.isResolved()) {
            generate(contract, annotation, errors);
        } else if (!round.processingOver()) {
            deferred.add(type.getQualifiedName().toString());
        } else if (!round.errorRaised()) {
            // After an error the rounds end early, and what is missing might yet have been generated.
            annotation.reportUnresolved(errors);
            contract.reportUnresolved(errors);
        }
    }

    private void generate(Contract contract, WrittenAnnotation annotation, Errors errors) {
        Request parameters = new Request(annotation.values(errors), Wanted.NOTHING);
        if (!annotation.isStandalone()) {
            RuntimeApi.checkVersion(processingEnv.getElementUtils(), errors);
        }
        Optional<RuntimeApi> api = RuntimeApi.load(processingEnv, errors);
        if (api.isEmpty() || !errors.isEmpty()) {
            return;
        }
        Offer offer = api.get().offer(parameters.format());
        ArrayResults arrayResults = new ArrayResults(contract, offer);
        Optional<StandaloneContract> standalone = annotation.isStandalone()
                ? Optional.of(new StandaloneContract(contract, offer, processingEnv))
                : Optional.empty();
        Contract asked = contract.withMethods(arrayResults.asRecordForms(
                standalone.map(StandaloneContract::methodsToCheck).orElse(contract.methods())));

        DeclarationCheck.run(contract.type(), errors);
        if (contract.type().getKind() == ElementKind.INTERFACE) {
            new MethodCheck(asked, offer, api.get().otherThan(offer), processingEnv.getTypeUtils(), errors).run();
            arrayResults.check(errors);
            claims.check(contract, processingEnv.getElementUtils(), errors);
            CycleCheck.run(contract, processingEnv, errors);
        }
        standalone.ifPresent(it -> it.check(parameters, annotation, errors));
        if (annotation.hasVectorApi() && !Platform.hasVectorApi(processingEnv)) {
            errors.add(annotation.vectorApiSite(), Message.NO_VECTOR_MODULE);
        }
        Wanted wanted = offer.wantedFor(contract, asked, standalone.isPresent());
        Outcome outcome = Designer.design(new Request(parameters.values(), wanted));
        outcome.problems().forEach(problem -> errors.add(annotation.site(problem.blamed()), problem.text()));

        if (errors.isEmpty()) {
            Design design = outcome.design().orElseThrow();
            Selection selection = new IntegerOverloads(contract, wanted, offer.format())
                    .addedTo(standalone
                            .map(StandaloneContract::selection)
                            .orElseGet(() -> arrayResults.addedTo(offer.selectionFor(contract))));
            String source = new Rendering(contract, processingEnv.getElementUtils())
                    .render(design, selection, standalone.map(StandaloneContract::style), annotation.hasVectorApi());
            new ImplementationFile(contract.type(), processingEnv.getFiler()).write(source, errors);
        }
    }
}
