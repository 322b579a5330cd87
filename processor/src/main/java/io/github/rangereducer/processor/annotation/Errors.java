package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.spec.Message;
import javax.annotation.processing.Messager;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Reports everything that is wrong with one annotated type. */
final class Errors {
    private static final String PREFIX = "[RangeReducer] ";

    private final TypeElement type;
    private final Messager messager;
    private boolean isEmpty = true;

    Errors(TypeElement type, Messager messager) {
        this.type = type;
        this.messager = messager;
    }

    /** Adds an error on the annotated type itself. */
    void add(Message message, Object... arguments) {
        add(Site.of(type), message, arguments);
    }

    void add(Site site, Message message, Object... arguments) {
        add(site, message.format(arguments));
    }

    void add(Site site, String text) {
        isEmpty = false;
        print(Diagnostic.Kind.ERROR, site, text);
    }

    /** Adds a warning, which does not stop the class from being generated. */
    void warn(Site site, Message message, Object... arguments) {
        print(Diagnostic.Kind.WARNING, site, message.format(arguments));
    }

    /** Whether there is no error. */
    boolean isEmpty() {
        return isEmpty;
    }

    private void print(Diagnostic.Kind kind, Site site, String text) {
        messager.printMessage(kind, PREFIX + text, site.element(), site.annotation(), site.value());
    }
}
