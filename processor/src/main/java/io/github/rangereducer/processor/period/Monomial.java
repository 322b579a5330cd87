package io.github.rangereducer.processor.period;

import io.github.rangereducer.processor.number.Apfloats;
import io.github.rangereducer.processor.number.Rational;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A product of rational powers of positive {@link Atom}s, such as pi^2 * 2^(1/2) / ln(3). */
final class Monomial implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(new TreeMap<>());

    private static final int[] SMALL_PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31};
    private static final int MAX_ATOMS = 8;
    private static final int MAX_EXPONENT_BITS = 32;
    private static final int MAX_PERFECT_POWER_BITS = 256;

    /** Pi, e or an integer above 1, or the logarithm of one of them. */
    record Atom(Kind kind, BigInteger integer, boolean logarithm) implements Comparable<Atom> {
        static final Atom PI = new Atom(Kind.PI, BigInteger.ZERO, false);
        static final Atom E = new Atom(Kind.E, BigInteger.ZERO, false);

        enum Kind {
            PI,
            E,
            INTEGER
        }

        static Atom of(BigInteger integer) {
            return new Atom(Kind.INTEGER, integer, false);
        }

        @Override
        public int compareTo(Atom other) {
            int order = kind == other.kind ? integer.compareTo(other.integer) : kind.compareTo(other.kind);
            return order != 0 ? order : Boolean.compare(logarithm, other.logarithm);
        }
    }

    private final SortedMap<Atom, Rational> exponents;

    private Monomial(SortedMap<Atom, Rational> exponents) {
        exponents.values().removeIf(exponent -> exponent.signum() == 0);
        this.exponents = exponents;
    }

    static Monomial of(Atom atom) {
        return new Monomial(new TreeMap<>(Map.of(atom, Rational.ONE)));
    }

    /** A positive fraction as powers of small primes and of whatever they leave. */
    static Monomial factor(Rational value) {
        return factor(value.numerator()).multiply(factor(value.denominator()).power(Rational.of(-1)));
    }

    private static Monomial factor(BigInteger value) {
        SortedMap<Atom, Rational> factors = new TreeMap<>();
        BigInteger rest = value;
        for (int smallPrime : SMALL_PRIMES) {
            BigInteger prime = BigInteger.valueOf(smallPrime);
            int count = 0;
            for (BigInteger[] step = rest.divideAndRemainder(prime);
                    step[1].signum() == 0;
                    step = rest.divideAndRemainder(prime)) {
                rest = step[0];
                count++;
            }
            factors.put(Atom.of(prime), Rational.of(count));
        }
        return new Monomial(factors).multiply(asPerfectPower(rest));
    }

    /** Finds the squares and cubes among modest integers that have no small factor. */
    private static Monomial asPerfectPower(BigInteger value) {
        if (value.equals(BigInteger.ONE)) {
            return ONE;
        }
        for (int degree = 2; degree <= 3 && value.bitLength() <= MAX_PERFECT_POWER_BITS; degree++) {
            BigInteger root = Apfloats.root(value, degree);
            if (root.pow(degree).equals(value)) {
                return asPerfectPower(root).power(Rational.of(degree));
            }
        }
        return of(Atom.of(value));
    }

    boolean isSmall() {
        for (Rational exponent : exponents.values()) {
            if (exponent.size() > MAX_EXPONENT_BITS) {
                return false;
            }
        }
        return exponents.size() <= MAX_ATOMS;
    }

    Monomial multiply(Monomial other) {
        SortedMap<Atom, Rational> product = new TreeMap<>(exponents);
        other.exponents.forEach((atom, exponent) -> product.merge(atom, exponent, Rational::add));
        return new Monomial(product);
    }

    Monomial power(Rational power) {
        SortedMap<Atom, Rational> result = new TreeMap<>(exponents);
        result.replaceAll((atom, exponent) -> exponent.multiply(power));
        return new Monomial(result);
    }

    /** This times a coefficient, into which the whole powers of integers move: 2^(3/2) is 2 * 2^(1/2). */
    ClosedForm times(Rational coefficient) {
        Rational product = coefficient;
        SortedMap<Atom, Rational> rest = new TreeMap<>(exponents);
        for (Map.Entry<Atom, Rational> power : rest.entrySet()) {
            if (power.getKey().kind() == Atom.Kind.INTEGER && !power.getKey().logarithm()) {
                Rational base = Rational.of(power.getKey().integer());
                BigInteger whole = power.getValue().floor();
                if (base.powerExceeds(whole, PeriodLimits.SIZE_BITS)) {
                    return ClosedForm.UNKNOWN;
                }
                product = product.multiply(base.power(whole));
                power.setValue(power.getValue().add(Rational.of(whole.negate())));
            }
        }
        return ClosedForm.of(product, new Monomial(rest));
    }

    /** e to the power of this, if this is 1 or a single logarithm. */
    Optional<Monomial> exp() {
        if (exponents.isEmpty()) {
            return Optional.of(of(Atom.E));
        }
        Atom atom = exponents.firstKey();
        return atom.logarithm() && compareTo(of(atom)) == 0
                ? Optional.of(of(new Atom(atom.kind(), atom.integer(), false)))
                : Optional.empty();
    }

    ClosedForm ln() {
        ClosedForm sum = ClosedForm.of(Rational.ZERO);
        for (Map.Entry<Atom, Rational> power : exponents.entrySet()) {
            Atom atom = power.getKey();
            if (atom.logarithm()) {
                return ClosedForm.UNKNOWN;
            }
            Monomial logarithm = atom.kind() == Atom.Kind.E ? ONE : of(new Atom(atom.kind(), atom.integer(), true));
            sum = sum.add(ClosedForm.of(power.getValue(), logarithm));
        }
        return sum;
    }

    /** An arbitrary total order, in which only the same powers of the same atoms are level. */
    @Override
    public int compareTo(Monomial other) {
        int order = Integer.compare(exponents.size(), other.exponents.size());
        Iterator<Map.Entry<Atom, Rational>> mine = exponents.entrySet().iterator();
        Iterator<Map.Entry<Atom, Rational>> theirs = other.exponents.entrySet().iterator();
        while (order == 0 && mine.hasNext()) {
            Map.Entry<Atom, Rational> a = mine.next();
            Map.Entry<Atom, Rational> b = theirs.next();
            order = a.getKey().compareTo(b.getKey());
            order = order != 0 ? order : a.getValue().compareTo(b.getValue());
        }
        return order;
    }
}
