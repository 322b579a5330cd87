package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.NearestIntegers;
import io.github.rangereducer.processor.number.NearestIntegers.Approach;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.number.Rational;
import io.github.rangereducer.processor.period.Period;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** How close the values of each exponent come to a non-zero multiple of period / 2^parts, in units of that. */
public final class WorstCases {
    /** Closer than this, the digits kept of an irrational period no longer tell the distance. */
    public static final double LEAST_DISTANCE = 0x1p-200;

    private static final int FRACTION_BITS = 330;

    /** An input and its distance, rounded to nearest. */
    public record WorstCase(double distance, double input) {}

    /** The multiplier is the input's significand. */
    private record Closest(double distance, long multiplier) {
        static final Closest NONE = new Closest(Double.POSITIVE_INFINITY, 0);
    }

    private final Period period;
    private final Optional<Rational> rational;
    private final Precision precision;
    private final Reciprocal frequency;
    private final double leastFrequency;

    /** By the power of two that scales 1/period, which is all that the exponent and the parts decide. */
    private final Map<Integer, Closest> byPower = new HashMap<>();

    public WorstCases(Period period, Precision precision) {
        this.period = period;
        this.rational = period.rational();
        this.precision = precision;
        this.frequency = Reciprocal.of(period, precision);
        leastFrequency = Math.nextDown(frequency.value().absDown());
    }

    public boolean areOf(Period other, Precision otherPrecision) {
        return period.text().equals(other.text()) && precision.equals(otherPrecision);
    }

    public Reciprocal frequency() {
        return frequency;
    }

    /** The paper's w*. */
    public WorstCase overall(int parts) {
        WorstCase worst = new WorstCase(Double.POSITIVE_INFINITY, 0);
        for (int exponent = precision.emin(); exponent <= precision.emax(); exponent++) {
            Closest closest = closest(exponent, parts);
            if (closest.distance() < worst.distance()) {
                double input = Math.scalb((double) closest.multiplier(), precision.log2Ulp(exponent));
                worst = new WorstCase(closest.distance(), input);
            }
        }
        return worst;
    }

    /** Bounds from below the distance to any multiple, zero included, of the inputs that are not on one. */
    public double leastDistance(int exponent, int parts) {
        double fromZero = Math.scalb(leastFrequency, exponent + parts);
        return Math.nextDown(Math.min(fromZero, closest(exponent, parts).distance()));
    }

    private Closest closest(int exponent, int parts) {
        // Values below a quarter are closer to zero than to any other multiple.
        if (Math.getExponent(leastFrequency) + exponent + parts < -4) {
            return Closest.NONE;
        }
        return byPower.computeIfAbsent(precision.log2Ulp(exponent) + parts, this::search);
    }

    private Closest search(int power) {
        BigInteger numerator = rational.map(ratio -> ratio.denominator().shiftLeft(Math.max(power, 0)))
                .orElseGet(() -> frequency.value().scale(power + FRACTION_BITS).floor());
        BigInteger denominator = rational.map(ratio -> ratio.numerator().shiftLeft(Math.max(-power, 0)))
                .orElseGet(() -> BigInteger.ONE.shiftLeft(FRACTION_BITS));
        Optional<Approach> found = NearestIntegers.closest(numerator, denominator, (1L << precision.p()) - 1);
        if (rational.isEmpty() && found.map(Approach::hitsInteger).orElse(true)) {
            return new Closest(0, 1);
        }
        return found.map(approach -> new Closest(
                        Dyadic.of(approach.miss())
                                .divide(Dyadic.of(denominator), 128)
                                .toDouble(),
                        approach.multiplier()))
                .orElse(Closest.NONE);
    }
}
