package io.github.rangereducer.processor.period;

import java.util.Locale;

/** The catalogue of reasons to refuse a period. Each continues a sentence that starts with the period itself. */
enum PeriodMessage {
    // Syntax.
    EMPTY("is empty. Write a constant such as \"360\" or \"2*pi\"."),
    UNEXPECTED_CHARACTER(
            "has the character %s at position %d, which is not part of a number, a name or + - * / ^ ( )."),
    EXPECTED("has a syntax error at position %d: expected %s but found %s."),
    UNCLOSED_BRACKET("has a syntax error at position %d: this bracket is never closed."),
    MALFORMED_NUMBER("has the malformed number %s at position %d. Numbers look like 86_400, 8.64e4 or 0x1.8p3."),
    MISSPELT_NAME("has the unknown name %s at position %d. Did you mean %s? The names are %s."),
    UNKNOWN_NAME(
            "has the unknown name %s at position %d. The names are %s. A period has no variables or units, and its operators are + - * / ^."),
    BARE_ARGUMENT("has a function without brackets at position %d. Write %s."),
    OPEN_ARGUMENT("has a function without brackets at position %d. Put all of its argument in brackets."),
    FOREIGN_EXPONENT("has an exponent without e at position %d. Write %s."),
    SECOND_ARGUMENT("has a comma at position %d, but %s takes one argument. A decimal mark is a point, and the "
            + "logarithm of x to base b is ln(x)/ln(b)."),

    // Ambiguity.
    SEPARATOR("is ambiguous at position %d: commas and points mark decimals in some countries and thousands in "
            + "others. Write %s."),
    SPACE_IN_NUMBER(
            "is ambiguous at position %d: a space between digits may join one number or separate two. Write %s."),
    IMPLIED_PRODUCT("is ambiguous at position %d: a product without * may or may not be part of the %s. Write %s."),
    ROUNDED_LITERAL("is ambiguous at position %d: %s may be the number as written or the %s nearest to it. "
            + "Write %s for the first or %s for the second."),
    LIBRARY_CONSTANT("is ambiguous at position %d: %s may be the real number or the double nearest to it. "
            + "Write %s for the first or %s for the second."),
    LIBRARY_FUNCTION("is ambiguous at position %d: %s may be the exact function or its result rounded to a double. "
            + "Write %s for the first, or that double as a hex literal for the second."),
    OCTAL("is ambiguous at position %d: Java reads a leading zero as octal. Write %s."),
    TRAILING_E("is ambiguous at position %d: e may be Euler's number or an unfinished exponent. "
            + "Write %s, or put the exponent's digits right after the e."),
    DETACHED_EXPONENT("is ambiguous at position %d: this e may start an exponent or be Euler's number. Write %s."),
    EXPONENT_OR_SUM("is ambiguous at position %d: this may be an exponent, as Fortran and other languages write it, "
            + "or a second term. Write %s for the first or %s for the second."),
    KIND("is ambiguous at position %d: the underscore may start a Fortran kind or group digits. "
            + "Write %s for the first or %s for the second."),
    BRACKETED_DIGITS("is ambiguous at position %d: digits in brackets may be an uncertainty or a factor. Write %s. "
            + "If they repeat for ever, write the number as a fraction."),
    PLUS_MINUS("is ambiguous at position %d: +- may start an uncertainty or subtract. Leave an uncertainty out, and "
            + "subtract with - alone."),
    RAISED_POINT("is ambiguous at position %d: a raised dot between digits may be a decimal point or multiply. "
            + "Write %s."),
    LOST_SUPERSCRIPT("is ambiguous at position %d: this may be a power of 10 that lost its superscript when it was "
            + "copied. Write %s if so, or else %s."),
    MIXED_FRACTION("is ambiguous at position %d: a fraction may start here, after a whole number. Write %s if so, or "
            + "else %s."),
    DEGREES("is ambiguous at position %d: a period has the unit of x. Write %s if x is in degrees or %s if x is in "
            + "radians."),
    DEGREES_WITHIN("has a degree sign at position %d, but a period has the unit of x. Write the angle as a plain "
            + "number of degrees, and if x is in radians, multiply it by pi/180."),

    // Limits.
    TOO_LONG("is too long: written out it has %d characters, and the limit is " + PeriodLimits.LENGTH + "."),
    TOO_DEEP("is nested too deeply at position %d: the limit is " + PeriodLimits.NESTING
            + " levels of brackets, functions, signs and powers."),
    TOO_BIG("is past the size limit in %s at position %d: every value must lie between 2^-" + PeriodLimits.SIZE_BITS
            + " and 2^" + PeriodLimits.SIZE_BITS
            + " in magnitude, and so must a fraction's numerator and denominator."),
    TOO_COSTLY("is past the limit of " + PeriodLimits.TRANSCENDENTALS + " evaluations of exp and ln in %s at position "
            + "%d. Each log2, log10 and fractional power takes two."),
    CANCELLATION("cannot be evaluated in %s at position %d: the value is zero or loses more than "
            + (PeriodLimits.PRECISION - PeriodLimits.SURVIVING_BITS)
            + " bits to cancellation. Simplify the expression."),

    // The value.
    DIVISION_BY_ZERO("is undefined: %s at position %d divides by zero."),
    LOGARITHM_DOMAIN("is undefined: %s at position %d is the logarithm of a number that is not positive."),
    ROOT_DOMAIN("is undefined: %s at position %d is a root or fractional power of a negative number."),
    ZERO_TO_ZERO("is undefined: %s at position %d is 0^0."),
    ZERO("is zero. A period must be positive."),
    NEGATIVE("is negative. A period must be positive."),
    LOOKS_RATIONAL("agrees with %s to %d bits, but cannot be shown to equal it. If it does, write that fraction. If it "
            + "does not, it is too near to be told apart.");

    private final String template;

    PeriodMessage(String template) {
        this.template = template;
    }

    String format(Object... arguments) {
        return String.format(Locale.ROOT, template, arguments);
    }
}
