package io.github.rangereducer.processor.spec;

import java.util.Locale;

/** The catalogue of compile errors. */
public enum Message {
    // The interface.

    // The parameters.
    BAD_PERIOD("%s");

    private final String template;

    Message(String template) {
        this.template = template;
    }

    public String format(Object... arguments) {
        return String.format(Locale.ROOT, template, arguments);
    }
}
