package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.spec.Precision;

/** Floating-point types and values as Java text. Hex floats are exact, and print the same on every JDK. */
final class Literals {
    private Literals() {}

    static String type(Precision type) {
        return isFloat(type) ? "float" : "double";
    }

    static boolean isFloat(Precision type) {
        return type.equals(Precision.FLOAT);
    }

    static String of(Precision type, double value) {
        if (Double.isInfinite(value)) {
            return "Double.POSITIVE_INFINITY";
        }
        return isFloat(type) ? Float.toHexString((float) value) + "f" : Double.toHexString(value);
    }

    static String of(double value) {
        return of(Precision.DOUBLE, value);
    }
}
