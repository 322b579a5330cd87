package io.github.rangereducer.processor.spec;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the user wrote, before any default or check.
 *
 * @param values only the attributes that were written: each an Integer, a Boolean, a String or an enum of this package
 * @param trig whether the interface asks for sin, cos or tan
 */
public record Request(Map<Attribute, Object> values, boolean trig) {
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

    /** This request with some attributes set or replaced. */
    public Request with(Map<Attribute, Object> changes) {
        Map<Attribute, Object> merged = new EnumMap<>(Attribute.class);
        merged.putAll(values);
        merged.putAll(changes);
        return new Request(merged, trig);
    }
}
