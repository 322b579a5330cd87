package io.github.rangereducer.accuracy;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.testing.Declaration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An annotation to try, with what the oracle needs to know about it. An omitted attribute stays omitted. */
record Setting(Binary format, Modulus period, int n, List<String> attributes, boolean hasTrig) {
    static final Setting DOUBLES = new Setting(Binary.DOUBLE, Modulus.TWO_PI, 7, List.of(), false);
    static final Setting FLOATS = new Setting(Binary.FLOAT, Modulus.TWO_PI, 3, List.of("format = BINARY32"), false);

    static Setting of(Binary format) {
        return format == Binary.DOUBLE ? DOUBLES : FLOATS;
    }

    /** Adds attributes other than format, period and n, each written as {@code name = value}. */
    Setting with(String... more) {
        return new Setting(
                format,
                period,
                n,
                Stream.concat(attributes.stream(), Arrays.stream(more)).toList(),
                hasTrig);
    }

    Setting withPeriod(Modulus value) {
        return new Setting(format, value, n, attributes, hasTrig).with("period = " + literal(value.text()));
    }

    Setting withN(int value) {
        return new Setting(format, period, value, attributes, hasTrig).with("n = " + value);
    }

    Setting withTrig() {
        return new Setting(format, period, n, attributes, true);
    }

    Setting withoutFma() {
        return with("fma = false");
    }

    Setting withThreeLimbs() {
        return with("limbs = 3", "budget = FAST_PATH");
    }

    Setting faithful() {
        return with("rounding = FAITHFUL");
    }

    boolean isFaithful() {
        return attributes.contains("rounding = FAITHFUL");
    }

    Declaration declaration() {
        Class<?> reducer = format == Binary.DOUBLE ? DoubleReducer.class : FloatReducer.class;
        Class<?> trig = format == Binary.DOUBLE ? DoubleTrig.class : FloatTrig.class;
        return new Declaration(String.join(", ", attributes), hasTrig ? List.of(reducer, trig) : List.of(reducer));
    }

    @Override
    public String toString() {
        return "@RangeReducer(" + String.join(", ", attributes) + ")";
    }

    private static String literal(String text) {
        return text.chars().mapToObj(Setting::escape).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escape(int character) {
        if (character >= ' ' && character <= '~' && character != '"' && character != '\\') {
            return Character.toString(character);
        }
        return String.format(Locale.ROOT, character < 256 ? "\\%03o" : "\\u%04x", character);
    }
}
