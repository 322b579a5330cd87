package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A polynomial in the names of a script.
 *
 * @param coefficients by product, which is a sorted list of names that may repeat. None is zero.
 */
record Terms(Map<List<String>, Dyadic> coefficients) {
    static final Terms ZERO = new Terms(Map.of());
    static final Terms ONE = of(Dyadic.ONE);

    static Terms of(Dyadic coefficient, List<String> names) {
        return coefficient.isZero()
                ? ZERO
                : new Terms(Map.of(names.stream().sorted().toList(), coefficient));
    }

    static Terms of(Dyadic constant) {
        return of(constant, List.of());
    }

    static Terms of(String... names) {
        return of(Dyadic.ONE, List.of(names));
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    Terms plus(Terms other) {
        Map<List<String>, Dyadic> sum = new LinkedHashMap<>(coefficients);
        other.coefficients.forEach((product, coefficient) -> sum.merge(product, coefficient, Dyadic::add));
        sum.values().removeIf(Dyadic::isZero);
        return new Terms(sum);
    }

    Terms minus(Terms other) {
        return plus(other.negate());
    }

    Terms negate() {
        return times(Dyadic.ONE.negate());
    }

    Terms times(Dyadic factor) {
        return times(of(factor));
    }

    Terms times(Terms other) {
        Map<List<String>, Dyadic> product = new LinkedHashMap<>();
        coefficients.forEach((left, a) -> other.coefficients.forEach((right, b) -> {
            List<String> names = new ArrayList<>(left);
            names.addAll(right);
            Collections.sort(names);
            product.merge(names, a.multiply(b), Dyadic::add);
        }));
        product.values().removeIf(Dyadic::isZero);
        return new Terms(product);
    }

    Terms filter(Predicate<List<String>> keeps) {
        Map<List<String>, Dyadic> kept = new LinkedHashMap<>(coefficients);
        kept.keySet().removeIf(keeps.negate());
        return new Terms(kept);
    }

    /** Takes a factor out of each term, and gives for each such factor what multiplies it. */
    Map<List<String>, Terms> factored(UnaryOperator<List<String>> factorOf) {
        Map<List<String>, Terms> groups = new LinkedHashMap<>();
        coefficients.forEach((product, coefficient) -> {
            List<String> factor = factorOf.apply(product);
            groups.merge(factor, of(coefficient, without(product, factor)), Terms::plus);
        });
        return groups;
    }

    static boolean divides(List<String> factor, List<String> product) {
        return without(product, factor).size() == product.size() - factor.size();
    }

    static List<String> without(List<String> product, List<String> factor) {
        List<String> rest = new ArrayList<>(product);
        factor.forEach(rest::remove);
        return rest;
    }
}
