package io.github.rangereducer.processor.period;

import io.github.rangereducer.processor.number.Rational;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A value known by algebra: a sum of rational multiples of {@link Monomial}s. It is how sqrt(2)*sqrt(2) is found to be
 * 2 and pi+pi to be 2*pi. Every rule is an identity, and where none applies cheaply the result is {@link #UNKNOWN}.
 */
final class ClosedForm {
    static final ClosedForm UNKNOWN = new ClosedForm(new TreeMap<>());
    static final ClosedForm PI = of(Rational.ONE, Monomial.of(Monomial.Atom.PI));
    static final ClosedForm E = of(Rational.ONE, Monomial.of(Monomial.Atom.E));

    // Past these sizes an irrational form is dropped, which keeps the algebra cheap.
    private static final int MAX_TERMS = 6;
    private static final int MAX_COEFFICIENT_BITS = 256;

    private static final int MAX_EXPANDED_POWER = 4;

    private final SortedMap<Monomial, Rational> terms;

    private ClosedForm(SortedMap<Monomial, Rational> terms) {
        this.terms = terms;
    }

    static ClosedForm of(Rational value) {
        return of(value, Monomial.ONE);
    }

    static ClosedForm of(Rational coefficient, Monomial monomial) {
        return ofTerms(new TreeMap<>(Map.of(monomial, coefficient)));
    }

    /** Zero keeps one term, so only {@link #UNKNOWN} has none. */
    private static ClosedForm ofTerms(SortedMap<Monomial, Rational> terms) {
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        if (terms.isEmpty()) {
            terms.put(Monomial.ONE, Rational.ZERO);
        }
        ClosedForm form = new ClosedForm(terms);
        return form.rational().isPresent() || form.isSmall() ? form : UNKNOWN;
    }

    private boolean isSmall() {
        for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
            if (term.getValue().size() > MAX_COEFFICIENT_BITS || !term.getKey().isSmall()) {
                return false;
            }
        }
        return terms.size() <= MAX_TERMS;
    }

    private boolean isUnknown() {
        return terms.isEmpty();
    }

    Optional<Rational> rational() {
        return multipleOf(Monomial.ONE);
    }

    /** The rational c for which this is c times the monomial. */
    Optional<Rational> multipleOf(Monomial monomial) {
        return terms.size() == 1 ? Optional.ofNullable(terms.get(monomial)) : Optional.empty();
    }

    ClosedForm negate() {
        return multiply(of(Rational.of(-1)));
    }

    ClosedForm add(ClosedForm other) {
        if (isUnknown() || other.isUnknown()) {
            return UNKNOWN;
        }
        SortedMap<Monomial, Rational> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Rational::add));
        return ofTerms(sum);
    }

    ClosedForm multiply(ClosedForm other) {
        if (isUnknown() || other.isUnknown()) {
            return isZero() || other.isZero() ? of(Rational.ZERO) : UNKNOWN;
        }
        ClosedForm product = of(Rational.ZERO);
        for (Map.Entry<Monomial, Rational> a : terms.entrySet()) {
            for (Map.Entry<Monomial, Rational> b : other.terms.entrySet()) {
                Rational coefficient = a.getValue().multiply(b.getValue());
                product = product.add(a.getKey().multiply(b.getKey()).times(coefficient));
            }
        }
        return product;
    }

    boolean isZero() {
        Optional<Rational> value = rational();
        return value.isPresent() && value.get().signum() == 0;
    }

    /** The divisor must not be zero. */
    ClosedForm divide(ClosedForm divisor) {
        if (divisor.terms.size() <= 1 || isUnknown()) {
            return multiply(divisor.power(Rational.of(-1)));
        }
        // By a sum, only a rational quotient is looked for, as in ln(1000) / (ln(2) + ln(5)).
        ClosedForm quotient = firstTerm().divide(divisor.firstTerm());
        return add(quotient.multiply(divisor).negate()).isZero() ? quotient : UNKNOWN;
    }

    private ClosedForm firstTerm() {
        Map.Entry<Monomial, Rational> first = firstEntry();
        return of(first.getValue(), first.getKey());
    }

    private Map.Entry<Monomial, Rational> firstEntry() {
        return terms.entrySet().iterator().next();
    }

    /** The value must not be zero. */
    ClosedForm power(Rational exponent) {
        if (exponent.signum() == 0) {
            return of(Rational.ONE);
        }
        if (terms.size() != 1) {
            return expandedPower(exponent);
        }
        Rational coefficient = firstEntry().getValue();
        Monomial monomial = firstEntry().getKey();
        if (exponent.isInteger()) {
            return coefficient.powerExceeds(exponent.numerator(), PeriodLimits.SIZE_BITS)
                    ? UNKNOWN
                    : monomial.power(exponent).times(coefficient.power(exponent.numerator()));
        }
        return coefficient.signum() < 0
                ? UNKNOWN
                : Monomial.factor(coefficient)
                        .multiply(monomial)
                        .power(exponent)
                        .times(Rational.ONE);
    }

    private ClosedForm expandedPower(Rational exponent) {
        BigInteger count = exponent.numerator();
        if (!exponent.isInteger()
                || count.signum() < 0
                || count.compareTo(BigInteger.valueOf(MAX_EXPANDED_POWER)) > 0) {
            return UNKNOWN;
        }
        return multiply(power(Rational.of(count.subtract(BigInteger.ONE))));
    }

    ClosedForm exp() {
        Monomial product = Monomial.ONE;
        for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
            Optional<Monomial> base = term.getKey().exp();
            if (base.isEmpty()) {
                return UNKNOWN;
            }
            product = product.multiply(base.get().power(term.getValue()));
        }
        return isUnknown() ? UNKNOWN : product.times(Rational.ONE);
    }

    /** The value must be positive. */
    ClosedForm ln() {
        return terms.size() == 1
                ? Monomial.factor(firstEntry().getValue())
                        .multiply(firstEntry().getKey())
                        .ln()
                : UNKNOWN;
    }
}
