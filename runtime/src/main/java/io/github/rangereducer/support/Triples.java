package io.github.rangereducer.support;

/**
 * Brings a {@code long} plus a double to the exact sum head + tail + last. The first two are {@link Pairs} parts. The
 * last is under 2^-104 of the head, so the head is the rounded sum unless head + tail is a tie.
 *
 * <p>The leading parts are added first. If that is exact, two parts are left and the last is zero. Otherwise at
 * most one bit cancels, so the two small parts sum to under 1.5 ulp of the rough sum, and the last is what their
 * sum rounds off.
 */
final class Triples {
    private Triples() {}

    /** Is finite only if the rest is. */
    static double head(long whole, double rest) {
        return Double.isFinite(rest) ? rough(whole, rest) + small(whole, rest) : rest;
    }

    static double tail(long whole, double rest) {
        return Pairs.tail(rough(whole, rest), small(whole, rest));
    }

    static double last(long whole, double rest) {
        return Pairs.tail(Pairs.tail(Pairs.head(whole), rest), Pairs.tail(whole));
    }

    private static double rough(long whole, double rest) {
        return Pairs.head(whole) + rest;
    }

    private static double small(long whole, double rest) {
        return Pairs.tail(Pairs.head(whole), rest) + Pairs.tail(whole);
    }
}
