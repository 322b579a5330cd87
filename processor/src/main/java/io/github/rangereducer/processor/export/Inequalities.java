package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.export.TermRanges.Printed;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * Leads Gappa to bounds that are polynomials in some sizes, which it cannot state by itself. That |v| is at most m is
 * written as m + v >= 0 and m - v >= 0. A hint rewrites each of those as a sum of products whose factors are not negative,
 * by an earlier such fact or by interval arithmetic. Gappa checks the identity and each sign, so none of this is trusted.
 */
final class Inequalities {
    private static final int COEFFICIENT_BITS = 32;
    private static final List<String> SQUARE =
            List.of(TermRanges.size(TermRanges.ANGLE), TermRanges.size(TermRanges.ANGLE));

    private final Definitions steps;
    private final Chain chain;
    private final TermRanges symbols;
    private final Precision type;
    private final List<String> sine;

    /** Half the least positive value. It counts as a size, so that what underflows stays in one term. */
    private final String tiny;

    /**
     * A value that is at most a bound in size.
     *
     * @param plus the bound plus the value, in a form that Gappa knows not to be negative
     * @param minus the bound less the value, likewise
     */
    record Bounded(Terms bound, String plus, String minus) {
        private static Bounded of(Terms bound, String boundText, String value) {
            return new Bounded(bound, "(" + boundText + " + " + value + ")", "(" + boundText + " + -" + value + ")");
        }

        Bounded times(Bounded other) {
            return new Bounded(
                    bound.times(other.bound),
                    mean(plus, other.plus, minus, other.minus),
                    mean(plus, other.minus, minus, other.plus));
        }
    }

    /** A polynomial, plus some errors that each have a polynomial for a factor. */
    record Linear(Terms ideal, Map<Bounded, Terms> errors) {
        static Linear of(Terms ideal) {
            return new Linear(ideal, Map.of());
        }

        static Linear of(Bounded error) {
            return new Linear(Terms.ZERO, Map.of(error, Terms.ONE));
        }

        Linear plus(Linear other) {
            Map<Bounded, Terms> sum = new LinkedHashMap<>(errors);
            other.errors.forEach((error, factor) -> sum.merge(error, factor, Terms::plus));
            sum.values().removeIf(Terms::isZero);
            return new Linear(ideal.plus(other.ideal), sum);
        }

        Linear times(Terms factor) {
            Map<Bounded, Terms> product = new LinkedHashMap<>(errors);
            product.replaceAll((error, own) -> own.times(factor));
            product.values().removeIf(Terms::isZero);
            return new Linear(ideal.times(factor), product);
        }

        Linear negate() {
            return times(Terms.ONE.negate());
        }
    }

    /** A value as some summands that are not negative, plus a polynomial with no error in it. */
    record Split(List<String> summands, Terms rest) {}

    /**
     * Starts on a script.
     *
     * @param sine the size of a wave's S, if it has one: the only factor that is told apart beside the angle's square
     */
    Inequalities(Definitions steps, Chain chain, TermRanges symbols, Precision type, List<String> sine) {
        this.steps = steps;
        this.chain = chain;
        this.symbols = symbols;
        this.type = type;
        this.sine = sine;
        tiny = Hex.power(type.etiny() - 1);
        symbols.nonNegative(tiny, Dyadic.powerOfTwo(type.etiny() - 1));
    }

    TermRanges symbols() {
        return symbols;
    }

    /** An error that some hypothesis limits to 2^power times half the least positive value. */
    Bounded underflow(String error, int power) {
        Terms bound = Terms.of(tiny).times(Dyadic.powerOfTwo(power));
        return Bounded.of(bound, Hex.power(type.etiny() - 1 + power), error);
    }

    /** The error of a step, by {@link RoundingLemmas}, from its value before it rounds. */
    Bounded roundingError(String step, Linear before, Folder folder) {
        String max = step + "_max";
        Terms bound = bound(max, step + "_x", before).bound();
        RoundingLemmas.citeRelative(chain.part(), step, type, folder);
        return offered(Bounded.of(
                bound.times(Dyadic.powerOfTwo(-type.p())).plus(Terms.of(tiny)),
                RoundingLemmas.errorBound(max, type),
                step + "_e"));
    }

    /** Chooses a bound on a value, defines it under a name, and gives the hints that show it. */
    Bounded bound(String name, String value, Linear form) {
        Split above = split(form);
        Split below = split(form.negate());
        Map<List<String>, Dyadic> least = deficits(above.rest(), this::shape);
        deficits(below.rest(), this::shape)
                .forEach((shape, other) -> least.merge(shape, other, (a, b) -> a.compareTo(b) < 0 ? b : a));
        Terms bound = new Terms(least);
        chain.mayBreak();
        String max = steps.define(name, text(bound));
        chain.rewrite(max + " + " + value, summands(above, bound, this::shape));
        chain.rewrite(max + " + -" + value, summands(below, bound, this::shape));
        return offered(Bounded.of(bound, max, value));
    }

    private Bounded offered(Bounded value) {
        chain.offer(value.plus());
        chain.offer(value.minus());
        return value;
    }

    /** Uses q e = ((c + q)(m + e) + (c - q)(m - e)) / 2 - c m, for an error e of at most m and a factor q of at most c. */
    Split split(Linear form) {
        List<String> summands = new ArrayList<>();
        Terms rest = form.ideal();
        for (Map.Entry<Bounded, Terms> term : form.errors().entrySet()) {
            Bounded error = term.getKey();
            for (Map.Entry<List<String>, Terms> part :
                    term.getValue().factored(this::shape).entrySet()) {
                Printed q = symbols.print(part.getValue());
                boolean isNumber =
                        part.getValue().filter(names -> !names.isEmpty()).isZero();
                Dyadic c = isNumber
                        ? symbols.valueOf(part.getValue()).abs()
                        : above(q.range().magnitude());
                Terms size = Terms.of(c, part.getKey());
                if (isNumber) {
                    summands.add(times(size, q.range().low().signum() > 0 ? error.plus() : error.minus()));
                } else {
                    Bounded factor = Bounded.of(Terms.of(c), Hex.of(c), q.text());
                    summands.add(times(
                            Terms.of(Dyadic.ONE, part.getKey()),
                            factor.times(error).plus()));
                }
                rest = rest.minus(size.times(error.bound()));
            }
        }
        return new Split(summands, rest);
    }

    /** For each shape, what must be added to its factor for that not to be negative. */
    Map<List<String>, Dyadic> deficits(Terms terms, UnaryOperator<List<String>> shapeOf) {
        Map<List<String>, Dyadic> deficits = new LinkedHashMap<>();
        terms.factored(shapeOf).forEach((shape, factor) -> {
            Dyadic least = symbols.print(factor).range().low();
            if (least.signum() < 0) {
                deficits.put(shape, above(least.negate()));
            }
        });
        return deficits;
    }

    /** The sum of a split value and a bound, with each shape times one factor. */
    String summands(Split split, Terms bound, UnaryOperator<List<String>> shapeOf) {
        StringJoiner sum = new StringJoiner("\n    + ").setEmptyValue("0");
        split.summands().forEach(sum::add);
        Map<List<String>, Terms> factors = split.rest().factored(shapeOf);
        bound.coefficients().keySet().forEach(shape -> factors.putIfAbsent(shape, Terms.ZERO));
        factors.forEach((shape, factor) -> {
            Dyadic added = bound.coefficients().get(shape);
            String own = symbols.print(factor).text();
            sum.add(times(Terms.of(Dyadic.ONE, shape), added == null ? own : "(" + Hex.of(added) + " + " + own + ")"));
        });
        return sum.toString();
    }

    /** The sizes of a product that a bound keeps apart. The others are taken at their greatest. */
    private List<String> shape(List<String> product) {
        if (Terms.divides(SQUARE, product)) {
            return product.containsAll(sine) ? squareTimes(sine) : SQUARE;
        }
        return product.contains(tiny)
                ? List.of(tiny)
                : product.stream().filter(symbols::isSize).distinct().toList();
    }

    static List<String> squareTimes(List<String> sizes) {
        List<String> product = new ArrayList<>(SQUARE);
        product.addAll(sizes);
        return product.stream().sorted().toList();
    }

    /** A polynomial in the sizes, term by term. */
    static String text(Terms bound) {
        StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
        bound.coefficients().forEach((shape, coefficient) -> {
            List<String> factors = new ArrayList<>(shape);
            if (shape.isEmpty() || !coefficient.equals(Dyadic.ONE)) {
                factors.add(Hex.of(coefficient));
            }
            sum.add(String.join(" * ", factors));
        });
        return sum.toString();
    }

    private static String times(Terms size, String factor) {
        return size.equals(Terms.ONE) ? factor : text(size) + " * " + factor;
    }

    private static String mean(String a, String b, String c, String d) {
        return "((" + a + " * " + b + " + " + c + " * " + d + ") * 0.5)";
    }

    /** A short number a little above a positive one, which leaves Gappa room to round. */
    static Dyadic above(Dyadic value) {
        return value.add(value.scale(1 - COEFFICIENT_BITS)).round(COEFFICIENT_BITS + 1);
    }
}
