package io.github.rangereducer.processor.export;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something that holds if some scripts pass.
 *
 * @param name one word
 * @param scripts those whose goals make up the claim; what they cite is needed too
 */
public record Claim(String name, String statement, List<String> scripts) {
    private static final String AT_LEAST = "|x| >= ";
    private static final Pattern LEAST = Pattern.compile(Pattern.quote(AT_LEAST) + "0x1[.\\w]*p(-?\\d{1,5})");

    public Claim {
        scripts = List.copyOf(scripts);
    }

    /** The statement is about no input with a smaller exponent. */
    int leastExponent() {
        Matcher least = LEAST.matcher(statement);
        return least.find() ? Integer.parseInt(least.group(1)) : Integer.MIN_VALUE;
    }
}
