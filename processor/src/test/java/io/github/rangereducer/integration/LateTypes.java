package io.github.rangereducer.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Someone else's processor, which generates one type in each round. */
@SupportedAnnotationTypes("*")
public final class LateTypes extends AbstractProcessor {
    private final Deque<Map.Entry<String, String>> pending = new ArrayDeque<>(List.of(
            Map.entry("Wraps", "interface Wraps { double mod(double x); }"),
            Map.entry("Config", "interface Config { String PERIOD = \"360\"; int N = 1; }")));

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Map.Entry<String, String> type = pending.poll();
        if (type != null) {
            try (Writer writer = processingEnv
                    .getFiler()
                    .createSourceFile("demo." + type.getKey())
                    .openWriter()) {
                writer.write("package demo; " + type.getValue());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return false;
    }
}
