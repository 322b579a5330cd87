package io.github.rangereducer.integration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Follows an error's advice, as a user would. */
public final class Suggestions {
    private static final Pattern ADVICE = Pattern.compile("It compiles with\\s+(.*)\\.$");
    private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+) = (\"[^\"]*\"|[-\\w]+)");

    private Suggestions() {}

    /** The annotation's attributes after each of the error's suggestions. */
    public static List<String> apply(String attributes, String error) {
        Matcher advice = ADVICE.matcher(error);
        if (!advice.find()) {
            return List.of();
        }
        return Pattern.compile(", or with ")
                .splitAsStream(advice.group(1))
                .map(change -> merge(attributes + ", " + change))
                .toList();
    }

    private static String merge(String attributes) {
        Map<String, String> latest = new LinkedHashMap<>();
        ATTRIBUTE.matcher(attributes).results().forEach(match -> latest.put(match.group(1), match.group()));
        return latest.values().stream().sorted().collect(Collectors.joining(", "));
    }
}
