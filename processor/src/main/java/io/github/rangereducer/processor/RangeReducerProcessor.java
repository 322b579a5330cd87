package io.github.rangereducer.processor;

import com.google.auto.service.AutoService;
import io.github.rangereducer.processor.annotation.Rounds;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates a proved reducer for each interface annotated with {@code @RangeReducer}. Builds name this class. */
@AutoService(Processor.class)
public final class RangeReducerProcessor extends AbstractProcessor {
    private @Nullable Rounds rounds;

    /** Called by the compiler. */
    public RangeReducerProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(Rounds.ANNOTATION);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // An unclaimed annotation is a warning under -Xlint:all.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (rounds == null) {
            rounds = new Rounds(processingEnv);
        }
        rounds.process(annotations, round);
        return true;
    }
}
