package io.github.rangereducer.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A polynomial phase, summed term by term in integers over one denominator. */
public final class TruePhase {
    /** How many leading bits are kept of an angle's distance from a multiple of a quarter turn. */
    private static final int BITS = 320;

    private final List<BigFloat> numerators = new ArrayList<>();
    private final BigInteger denominator;

    /** The terms are the frequency and its derivatives. */
    public TruePhase(Number rate, List<? extends Number> terms) {
        // Over n!·rate^n, term j has the weight n!/j!·rate^(n-j). A power of ten then makes all of them whole.
        List<BigDecimal> weighted = new ArrayList<>();
        BigDecimal weight = BigDecimal.ONE;
        for (int j = terms.size(); j >= 1; j--) {
            weighted.add(0, decimal(terms.get(j - 1)).multiply(weight));
            weight = weight.multiply(decimal(rate)).multiply(BigDecimal.valueOf(j));
        }
        int places = weighted.stream().mapToInt(BigDecimal::scale).reduce(weight.scale(), Math::max);
        for (BigDecimal term : weighted) {
            numerators.add(BigFloat.of(term.setScale(places).unscaledValue()));
        }
        denominator = weight.setScale(places).unscaledValue();
    }

    public static BigDecimal decimal(Number number) {
        return number instanceof Double || number instanceof Float
                ? new BigDecimal(number.doubleValue())
                : new BigDecimal(number.toString());
    }

    /** The values at one time, with a phase added in turns. */
    public Values at(Argument time, double phase) {
        BigFloat whole = BigFloat.of(denominator);
        BigFloat sum = BigFloat.of(phase).times(whole);
        BigFloat power = BigFloat.ONE;
        for (BigFloat numerator : numerators) {
            power = power.times(time.exact());
            sum = sum.plus(numerator.times(power));
        }
        // The quarter turns, rounded, and what they leave: both exact.
        BigInteger[] division = sum.shift(3).plus(whole).floor().divideAndRemainder(denominator.shiftLeft(1));
        BigInteger quarters = division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
        BigFloat rest = sum.minus(BigFloat.of(quarters).shift(-2).times(whole));
        BigFloat near = rest.over(whole, BITS);
        if (near.times(whole).minus(rest).signum() != 0) {
            // One more bit keeps a truncated quotient from passing for a tie.
            near = near.roundToBits(BITS - 8)
                    .plus(BigFloat.of(rest.minus(near.roundToBits(BITS - 8).times(whole))
                                    .signum())
                            .shift(near.exponent() - BITS));
        }
        BigFloat turns = BigFloat.of(quarters.intValue() & 3).shift(-2).plus(near);
        return new Values(turns.signum() < 0 ? turns.plus(BigFloat.ONE) : turns, new TrueTrig(turns, sum.signum()));
    }

    /**
     * What a phase comes to.
     *
     * @param turns its fractional part
     * @param trig whose zero sine is +0 at a zero angle
     */
    public record Values(BigFloat turns, TrueTrig trig) {
        /** The nearest double, held below 1. */
        public double fraction() {
            return Math.min(turns.toDouble(), Math.nextDown(1.0));
        }
    }
}
