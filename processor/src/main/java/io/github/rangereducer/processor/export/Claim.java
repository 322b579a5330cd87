package io.github.rangereducer.processor.export;

import java.util.List;

/**
 * Something that holds if some scripts pass.
 *
 * @param name one word
 * @param scripts those whose goals make up the claim; what they cite is needed too
 */
public record Claim(String name, String statement, List<String> scripts) {
    public Claim {
        scripts = List.copyOf(scripts);
    }
}
