package io.github.rangereducer.support;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The accurate path of a phase. It takes further {@linkplain PhaseWords words} of the angle until its
 * {@linkplain Distances distance} from a quarter turn is known to 62 bits, so the error shrinks with the result. What
 * that leaves in doubt gets 122 bits, and then the exact ratio. A time that is not finite gives NaN.
 */
final class AccuratePhase {
    private static final int STEP = PhaseWords.STEP;

    /** Leaves room for {@link #bySeries}. */
    private static final int LAST_LIFT = PhaseWords.MAX_LIFT - 2 * STEP;

    private final ExactPhase exact;
    private final PhaseWords words;

    /** Threads that race for it make equal ones. */
    private @Nullable PhaseZeros zeros;

    AccuratePhase(ExactPhase exact, PhaseWords words) {
        this.exact = exact;
        this.words = words;
    }

    PhaseZeros zeros() {
        PhaseZeros known = zeros;
        return known == null ? newZeros() : known;
    }

    private PhaseZeros newZeros() {
        PhaseZeros made = new PhaseZeros(exact);
        zeros = made;
        return made;
    }

    double evaluate(PhaseFunction function, double time) {
        long lower = words.word(0, time, 0, STEP);
        long upper = PhaseWords.upper(words.word(0, time, 0, 0), lower);
        return settle(function, upper, lower, 0, time, 0, 0, ResultFormat.BINARY64);
    }

    /**
     * Starts from the angle's first two words, which include the phase. A fraction is
     * a double, and has no phase.
     */
    double settle(
            PhaseFunction function,
            long first,
            long second,
            long whole,
            double hi,
            double lo,
            double phase,
            ResultFormat format) {
        if (!words.serves(whole, hi, lo)) {
            return byRatio(function, whole, hi, lo, phase, format);
        }
        boolean isFraction = function == PhaseFunction.FRACTION;
        if (!isFraction && PhaseAngles.isAtPeak(function, first, 0)) {
            return PhaseAngles.peak(function, first);
        }
        int quadrant = isFraction ? 0 : Distances.quadrant(first);
        long upper = isFraction ? Distances.fromWholeTurn(first) : Distances.fromQuarter(first);
        long lower = second;
        int lift = STEP;
        while (Distances.isShort(upper)) {
            if (Distances.mayBeZero(upper, lower)) {
                int nearBits = lift + Distances.NEAR_BITS;
                if (zeros().isCoarse(2, nearBits, hi, lo, phase)) {
                    double zero = function == PhaseFunction.SIN ? zeros().signedZero(whole, hi, lo, phase) : 0;
                    return Double.isNaN(zero) ? byRatio(function, whole, hi, lo, phase, format) : zero;
                }
                // At this lift the distance is under a quarter turn, so one word holds all of it.
                int leap = Math.min(zeros().nearerBits(nearBits, whole, hi, lo, phase) - 2, LAST_LIFT) & -Byte.SIZE;
                if (leap > lift + STEP) {
                    lift = leap;
                    lower = word(whole, hi, lo, phase, lift);
                    upper = lower >> (Long.SIZE - 1);
                }
            }
            lift += STEP;
            if (lift > LAST_LIFT) {
                return byRatio(function, whole, hi, lo, phase, format);
            }
            long next = word(whole, hi, lo, phase, lift);
            upper = PhaseWords.upper(upper, lower, next);
            lower = next;
        }
        double result = Distances.round(function, quadrant, upper, lower, lift, format);
        if (Double.isNaN(result)) {
            result = isFraction
                    ? nearMidpoint(upper, lower, lift, whole, hi, lo)
                    : bySeries(
                            function.trig(), quadrant, Distances.zeroBits(upper, lift), whole, hi, lo, phase, format);
        }
        return Double.isNaN(result) ? byRatio(function, whole, hi, lo, phase, format) : result;
    }

    /**
     * Rounds a positive distance, or gives NaN. Its nearest 62 bits are off by under 1/2 + 32/128, so they leave doubt
     * only if they are a midpoint.
     */
    private double nearMidpoint(long upper, long lower, int lift, long whole, double hi, double lo) {
        int shift = Long.numberOfLeadingZeros(upper);
        long rest = lower << (shift - 2) >> (shift - 2);
        long nearest = (Distances.leading(upper, lower, shift) >>> 2) + (rest >>> (Long.SIZE - 1));
        int exponent = 2 - shift - lift;
        double rounded = ResultFormat.BINARY64.roundIfSure(nearest - 1, nearest, exponent);
        if (!Double.isNaN(rounded)) {
            return rounded;
        }
        // The midpoint's last byte is zero, so a deeper word holds only the distance from it.
        for (int depth = lift; Distances.isWithinError(rest); rest = words.word(whole, hi, lo, depth)) {
            if (zeros().isCoarse(-exponent - Byte.SIZE, depth + Distances.NEAR_BITS, hi, lo, 0)) {
                return ResultFormat.BINARY64.roundTie(nearest, exponent);
            }
            depth += STEP;
            if (depth > LAST_LIFT) {
                return Double.NaN;
            }
        }
        long below = rest < 0 ? nearest - 1 : nearest;
        return ResultFormat.BINARY64.roundIfSure(below, below, exponent);
    }

    /**
     * For an angle about 2^-zeroBits turns from the quadrant's start, or NaN if in doubt. Three words have 171 sure
     * bits, of which at most 12 are leading zeros. So the series' 122 are off by under 1.01, with the floor.
     */
    private double bySeries(
            TrigFunction function,
            int roughQuadrant,
            int zeroBits,
            long whole,
            double hi,
            double lo,
            double phase,
            ResultFormat format) {
        int lift = Math.max(0, zeroBits - 4) & -Byte.SIZE;
        long last = word(whole, hi, lo, phase, lift + 2 * STEP);
        long middle = PhaseWords.mended(word(whole, hi, lo, phase, lift + STEP), last);
        long turns = PhaseWords.mended(word(whole, hi, lo, phase, lift), middle);
        long distance = turns << 2 >> 2;
        int quadrant = lift == 0 ? (int) ((turns - distance) >>> (Long.SIZE - 2)) : roughQuadrant;
        long before = distance >> (Long.SIZE - 1);
        long next = ((middle << Byte.SIZE) | ((last << Byte.SIZE) >>> STEP)) ^ before;
        int shift = Long.numberOfLeadingZeros(distance ^ before);
        long high = Distances.leading(distance ^ before, next, shift);
        long low = Distances.leading(next, (last << (2 * Byte.SIZE)) ^ before, shift);
        int spare = Long.SIZE - Limbs.BITS;
        double size = FixedPointSeries.evaluate(
                function.leadsWithSine(quadrant),
                false,
                high >>> spare,
                Distances.leading(high, low, Limbs.BITS) >>> spare,
                shift + lift - 2,
                format);
        return function.isNegative(quadrant, before != 0) ? -size : size;
    }

    private double byRatio(
            PhaseFunction function, long whole, double hi, double lo, double phase, ResultFormat format) {
        if (!Double.isFinite(hi) || !Double.isFinite(lo)) {
            return Double.NaN;
        }
        Rational time = Rational.of(BigInteger.valueOf(whole)).plus(hi).plus(lo);
        Rational turns = exact.turnsAt(time).plus(phase);
        return function == PhaseFunction.FRACTION
                ? RationalTurns.fraction(turns)
                : RationalTurns.sine(function.trig(), turns, format);
    }

    private long word(long whole, double hi, double lo, double phase, int lift) {
        return words.word(whole, hi, lo, lift) + PhaseWords.ofTurns(phase, lift);
    }
}
