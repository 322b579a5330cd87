package io.github.rangereducer.processor.spec;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The two ways to write parameters. */
public enum Notation {
    /** As in the annotation: {@code limbs = 3, budget = FAST_PATH}. */
    ATTRIBUTES,
    /** As on the command line: {@code --limbs 3 --budget fast-path}. */
    OPTIONS;

    /** How a generated class's Javadoc starts a command. */
    public static final String COMMAND = "java -jar rangereducer-processor.jar ";

    /** The values, in the order of the attributes. */
    public String spell(Map<Attribute, Object> values) {
        StringJoiner text = new StringJoiner(this == OPTIONS ? " " : ", ");
        new TreeMap<>(values)
                .forEach((attribute, value) ->
                        text.add(this == OPTIONS ? option(attribute, value) : attribute.sourceName() + " = " + value));
        return text.toString();
    }

    /** The values for a sentence, where commas alone would read as a choice between them. */
    public String spellAsOneChange(Map<Attribute, Object> values) {
        if (values.size() == 1) {
            return spell(values);
        }
        TreeMap<Attribute, Object> sorted = new TreeMap<>(values);
        Attribute last = sorted.lastKey();
        StringJoiner others = new StringJoiner(", ", values.size() == 2 ? "both " : "all of ", " and ");
        sorted.headMap(last).forEach((attribute, value) -> others.add(spell(Map.of(attribute, value))));
        return others + spell(sorted.tailMap(last));
    }

    public static String kebabCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String option(Attribute attribute, Object value) {
        if (value instanceof Boolean) {
            return attribute.optionName() + "=" + value;
        }
        return attribute.optionName() + " "
                + (value instanceof Enum<?> constant ? kebabCase(constant) : quoted(value.toString()));
    }

    /** A word for any shell. A valid period has nothing that double quotes would expand. */
    public static String quoted(String word) {
        boolean isPlain = word.chars().allMatch(c -> Character.isLetterOrDigit(c) || "._-+/".indexOf(c) >= 0);
        return isPlain && !word.isEmpty() ? word : '"' + word + '"';
    }
}
