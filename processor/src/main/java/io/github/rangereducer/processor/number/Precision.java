package io.github.rangereducer.processor.number;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A binary floating-point type: p significant bits, and normal exponents from 1 - emax to emax. */
public record Precision(int p, int emax) {
    public static final Precision DOUBLE = new Precision(53, 1023);
    public static final Precision FLOAT = new Precision(24, 127);

    public int emin() {
        return 1 - emax;
    }

    /** log2 of the least positive value. */
    public int etiny() {
        return emin() - p + 1;
    }

    public int bytes() {
        return p > FLOAT.p ? Double.BYTES : Float.BYTES;
    }

    /** log2 of the spacing of values whose leading bit is 2^exponent. */
    public int log2Ulp(int exponent) {
        return Math.max(exponent, emin()) - p + 1;
    }

    /** The nearest value of at most this many bits, with gradual underflow. */
    public Dyadic round(Dyadic value, int bits) {
        return value.isZero() ? value : value.roundToMultiple(Math.max(value.log2Ufp() - bits + 1, etiny()));
    }

    public Dyadic round(Dyadic value) {
        return round(value, p);
    }

    /** A value in so many parts, each the nearest to what those before it leave. */
    public List<Dyadic> parts(Dyadic value, int count) {
        List<Dyadic> parts = new ArrayList<>();
        for (Dyadic rest = value; parts.size() < count; rest = rest.subtract(round(rest))) {
            parts.add(round(rest));
        }
        return parts;
    }

    /** The greatest value below a positive one of this type. */
    public Dyadic below(Dyadic value) {
        boolean startsBinade = value.log2Ufp() == value.exponent();
        return value.subtract(Dyadic.powerOfTwo(log2Ulp(value.log2Ufp() - (startsBinade ? 1 : 0))));
    }

    // A record's own versions of these take some 30 ms to link in a cold JVM, where the processor runs.

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Precision that && p == that.p && emax == that.emax;
    }

    @Override
    public int hashCode() {
        return 31 * p + emax;
    }
}
