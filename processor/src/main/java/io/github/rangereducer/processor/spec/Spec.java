package io.github.rangereducer.processor.spec;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.period.Period;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * A complete set of parameters, each valid by itself.
 *
 * @param precision the format's, except that tests put a toy precision here
 * @param layout never {@code AUTO}
 */
public record Spec(
        Format format,
        Precision precision,
        Period period,
        int n,
        int m,
        int limbs,
        int limbBits,
        boolean fma,
        boolean fmaFallback,
        Budget budget,
        Layout layout,
        Rounding rounding,
        Wanted wanted) {

    /** Real constants are carried to this many bits, which is far past anything a kernel can resolve. */
    public static final int CONSTANT_BITS = 256;

    /** k is an int below 2^(n+1). */
    public static final int MAX_N = 30;

    /** Whether the limbs, and so the kernel, are binary64 although the format is not. */
    public boolean hasDoubleLimbs() {
        return limbs == 2;
    }

    /** The type of the limbs. */
    public Precision arithmetic() {
        return hasDoubleLimbs() ? Precision.DOUBLE : precision;
    }

    public Dyadic periodValue() {
        return period.approximate(CONSTANT_BITS);
    }

    public Dyadic step() {
        return periodValue().scale(-n - 1);
    }

    /** Selects k modulo 2^(n+1). */
    public int stepMask() {
        return (int) ((2L << n) - 1);
    }

    /** The value in force of each attribute, in a new map. */
    public Map<Attribute, Object> attributes() {
        Map<Attribute, Object> values = new EnumMap<>(Attribute.class);
        for (Attribute attribute : Attribute.values()) {
            values.put(attribute, attribute.valueIn(this));
        }
        return values;
    }

    /** Written out for the same reason as {@link Precision#hashCode}. */
    @Override
    public int hashCode() {
        return Objects.hash(n, m, limbs, limbBits);
    }

    /** Whether the period is exactly a value of the format, as 360 is. */
    public boolean hasExactPeriod() {
        return period.rational()
                .filter(exact -> exact.is(precision.round(periodValue())))
                .isPresent();
    }
}
