package io.github.rangereducer.processor.period;

import io.github.rangereducer.processor.number.Constants;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Interval;
import io.github.rangereducer.processor.number.Rational;
import io.github.rangereducer.processor.period.Calculator.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A positive real constant, read from the annotation's {@code period}. Instances are thread-safe. */
public final class Period {
    /** An irrational number passes for a fraction this many bits simpler than its accuracy once in about 2^64. */
    private static final int COINCIDENCE_BITS = 64;

    private static final int CACHE_SIZE = 256;

    /** Many reducers in a build share a period, and with it the evaluations. */
    private static final Map<String, Period> CACHE = new ConcurrentHashMap<>();

    private final PeriodSource source;
    private final PeriodParser.Parsed parsed;
    private final Optional<Rational> rational;
    private final boolean isTwoPi;

    /** Element i was evaluated at i + 1 times {@link PeriodLimits#PRECISION}. */
    private final List<Interval> enclosures = new ArrayList<>();

    private Period(PeriodSource source) throws PeriodException {
        this.source = source;
        this.parsed = PeriodParser.parse(source);
        Value value = Calculator.evaluate(source, parsed.expression(), PeriodLimits.PRECISION);
        check(source, value);
        rational = value.form().rational();
        Optional<Rational> multiple = value.form().multipleOf(Monomial.of(Monomial.Atom.PI));
        isTwoPi = multiple.isPresent() && multiple.get().compareTo(Rational.of(2)) == 0;
        enclosures.add(value.enclosure());
    }

    /**
     * Reads and evaluates a period.
     *
     * @throws PeriodException if it is malformed, ambiguous, past a limit, undefined or not positive
     */
    public static Period parse(String text) throws PeriodException {
        Period period = CACHE.get(text);
        if (period == null) {
            period = new Period(new PeriodSource(text));
            if (CACHE.size() >= CACHE_SIZE) {
                CACHE.clear();
            }
            CACHE.put(text, period);
        }
        return period;
    }

    private static void check(PeriodSource source, Value value) throws PeriodException {
        Interval enclosure = value.enclosure();
        if (value.form().isZero()) {
            throw source.refuse(PeriodMessage.ZERO);
        }
        if (enclosure.high().signum() < 0) {
            throw source.refuse(PeriodMessage.NEGATIVE);
        }
        if (value.form().rational().isPresent()) {
            return;
        }
        int accuracy = enclosure.accuracy();
        if (accuracy < PeriodLimits.SURVIVING_BITS) {
            throw source.refusePart(PeriodMessage.CANCELLATION, 0, source.text().length());
        }
        if (value.form().multipleOf(Monomial.of(Monomial.Atom.PI)).isPresent()) {
            return;
        }
        Optional<Rational> lookalike = enclosure.simpleFraction(accuracy - COINCIDENCE_BITS);
        if (lookalike.isPresent()) {
            String fraction = PeriodSource.quote(lookalike.get().text());
            throw source.refuse(PeriodMessage.LOOKS_RATIONAL, fraction, accuracy);
        }
    }

    /** The canonical spelling. It is ASCII, parses to the same value, and is safe in comments and Javadoc. */
    public String text() {
        return parsed.canonical();
    }

    /** The expression as it was parsed, for another tool to evaluate. */
    public Expression expression() {
        return parsed.expression();
    }

    /**
     * The exact value, if it is rational. An expression that hides a fraction from the algebra is refused, unless its
     * numerator and denominator have more than 448 bits together.
     */
    public Optional<Rational> rational() {
        return rational;
    }

    /** Whether algebra shows the value to be 2 pi, as for {@code tau}, {@code pi+pi} or {@code sqrt(4*pi^2)}. */
    public boolean isTwoPi() {
        return isTwoPi;
    }

    /** The value with a relative error below 2^-bits. The result depends only on the expression and on bits. */
    public Dyadic approximate(int bits) {
        if (rational.isPresent()) {
            return rational.get().approximate(bits);
        }
        if (isTwoPi) {
            return Constants.pi(bits).scale(1);
        }
        // The middle is within 2^-(bits+2) of the value, and rounding adds at most as much.
        int level = 0;
        while (enclosure(level).accuracy() <= bits) {
            level++;
        }
        return enclosure(level).middle().round(bits + 2);
    }

    private synchronized Interval enclosure(int level) {
        if (level == enclosures.size()) {
            try {
                int precision = (level + 1) * PeriodLimits.PRECISION;
                enclosures.add(Calculator.evaluate(source, parsed.expression(), precision)
                        .enclosure());
            } catch (PeriodException e) {
                throw new IllegalStateException("refused at a higher precision than it was accepted at", e);
            }
        }
        return enclosures.get(level);
    }

    @Override
    public String toString() {
        return text();
    }
}
