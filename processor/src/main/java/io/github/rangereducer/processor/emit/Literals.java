package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Figures;

/** Floating-point types and values as Java text. Hex floats are exact, and print the same on every JDK. */
final class Literals {
    private Literals() {}

    static boolean isFloat(Precision type) {
        return type.equals(Precision.FLOAT);
    }

    /** A value of any scalar type. Small whole numbers are in decimal, and masks in hexadecimal. */
    static Code of(Type type, double value) {
        if (type.equals(Type.BOOLEAN)) {
            return Code.of(value == 0 ? "false" : "true");
        }
        if (!type.isFloating()) {
            long whole = (long) value;
            boolean isMask = whole >= 0x7ff && Long.bitCount(whole + 1) == 1;
            String digits = isMask ? "0x" + Long.toHexString(whole) : Long.toString(whole);
            return Code.of(digits + (whole == (int) whole ? "" : "L"));
        }
        if (!Double.isFinite(value)) {
            String constant = value > 0 ? ".POSITIVE_INFINITY" : value < 0 ? ".NEGATIVE_INFINITY" : ".NaN";
            return Code.of(Names.box(type.precision()), constant);
        }
        return Code.of(isPlain(value) ? value + (isFloat(type.precision()) ? "f" : "") : of(type.precision(), value));
    }

    /** Whether the value's decimal form is short, exact, and the same on every JDK. */
    private static boolean isPlain(double value) {
        return Math.abs(value) < 0x1p12 && 32 * value == Math.rint(32 * value);
    }

    /** A finite value. */
    static String of(Precision type, double value) {
        return isFloat(type) ? hex(value) + "f" : hex(value);
    }

    /** A sentence for a constant's comment, unless its literal says as much. */
    static String inDecimal(double value) {
        boolean isShort = (Double.doubleToRawLongBits(value) << 16) == 0;
        return isShort || isPlain(value) ? "" : " It is about " + Figures.decimal(value) + ".";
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
}
