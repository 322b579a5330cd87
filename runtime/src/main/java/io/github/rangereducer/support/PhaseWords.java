package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

/**
 * A phase's angle to any depth. The <i>word</i> at a <i>lift</i> is the angle in turns times 2^(lift + 64), modulo
 * 2^64, and is off by under {@link #ERROR} units.
 *
 * <p>A <i>coarse</i> word and the <i>fine</i> one {@link #STEP} deeper share a byte, so the fine one mends the error of
 * the other. The first two give the angle as (upper + lower·2^-64)·2^-STEP turns, where lower is the fine word with no
 * sign.
 *
 * <p>Here and in its callers a time is the exact sum whole + hi + lo, where {@code whole} or {@code lo} is zero.
 */
@SuppressWarnings("PatternMatchingInstanceof") // This package keeps to Java 8.
final class PhaseWords {
    static final int STEP = Long.SIZE - Byte.SIZE;

    /** Deep enough for the square of the least double. */
    static final int MAX_LIFT = 2400;

    /**
     * The 24 terms of a cubic at a pair are off by under 31 units, and the floor of an added phase by under one more.
     */
    static final int ERROR = 32;

    /**
     * The fine word of a time that has none, after a coarse word of zero. Only the accurate path settles that angle.
     */
    static final long NONE = 1L << 40;

    /** The same for a time whose {@link #row} has a lift. Its cosine is at a peak, as these words say. */
    static final long TINY = 2 * NONE;

    private static final ScratchPool<long[]> TWO_WORDS = new ScratchPool<>();

    /** For whole times, with no lift. Null if the degree is too high. */
    final @Nullable QuickPolynomial wholeRow;

    private final ExactPhase exact;
    private final PhaseRows rows;

    // Threads that race for an element of these make equal ones.
    private final @Nullable QuickPolynomial[] rowsOfDoubles = new QuickPolynomial[Places.COUNT];
    private @Nullable PhaseRows @Nullable [] rowsByLift;

    PhaseWords(ExactPhase exact) {
        this.exact = exact;
        rows = newRows(0);
        wholeRow = rows instanceof QuickRows ? ((QuickRows) rows).wholeRow() : null;
    }

    /** The leading STEP bits of a word, mended by the next. The errors and the dropped bits are under half a byte. */
    static long upper(long coarse, long fine) {
        return (coarse - (fine >>> STEP) + 128) >>> Byte.SIZE;
    }

    /** The same for upper·2^64 + lower, with no wrapping. The upper part must be under 2^6 in size. */
    static long upper(long upper, long lower, long next) {
        return (upper << STEP) + (lower >>> Byte.SIZE) + (((lower & 0xff) - (next >>> STEP) + 128) >> Byte.SIZE);
    }

    /** The leading 64 bits of what two words give together. */
    static long mended(long coarse, long fine) {
        return (upper(coarse, fine) << Byte.SIZE) | (fine >>> STEP);
    }

    /** The word of a finite number of turns. */
    static long ofTurns(double turns, int lift) {
        return Doubles.wrappedFloor(turns, lift + Long.SIZE);
    }

    /** Scratch for two words. A call of {@link #word} may overwrite it. */
    static long[] borrowTwo() {
        long[] both = TWO_WORDS.take();
        if (both == null) {
            both = new long[2];
            TWO_WORDS.keep(both);
        }
        return both;
    }

    static void release(long[] both) {
        TWO_WORDS.release(both);
    }

    /** Whether a time has words. */
    boolean serves(long whole, double hi, double lo) {
        return rows.serves(whole, hi, lo);
    }

    /**
     * The quickest way to the words of one double, as a row that takes its {@link Places#integerOf}. The row has a lift
     * if the angle is tiny. Returns null if the degree is too high, or the time is huge or not finite.
     */
    @Nullable
    QuickPolynomial row(double time) {
        int place = Places.of(time);
        QuickPolynomial row = rowsOfDoubles[place];
        if (row == null && wholeRow != null && place < Places.COUNT - 1) {
            row = QuickPolynomial.ofDoubles(exact, Places.exponent(place));
            rowsOfDoubles[place] = row;
        }
        return row;
    }

    /** For a time that has words, and a lift that is a multiple of 8. */
    long word(long whole, double hi, double lo, int lift) {
        PhaseRows lifted = lifted(lift);
        if (hi == 0 && lo == 0 && lifted instanceof QuickRows) {
            return ((QuickRows) lifted).wholeRow().coarse(whole);
        }
        long[] both = borrowTwo();
        lifted.put(whole, hi, lo, both, 0);
        long word = both[0];
        release(both);
        return word;
    }

    long coarse(long whole) {
        return wholeRow == null ? word(whole, 0, 0, 0) : wholeRow.coarse(whole);
    }

    long fine(long whole) {
        return wholeRow == null ? word(whole, 0, 0, STEP) : wholeRow.fine(whole);
    }

    /** Puts the first two words side by side. */
    void put(long whole, double hi, double lo, long[] out, int at) {
        rows.put(whole, hi, lo, out, at);
    }

    /** The same for each of a range of whole times. */
    void put(long[] times, int start, long[] out, int count) {
        QuickPolynomial row = wholeRow;
        if (row == null) {
            for (int i = 0; i < count; i++) {
                put(times[start + i], 0, 0, out, 2 * i);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            long time = times[start + i];
            out[2 * i] = row.coarse(time);
            out[2 * i + 1] = row.fine(time);
        }
    }

    /** The same for doubles, or pairs. A time whose {@link #row} has a lift gets {@link #TINY}. */
    void put(double[] hi, double @Nullable [] lo, int start, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            double time = hi[start + i];
            double rest = lo == null ? 0 : lo[start + i];
            QuickPolynomial row = rest == 0 ? row(time) : null;
            if (row == null) {
                put(0, time, rest, out, 2 * i);
            } else if (row.lift != 0) {
                out[2 * i] = 0;
                out[2 * i + 1] = TINY;
            } else {
                long m = Places.integerOf(time);
                out[2 * i] = row.coarse(m);
                out[2 * i + 1] = row.fine(m);
            }
        }
    }

    private PhaseRows lifted(int lift) {
        @Nullable PhaseRows[] known = rowsByLift;
        PhaseRows lifted = known == null ? null : known[lift >> 3];
        return lifted == null ? keepLifted(lift) : lifted;
    }

    private PhaseRows keepLifted(int lift) {
        @Nullable PhaseRows[] known = rowsByLift;
        if (known == null) {
            known = new PhaseRows[(MAX_LIFT >> 3) + 1];
            rowsByLift = known;
        }
        PhaseRows lifted = lift == 0 ? rows : newRows(lift);
        known[lift >> 3] = lifted;
        return lifted;
    }

    private PhaseRows newRows(int lift) {
        return exact.degree() <= QuickPolynomial.MAX_DEGREE ? new QuickRows(exact, lift) : new WideRows(exact, lift);
    }
}
