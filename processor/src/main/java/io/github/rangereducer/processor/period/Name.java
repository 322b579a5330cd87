package io.github.rangereducer.processor.period;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The constants and functions of the grammar. */
public enum Name {
    PI,
    TAU,
    E,
    SQRT,
    EXP,
    LN,
    LOG,
    LOG2,
    LOG10;

    static Optional<Name> of(String word) {
        String ascii = word.equals("π") ? "pi" : word.equals("τ") ? "tau" : word;
        for (Name name : values()) {
            if (name.spelling().equals(ascii)) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    static List<String> spellings() {
        return Arrays.stream(values()).map(Name::spelling).toList();
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isConstant() {
        return this == PI || this == TAU || this == E;
    }
}
