package io.github.rangereducer.processor.ir;

import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type of a {@link Node}.
 *
 * @param precision of a floating-point value, or of those in a record; the other kinds ignore it
 */
public record Type(Kind kind, Precision precision, boolean isArray) {
    public static final Type DOUBLE = of(Precision.DOUBLE);
    public static final Type FLOAT = of(Precision.FLOAT);
    public static final Type INT = new Type(Kind.INT, Precision.DOUBLE);
    public static final Type LONG = new Type(Kind.LONG, Precision.DOUBLE);
    public static final Type BOOLEAN = new Type(Kind.BOOLEAN, Precision.DOUBLE);
    public static final Type VOID = new Type(Kind.VOID, Precision.DOUBLE);

    /** Those with parts are the runtime's records. */
    public enum Kind {
        FLOATING,
        INT,
        LONG,
        BOOLEAN,
        VOID,
        REDUCTION("k", "hi", "lo"),
        DIVISION("steps", "hi", "lo"),
        SIN_COS("sin", "cos");

        @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
        private final List<String> parts;

        Kind(String... parts) {
            this.parts = List.of(parts);
        }

        /** The names of a record's components. */
        public List<String> parts() {
            return parts;
        }
    }

    public Type(Kind kind, Precision precision) {
        this(kind, precision, false);
    }

    public static Type of(Precision precision) {
        return new Type(Kind.FLOATING, precision);
    }

    public boolean isFloating() {
        return kind == Kind.FLOATING && !isArray;
    }

    public Type array() {
        return new Type(kind, precision, true);
    }

    public Type element() {
        return new Type(kind, precision);
    }

    /** Whether this is a double or a long. */
    public boolean has64Bits() {
        return equals(DOUBLE) || equals(LONG);
    }

    /** The integer type that holds this floating-point type's bits. */
    public Type bits() {
        return precision.equals(Precision.FLOAT) ? INT : LONG;
    }

    public Type part(int index) {
        return index > 0 || kind == Kind.SIN_COS ? of(precision) : kind == Kind.DIVISION ? LONG : INT;
    }

    // A record's own versions of these are slow to link in a cold JVM, where the processor runs.

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Type that
                && kind == that.kind
                && isArray == that.isArray
                && precision.equals(that.precision);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // An enum's own hash differs between runs.
    public int hashCode() {
        return 31 * kind.ordinal() + precision.hashCode();
    }
}
