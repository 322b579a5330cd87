package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The names that a script's {@link Terms} are in, with their ranges. A <i>variable</i> is written as its sign times its
 * size, so that a bound can be a polynomial in the sizes with no absolute value in it.
 */
final class TermRanges {
    /** The variable that series are in, and its square. */
    static final String ANGLE = "angle";

    static final String SQUARE = "square";

    private static final List<String> SQUARED = List.of(sign(ANGLE), sign(ANGLE), size(ANGLE), size(ANGLE));

    /** Fewer than Gappa works with, so its intervals lie inside these. */
    private static final int BITS = 100;

    private final Map<String, Interval> ranges = new HashMap<>();
    private final Set<String> sizes = new HashSet<>();
    private final Set<String> signs = new HashSet<>();
    private final Set<String> constants = new HashSet<>();

    /** An expression, and what interval arithmetic makes of it in just that form. */
    record Printed(String text, Interval range) {
        static Printed of(Dyadic value) {
            return new Printed(Hex.of(value), new Interval(value, value, BITS));
        }

        private Printed plus(Printed other) {
            return new Printed("(" + text + " + " + other.text + ")", range.add(other.range));
        }

        private Printed times(Printed other) {
            return new Printed("(" + text + " * " + other.text + ")", range.multiply(other.range));
        }
    }

    static String size(String variable) {
        return variable + "Size";
    }

    static String sign(String variable) {
        return variable + "Sign";
    }

    /** Adds a variable, and returns its value. */
    Terms variable(String name, double max) {
        signs.add(sign(name));
        return bounded(sign(name), 1).times(nonNegative(size(name), Dyadic.of(max)));
    }

    /** Adds a size. */
    Terms nonNegative(String name, Dyadic max) {
        sizes.add(name);
        return add(name, Dyadic.ZERO, max);
    }

    Terms bounded(String name, double max) {
        return add(name, Dyadic.of(-max), Dyadic.of(max));
    }

    Terms constant(String name, double value) {
        constants.add(name);
        return add(name, Dyadic.of(value), Dyadic.of(value));
    }

    private Terms add(String name, Dyadic low, Dyadic high) {
        ranges.put(name, new Interval(low, high, BITS));
        return Terms.of(name);
    }

    boolean isSize(String name) {
        return sizes.contains(name);
    }

    boolean isConstant(String name) {
        return constants.contains(name);
    }

    /** Of a polynomial in constants alone. */
    Dyadic valueOf(Terms terms) {
        Dyadic sum = Dyadic.ZERO;
        for (Map.Entry<List<String>, Dyadic> term : terms.coefficients().entrySet()) {
            sum = sum.add(term.getKey().stream()
                    .map(name -> named(name).range().low())
                    .reduce(term.getValue(), Dyadic::multiply));
        }
        return sum;
    }

    /** Series are in Horner's form, where alternating terms partly cancel. */
    Printed print(Terms terms) {
        List<Printed> groups = new ArrayList<>();
        terms.factored(this::outsideSeries).forEach((factor, series) -> groups.add(scaled(factor, horner(series))));
        return sum(groups);
    }

    private List<String> outsideSeries(List<String> product) {
        List<String> rest = product.stream().filter(name -> !isConstant(name)).toList();
        while (Terms.divides(SQUARED, rest)) {
            rest = Terms.without(rest, SQUARED);
        }
        return rest;
    }

    private Printed horner(Terms series) {
        List<Printed> parts = new ArrayList<>();
        Map<List<String>, Terms> split = series.factored(term -> Terms.divides(SQUARED, term) ? SQUARED : List.of());
        split.getOrDefault(List.of(), Terms.ZERO)
                .coefficients()
                .forEach((names, coefficient) -> parts.add(scaled(names, Printed.of(coefficient))));
        if (split.containsKey(SQUARED)) {
            Interval angle = named(size(ANGLE)).range();
            parts.add(new Printed(SQUARE, angle.multiply(angle)).times(horner(split.get(SQUARED))));
        }
        return sum(parts);
    }

    private static Printed sum(List<Printed> parts) {
        return parts.stream().reduce(Printed::plus).orElse(Printed.of(Dyadic.ZERO));
    }

    private Printed scaled(List<String> product, Printed cofactor) {
        List<Printed> factors = new ArrayList<>();
        for (String name : product.stream().distinct().toList()) {
            int power = Collections.frequency(product, name);
            for (; power >= 2 && signs.contains(name); power -= 2) {
                factors.add(new Printed(
                        "(" + name + " * " + name + ")", Printed.of(Dyadic.ONE).range()));
            }
            factors.addAll(Collections.nCopies(power, named(name)));
        }
        if (factors.isEmpty() || !cofactor.text().equals(Hex.of(1))) {
            factors.add(cofactor);
        }
        return factors.stream().reduce(Printed::times).orElseThrow();
    }

    private Printed named(String name) {
        return new Printed(name, Objects.requireNonNull(ranges.get(name), name));
    }
}
