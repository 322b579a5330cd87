package io.github.rangereducer.processor.spec;

import java.util.List;

/**
 * A reason to refuse a request.
 *
 * @param blamed the attributes at fault, likeliest first; the error belongs on the first that the user wrote
 */
public record Problem(List<Attribute> blamed, Message message, String text) {
    public Problem {
        blamed = List.copyOf(blamed);
    }

    public static Problem of(List<Attribute> blamed, Message message, Object... arguments) {
        return new Problem(blamed, message, message.format(arguments));
    }
}
