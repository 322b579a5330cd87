package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * The quickest reduction. Like {@link FixedPointTurns} it finds the nearest mark, and lifts an angle whose leading bits
 * cancel. But it gives the distance in one word, from three products for each part of the argument. A part is
 * m·2^exponent, where the exponent is a multiple of 8.
 *
 * <p>A part's turns, modulo 1, are {@link #high}·2^-64 + {@link #low}·2^-128. In units of 2^-126, the words left
 * out move that by under 0.07, and each of two floors loses under 1. Complementing a negative distance takes 1/4
 * from it where the floors add to it. So with two parts a distance is off by under 4.14 units, on either side of a
 * mark.
 *
 * <p>A subclass makes the first pass over a single part itself, so that the JIT need not share that code.
 *
 * @param <F> the subclass's functions
 */
abstract class OneWordTurns<F> {
    /** A distance whose high word is below this needs a lift. */
    static final long LEAST_HIGH = 16;

    /** A tick is 2^-54 turns, so a high word has so many more bits. */
    static final int BITS_AFTER_TICKS = 10;

    /** With these of the next column, a fraction of a tick has 50 bits. */
    private static final int COLUMN_BITS = 40;

    /** This leaves such a distance under 1/8 turn. */
    private static final int LIFT = Long.SIZE - Byte.SIZE;

    // The frequency is kept from each of its bytes on, so that a window needs no shifts.
    private static final int STRIDE = Byte.SIZE;
    private static final int WORD = Long.SIZE / STRIDE;
    private static final int MAX_EXPONENT = Double.MAX_EXPONENT + 1 - Long.SIZE + STRIDE;
    private static final int COARSE_BITS = 120;

    // Word i is 2^(leastExponent - 128 + 8i + 64)/period modulo 2^64, rounded so that the words after it may be signed.
    private final long[] words;
    // Any long times 2^leastExponent is under 1/32 of a period. A part that is 128 places lower counts for nothing.
    private final int leastExponent;
    private final int markBits;
    private final int numeratorBits;
    private final int twos;

    /** A turn has 2^markBits marks, which is 2 or 4. */
    OneWordTurns(ExactPeriod period, int markBits) {
        this.markBits = markBits;
        leastExponent = (-Long.SIZE - 4 - period.frequencyExponent()) & -STRIDE;
        numeratorBits = period.numeratorBits();
        twos = period.twos();
        // One more word than a window has keeps the frequency's own error out of sight.
        words = new long[(MAX_EXPONENT - leastExponent) / STRIDE + 5 * WORD + 1];
        BigInteger frequency = period.frequency(MAX_EXPONENT + 4 * Long.SIZE);
        byte[] bytes = frequency.toByteArray();
        long word = 0;
        for (int i = words.length - bytes.length, at = 0; at < bytes.length; i++, at++) {
            word = (word << STRIDE) | (bytes[at] & 0xff);
            if (i >= 0) {
                words[i] = word;
            }
        }
        // A word that reads as negative has borrowed 1 from the word before it, and so has one that overflowed to zero.
        boolean[] borrows = new boolean[words.length];
        for (int i = words.length - 1; i >= 0; i--) {
            borrows[i] = words[i] < 0;
            if (i + WORD < words.length && borrows[i + WORD]) {
                borrows[i] |= ++words[i] < 0;
            }
        }
    }

    /**
     * The result at t·2^(-63 - zeros) turns after a mark, or before it. The word t is at least 2^62 and off by
     * under 1.26.
     */
    abstract double beside(F function, int mark, boolean before, long t, int zeros, ResultFormat format);

    /** The result exactly at a mark, for an argument of this sign. */
    abstract double at(F function, int mark, double sign, ResultFormat format);

    /** Takes any doubles. Returns NaN if it is not sure, as it is not of a zero sum. */
    final double ofPair(F function, double hi, double lo) {
        return Doubles.isNormal(hi) ? ofSum(function, significand(hi), exponent(hi), lo, hi + lo) : Double.NaN;
    }

    /** The same. Rounding is monotonic, so if the rough sum is not zero it has the true sign. */
    final double ofSum(F function, long whole, double rest) {
        return ofSum(function, whole, 0, rest, (double) whole + rest);
    }

    private double ofSum(F function, long m, int exponent, double rest, double sign) {
        if (sign == 0 || !Doubles.isNormal(rest)) {
            return Double.NaN;
        }
        int lift = firstLift(Math.max(exponent, exponent(rest)));
        return pass(function, m, exponent, significand(rest), exponent(rest), sign, lift, 0, ResultFormat.BINARY64);
    }

    /** Goes on from a first pass that found a single part too near a mark. */
    final double lifted(
            F function, long m, int exponent, int lift, int mark, long high, long low, ResultFormat format) {
        double sign = Long.signum(m);
        return isZero(high, low, exponent, lift)
                ? at(function, mark, sign, format)
                : pass(function, m, exponent, 0, exponent, sign, lift + LIFT, mark, format);
    }

    /** Calls itself for each lift, since the JIT makes slower code of a loop that seldom repeats. */
    private double pass(
            F function,
            long m,
            int exponent,
            long m2,
            int exponent2,
            double sign,
            int lift,
            int knownMark,
            ResultFormat format) {
        if (Math.max(exponent, exponent2) + lift > MAX_EXPONENT) {
            return Double.NaN;
        }
        int first = counted(exponent + lift);
        int second = counted(exponent2 + lift);
        long halfOfLow = (low(m, first) >>> 1) + (low(m2, second) >>> 1);
        long turns = high(m, first) + high(m2, second) + (halfOfLow >>> (Long.SIZE - 1));
        // A lifted angle is nearest to zero, so only the first pass can find another mark.
        long distance = turns << markBits >> markBits;
        int mark = knownMark | (int) ((turns - distance) >>> (Long.SIZE - markBits));
        long before = distance >> (Long.SIZE - 1);
        long high = distance ^ before;
        long low = (halfOfLow << 1) ^ before;
        if (high >= LEAST_HIGH) {
            int zeros = Long.numberOfLeadingZeros(high);
            return beside(function, mark, before != 0, leadingWord(high, low, zeros), zeros + lift, format);
        }
        return isZero(high, low, Math.min(exponent, exponent2), lift)
                ? at(function, mark, sign, format)
                : pass(function, m, exponent, m2, exponent2, sign, lift + LIFT, mark, format);
    }

    /** Raises an exponent to one at which any part still counts for nothing. */
    private int counted(int exponent) {
        return Math.max(exponent, leastExponent - 2 * Long.SIZE);
    }

    /** A normal x is its significand times 2^{@link #exponent}. */
    static long significand(double x) {
        return Doubles.normalSignificand(x) << (Doubles.normalExponent(x) & (STRIDE - 1));
    }

    static int exponent(double x) {
        return Doubles.normalExponent(x) & -STRIDE;
    }

    /** The lift that a tiny angle starts with. Two parts are then still under 1/8 turn. */
    final int firstLift(int exponent) {
        return Math.max(0, leastExponent - exponent);
    }

    final long high(long m, int exponent) {
        int index = index(exponent);
        return roughHigh(m, index) + (columnsAfterHigh(m, index) >> 62);
    }

    private long roughHigh(long m, int index) {
        return m * words[index] + MultiplyHigh.of(m, words[index + WORD]);
    }

    /**
     * The high word of a sum of finite parts, with no carry from the columns after it. A period is within about 2^-64 to 2^84.
     * So the words reach a long's window, and a subnormal part, which is read as another, is far too small to count.
     */
    final long roughTurns(long whole, double hi, double lo) {
        return (whole == 0 ? 0 : roughHigh(whole, index(0))) + roughHigh(hi) + roughHigh(lo);
    }

    private long roughHigh(double part) {
        return part == 0 ? 0 : roughHigh(significand(part), index(counted(exponent(part))));
    }

    /** That word's last bits and the next column, in ticks. For each part, two floors and the words left out cost under 2.01·2^-50. */
    final double afterTicks(long whole, double hi, double lo) {
        long lastBits = roughTurns(whole, hi, lo) & ((1 << BITS_AFTER_TICKS) - 1);
        long column = (whole == 0 ? 0 : nextColumn(whole, index(0))) + nextColumn(hi) + nextColumn(lo);
        // The last place of 6 is 2^-50. On JDK 17 a cast would wait for whatever last wrote its register.
        double shifted = Double.longBitsToDouble(Double.doubleToRawLongBits(6) + (lastBits << COLUMN_BITS) + column);
        return shifted - (6 + 0 * hi + 0 * lo);
    }

    private long nextColumn(double part) {
        return part == 0 ? 0 : nextColumn(significand(part), index(counted(exponent(part))));
    }

    /** Is from -1/4 to 5/4 times 2^COLUMN_BITS. */
    private long nextColumn(long m, int index) {
        int dropped = Long.SIZE - COLUMN_BITS;
        return ((m * words[index + WORD]) >>> dropped) + (MultiplyHigh.of(m, words[index + 2 * WORD]) >> dropped);
    }

    /** Is unsigned. */
    final long low(long m, int exponent) {
        return columnsAfterHigh(m, index(exponent)) << 2;
    }

    /**
     * Returns the leading 63 bits of a distance with so many leading zeros, which is from 1 to 59. They are off by
     * under 4.14/16, and under 1 more from truncation.
     */
    static long leadingWord(long high, long low, int zeros) {
        return (high << (zeros - 1)) | (low >>> 1 >>> -zeros);
    }

    /**
     * Whether a distance is known to be zero. It is if it is under 2^(-122 - lift) turns and the turns are a
     * multiple of 1/d, with d below 2^(120 + lift).
     */
    private boolean isZero(long high, long low, int exponent, int lift) {
        return (high | (low >>> 5)) == 0 && numeratorBits + Math.max(0, twos - exponent) <= COARSE_BITS + lift;
    }

    private int index(int exponent) {
        return ((exponent - leastExponent) >> 3) + 2 * WORD;
    }

    private long columnsAfterHigh(long m, int index) {
        return ((m * words[index + WORD]) >>> 2) + (MultiplyHigh.of(m, words[index + 2 * WORD]) >> 2);
    }
}
