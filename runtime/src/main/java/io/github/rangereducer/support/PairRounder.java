package io.github.rangereducer.support;

/**
 * Rounds one sine or cosine to two doubles. It returns the leading one, and keeps the other.
 *
 * <p>The stages pass a pair below 2, with an error of at most 23·2^-122 and an exponent that is not positive. In units
 * of 2^-61, the high limb rounds by at most 2^8. So the rest is below 2^9 and rounds by at most 2^-45, after its low
 * limb has by 2^-54. Underflow adds under 2^-1073. The sum of all these is under 2^-105.
 */
final class PairRounder implements Rounder {
    private double trailing;

    @Override
    public double roundIfSure(long high, long low, long error, int exponent) {
        double rounded = (double) high;
        double rest = (double) (high - (long) rounded) + (double) low * 0x1p-61;
        double first = Math.scalb(rounded, exponent - Limbs.BITS);
        double second = Math.scalb(rest, exponent - Limbs.BITS);
        trailing = Pairs.tail(first, second);
        return Pairs.head(first, second);
    }

    /** Takes the sign that the stage gave the leading part. Is zero if the stage had an exact result. */
    double trailing(double leading) {
        return leading < 0 ? -trailing : trailing;
    }
}
