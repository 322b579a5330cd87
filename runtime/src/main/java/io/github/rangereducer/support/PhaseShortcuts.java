package io.github.rangereducer.support;

/**
 * Settles the angles that round terms and round times give again and again: those on a quarter turn or beside one,
 * tiny ones, and fractions that are ties. It needs only the first two {@linkplain PhaseWords words} of most, and hands
 * the rest to the {@link AccuratePhase}.
 */
final class PhaseShortcuts {
    private static final int STEP = PhaseWords.STEP;
    private static final int NEAR_BITS = STEP + Distances.NEAR_BITS;

    private final PhaseWords words;
    private final AccuratePhase accurate;

    /** Such a phase is a period, whose sine keeps the sign of a zero. */
    private final boolean isPeriod;

    PhaseShortcuts(ExactPhase exact, PhaseWords words) {
        this.words = words;
        accurate = new AccuratePhase(exact, words);
        isPeriod = exact.degree() == 1 && exact.coefficient(1).signum() > 0;
    }

    /** The phase, which is added to the angle, must be finite. */
    double sample(TrigFunction function, long index, double phase, ResultFormat format) {
        long lower = words.fine(index) + PhaseWords.ofTurns(phase, STEP);
        long upper = PhaseWords.upper(words.coarse(index) + PhaseWords.ofTurns(phase, 0), lower);
        return sine(PhaseFunction.of(function), upper, lower, index, 0, 0, phase, format);
    }

    /** Returns the sine or the cosine, given the angle at the time. */
    double sine(PhaseFunction function, long upper, long lower, long whole, double hi, double lo) {
        return sine(function, upper, lower, whole, hi, lo, 0, ResultFormat.BINARY64);
    }

    /** The angle has the phase in it already. */
    private double sine(
            PhaseFunction function,
            long upper,
            long lower,
            long whole,
            double hi,
            double lo,
            double phase,
            ResultFormat format) {
        if (PhaseAngles.isAtPeak(function, upper, lower)) {
            return PhaseAngles.peak(function, upper);
        }
        long distance = Distances.fromQuarter(upper);
        double quick = Double.NaN;
        if (!Distances.isShort(distance)) {
            quick = Distances.round(function, Distances.quadrant(upper), distance, lower, STEP, format);
        } else if (Distances.mayBeZero(distance, lower)) {
            if (whole == 0 && hi + lo == 0 && phase == 0) {
                return ofZeroTime(function, hi + lo);
            }
            PhaseZeros zeros = accurate.zeros();
            if (zeros.isCoarse(2, NEAR_BITS, hi, lo, phase)) {
                quick = function == PhaseFunction.COS ? 0 : zeros.signedZero(whole, hi, lo, phase);
            }
        }
        return Double.isNaN(quick) ? accurate.settle(function, upper, lower, whole, hi, lo, phase, format) : quick;
    }

    double fraction(long upper, long lower, long whole, double hi, double lo) {
        // What the nearest multiple of 2^-64 turns leaves.
        long rest = lower << Byte.SIZE >> Byte.SIZE;
        if (Distances.isWithinError(rest) && accurate.zeros().isCoarse(Long.SIZE, NEAR_BITS, hi, lo, 0)) {
            long turns = (upper << Byte.SIZE) + (lower >>> STEP) + (rest >>> (Long.SIZE - 1));
            return PhaseAngles.exactFraction(turns >>> Byte.SIZE, turns << STEP);
        }
        if (Distances.fromWholeTurn(upper) < 0 && !Distances.mayBeZero(Distances.fromWholeTurn(upper), lower)) {
            return PhaseAngles.BELOW_ONE;
        }
        return accurate.settle(PhaseFunction.FRACTION, upper, lower, whole, hi, lo, 0, ResultFormat.BINARY64);
    }

    /** For a time whose row has a lift. */
    double ofTiny(PhaseFunction function, QuickPolynomial row, double time) {
        if (function == PhaseFunction.COS || time == 0) {
            return ofZeroTime(function, time);
        }
        long m = Places.integerOf(time);
        long lower = row.fine(m);
        long upper = Distances.fromQuarter(PhaseWords.upper(row.coarse(m), lower));
        double quick = Distances.isShort(upper)
                ? Double.NaN
                : Distances.round(function, 0, upper, lower, row.lift + STEP, ResultFormat.BINARY64);
        return Double.isNaN(quick) ? accurate.evaluate(function, time) : quick;
    }

    private double ofZeroTime(PhaseFunction function, double zero) {
        return function == PhaseFunction.COS ? 1 : isPeriod && function == PhaseFunction.SIN ? zero : 0;
    }
}
