package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.spec.Message;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Gathers everything that is wrong with one annotated type. */
final class Errors {
    private static final String PREFIX = "[RangeReducer] ";

    private record Entry(Diagnostic.Kind kind, Site site, String text) {}

    private final TypeElement type;
    private final List<Entry> entries = new ArrayList<>();

    Errors(TypeElement type) {
        this.type = type;
    }

    /** Adds an error on the annotated type itself. */
    void add(Message message, Object... arguments) {
        add(Site.of(type), message, arguments);
    }

    void add(Site site, Message message, Object... arguments) {
        add(site, message.format(arguments));
    }

    void add(Site site, String text) {
        entries.add(new Entry(Diagnostic.Kind.ERROR, site, text));
    }

    /** Adds a warning, which does not stop the class from being generated. */
    void warn(Site site, Message message, Object... arguments) {
        entries.add(new Entry(Diagnostic.Kind.WARNING, site, message.format(arguments)));
    }

    /** Whether there is no error. */
    boolean isEmpty() {
        return entries.stream().noneMatch(entry -> entry.kind() == Diagnostic.Kind.ERROR);
    }

    void printTo(Messager messager) {
        for (Entry entry : entries) {
            Site site = entry.site();
            messager.printMessage(entry.kind(), PREFIX + entry.text(), site.element(), site.annotation(), site.value());
        }
    }
}
