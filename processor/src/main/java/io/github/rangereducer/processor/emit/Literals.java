package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.number.Precision;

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
        return isFloat(type) ? hex(value) + "f" : hex(value);
    }

    /** As {@link Double#toHexString}, which compiles a regular expression on every call. */
    private static String hex(double value) {
        long bits = Double.doubleToRawLongBits(value);
        if (Math.abs(value) < Double.MIN_NORMAL) {
            return Double.toHexString(value);
        }
        String digits = Long.toHexString((bits & ((1L << 52) - 1)) | (1L << 52));
        int end = Math.max(2, digits.length() - Long.numberOfTrailingZeros(bits) / 4);
        return (bits < 0 ? "-0x1." : "0x1.") + digits.substring(1, end) + "p" + Math.getExponent(value);
    }

    static String of(double value) {
        return of(Precision.DOUBLE, value);
    }
}
