package io.github.rangereducer.processor.spec;

import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.period.PeriodException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What the user wrote, before any default or check.
 *
 * @param values only the attributes that were written: each an Integer, a Boolean, a String or an enum of this package
 * @param wanted the methods that are asked for
 */
public record Request(Map<Attribute, Object> values, Wanted wanted) {
    public Request {
        values = Map.copyOf(values);
    }

    public boolean has(Attribute attribute) {
        return values.containsKey(attribute);
    }

    public <T> Optional<T> get(Attribute attribute, Class<T> type) {
        return Optional.ofNullable(values.get(attribute)).map(type::cast);
    }

    public Format format() {
        return get(Attribute.FORMAT, Format.class).orElse(Format.BINARY64);
    }

    public String period() {
        return get(Attribute.PERIOD, String.class).orElse("2*pi");
    }

    public int n() {
        return get(Attribute.N, Integer.class).orElse(format().defaultN());
    }

    public int limbs() {
        return get(Attribute.LIMBS, Integer.class).orElse(4);
    }

    public boolean fma() {
        return get(Attribute.FMA, Boolean.class).orElse(true);
    }

    public boolean fmaFallback() {
        return get(Attribute.FMA_FALLBACK, Boolean.class).orElse(false);
    }

    public Budget budget() {
        return get(Attribute.BUDGET, Budget.class).orElse(Budget.WORST_CASE);
    }

    public Rounding rounding() {
        return get(Attribute.ROUNDING, Rounding.class).orElse(Rounding.CORRECT);
    }

    public Precision limbType() {
        return limbs() == 2 ? Precision.DOUBLE : format().precision();
    }

    public int defaultLimbBits() {
        return Math.min(limbType().p(), 51);
    }

    public int maxLimbBits() {
        return Math.min(limbType().p(), fma() && !fmaFallback() ? 53 : 52);
    }

    /** The layout in force, which is never {@code AUTO}. */
    public Layout layout(Period period) {
        return get(Attribute.LAYOUT, Layout.class)
                .filter(written -> written != Layout.AUTO)
                .orElse(period.isTwoPi() ? Layout.CENTERED : Layout.NORMALIZED);
    }

    /** The spec with the two sizes that a search may choose. */
    public Spec toSpec(Period period, int m, int limbBits) {

        return new Spec(
                format(),
                format().precision(),
                period,
                n(),
                m,
                limbs(),
                limbBits,
                fma(),
                fmaFallback(),
                budget(),
                layout(period),
                rounding(),
                wanted);
    }

    /** This request with some attributes set or replaced. */
    public Request with(Map<Attribute, Object> changes) {
        Map<Attribute, Object> merged = new EnumMap<>(Attribute.class);
        merged.putAll(values);
        merged.putAll(changes);
        return new Request(merged, wanted);
    }

    /** Throws unless the spec has all that was written, whatever search chose the rest. */
    public void requireMetBy(Spec spec) {
        Period written;
        try {
            written = Period.parse(period());
        } catch (PeriodException e) {
            throw new IllegalStateException("a period that is refused has a design", e);
        }
        Spec asked = toSpec(
                written,
                get(Attribute.M, Integer.class).orElse(spec.m()),
                get(Attribute.LIMB_BITS, Integer.class).orElse(spec.limbBits()));
        if (!asked.attributes().equals(spec.attributes())
                || !asked.precision().equals(spec.precision())
                || !Objects.equals(wanted, spec.wanted())) {
            throw new IllegalStateException("the design has other parameters than were written");
        }
    }
}
