package io.github.rangereducer.support;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The samples of a period p/q repeat after p of them, but for the sign of a zero sine, which is that of its angle. */
final class Cycle {
    /** The least p, or {@link Integer#MAX_VALUE} if no array can hold more than one cycle. */
    final int length;

    private final @Nullable Rational period;

    Cycle(ExactPeriod exact) {
        Rational ratio = exact.ratio();
        BigInteger longest = BigInteger.valueOf(Integer.MAX_VALUE);
        period = ratio;
        length = ratio == null
                ? Integer.MAX_VALUE
                : ratio.numerator
                        .divide(ratio.numerator.gcd(ratio.denominator))
                        .min(longest)
                        .intValue();
    }

    /** Returns how many of these samples have a negative angle, for a cycle that is shorter than they are. */
    int negativeAngles(long first, double phase, int count) {
        if (period == null || (first >= 0 && phase >= 0) || (first >= length && phase >= -1)) {
            return 0;
        }
        // The first index whose angle is not negative is ceil(-phase·period).
        Rational shift = Rational.of(phase).over(Rational.of(1.0).over(period));
        BigInteger negative = shift.floor().add(BigInteger.valueOf(first)).negate();
        return negative.max(BigInteger.ZERO).min(BigInteger.valueOf(count)).intValue();
    }
}
