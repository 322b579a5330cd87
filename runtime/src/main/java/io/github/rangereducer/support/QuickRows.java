package io.github.rangereducer.support;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The rows of a phase of low degree, one for each of the {@link Places}. They serve any finite time. */
final class QuickRows implements PhaseRows {
    private final ExactPhase phase;
    private final int degree;
    private final int lift;
    private final @Nullable QuickPolynomial[] rows = new QuickPolynomial[Places.COUNT];
    private @Nullable Window @Nullable [] mixedWindows;

    QuickRows(ExactPhase phase, int lift) {
        this.phase = phase;
        this.lift = lift;
        degree = phase.degree();
    }

    QuickPolynomial wholeRow() {
        return row(Places.WHOLE);
    }

    @Override
    public boolean serves(long whole, double hi, double lo) {
        return Double.isFinite(hi) && Double.isFinite(lo);
    }

    /**
     * By the binomial theorem, in at most 24 terms. Each has its own scale, so the parts may be any distance apart. It
     * is in one piece so that HotSpot finds it too long to inline, which would slow its callers' other paths.
     */
    @Override
    public void put(long whole, double hi, double lo, long[] out, int at) {
        if (!serves(whole, hi, lo)) {
            out[at] = 0;
            out[at + 1] = PhaseWords.NONE;
            return;
        }
        long b = whole;
        int ofB = Places.WHOLE;
        if (whole == 0) {
            b = Places.integerOf(lo);
            ofB = Places.of(lo);
        }
        QuickPolynomial second = row(ofB);
        int ofA = Places.of(hi);
        QuickPolynomial first = row(ofA);
        long a = Places.integerOf(hi);
        long coarse = first.linear.coarse(a) + second.linear.coarse(b);
        long fine = first.linear.fine(a) + second.linear.fine(b);
        if (degree >= 2) {
            Window ab = mixed(2, ofA + ofB);
            coarse += first.square.coarse(a, a) + ab.coarse(a, b) + second.square.coarse(b, b);
            fine += first.square.fine(a, a) + ab.fine(a, b) + second.square.fine(b, b);
        }
        if (degree >= 3) {
            Window aab = mixed(3, 2 * ofA + ofB);
            Window abb = mixed(3, ofA + 2 * ofB);
            coarse += first.cube.coarse(a, a, a)
                    + aab.coarse(a, a, b)
                    + abb.coarse(a, b, b)
                    + second.cube.coarse(b, b, b);
            fine += first.cube.fine(a, a, a) + aab.fine(a, a, b) + abb.fine(a, b, b) + second.cube.fine(b, b, b);
        }
        out[at] = coarse;
        out[at + 1] = fine;
    }

    private QuickPolynomial row(int place) {
        QuickPolynomial row = rows[place];
        return row == null ? newRow(place) : row;
    }

    private QuickPolynomial newRow(int place) {
        QuickPolynomial row = new QuickPolynomial(phase, Places.exponent(place), lift);
        rows[place] = row;
        return row;
    }

    /** The coefficient of ab in the square of a sum, or of a²b in its cube. The places are the sum of the factors'. */
    private Window mixed(int power, int places) {
        @Nullable Window[] known = mixedWindows;
        Window window = known == null ? null : known[2 * places + power - 2];
        return window == null ? newMixed(power, places) : window;
    }

    private Window newMixed(int power, int places) {
        @Nullable Window[] known = mixedWindows;
        if (known == null) {
            known = new Window[2 * degree * Places.COUNT];
            mixedWindows = known;
        }
        Rational coefficient = phase.coefficient(power).times(BigInteger.valueOf(power));
        Window window = new Window(coefficient.timesPowerOfTwo(Byte.SIZE * (places - power * Places.WHOLE) + lift));
        known[2 * places + power - 2] = window;
        return window;
    }
}
