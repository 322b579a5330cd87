package io.github.rangereducer.processor.period;

import static io.github.rangereducer.processor.period.Typography.SPACE;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Rational;
import io.github.rangereducer.processor.period.Expression.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a decimal or hex literal exactly, and refuses one that people would read in different ways. */
final class NumberReader {
    private static final String GROUP_MARK = "['\u00a0]";
    private static final String SUFFIX = "(?<suffix>[fdl](?![a-z]))?";
    private static final Pattern DECIMAL = Pattern.compile("(?<whole>[1-9]\\d{0,2}(?:" + GROUP_MARK
            + "\\d{3}(?!\\d))++|[\\d_]*)(?:\\.(?<fraction>[\\d_]*))?(?:e(?<exponent>[+-]?\\d[\\d_]*))?" + SUFFIX);
    private static final Pattern HEX = Pattern.compile(
            "0x(?<whole>[\\da-f_]*)(?:\\.(?<fraction>[\\da-f_]*))?(?:p(?<exponent>[+-]?\\d[\\d_]*))?" + SUFFIX);

    /** Fortran's 1.5D3 and 1.5D+03, which no one would write for a sum in Java. */
    private static final Pattern FORTRAN = Pattern.compile("(?=\\d*+\\.?\\d*+d\\d|\\d*+\\.\\d*+d[+-]0\\d++(?!\\.\\d))"
            + "(?<whole>\\d*)(?:\\.(?<fraction>\\d*))?d(?<exponent>[+-]?\\d[\\d_]*)" + SUFFIX);

    private static final Pattern KIND = Pattern.compile("[^_]+_(?:4|8|10|16)");
    private static final Pattern MIXED_FRACTION = Pattern.compile(SPACE + "++(?<fraction>\\d++/\\d++)(?![.\\w])");

    /** No digits that fit in a period can bring a larger exponent back within the size limit. */
    private static final BigInteger MAX_EXPONENT =
            BigInteger.valueOf(PeriodLimits.SIZE_BITS + 4L * PeriodLimits.LENGTH);

    private final PeriodSource source;
    private final String plain;
    private final int start;
    private final boolean hex;
    private final Matcher parts;

    private NumberReader(PeriodSource source, String plain, int start) {
        this.source = source;
        this.plain = plain;
        this.start = start;
        this.hex = plain.startsWith("0x", start);
        boolean fortran = FORTRAN.matcher(plain).region(start, plain.length()).lookingAt();
        this.parts = (hex ? HEX : fortran ? FORTRAN : DECIMAL).matcher(plain).region(start, plain.length());
    }

    /** The literal at an offset of the {@linkplain Typography#plain plain} text, which holds a digit or a point. */
    static Literal read(PeriodSource source, String plain, int start) throws PeriodException {
        return new NumberReader(source, plain, start).read();
    }

    private Literal read() throws PeriodException {
        if (!parts.lookingAt()) {
            throw malformed();
        }
        refuseSeparators();
        String whole = digits("whole");
        String fraction = digits("fraction");
        String exponent = digits("exponent");
        if ((whole + fraction).isEmpty() || at(parts.end()) == '.') {
            throw malformed();
        }
        String text = (hex ? "0x" : "")
                + new BigInteger("0" + whole, radix()).toString(radix())
                + (fraction.isEmpty() ? "" : "." + fraction)
                + (exponent.isEmpty() ? "" : (hex ? "p" : "e") + new BigInteger(exponent));
        if (!hex) {
            refuseOtherNotations();
        }
        Literal literal = new Literal(value(whole, fraction, exponent), text, start, parts.end());
        refuseOctal(whole, text);
        refuseRounding(literal);
        refuseTrailingE();
        refuseSpaceInNumber();
        return literal;
    }

    private int radix() {
        return hex ? 16 : 10;
    }

    private String digits(String group) throws PeriodException {
        String digits = parts.group(group);
        if (digits == null) {
            return "";
        }
        if (digits.startsWith("_") || digits.endsWith("_")) {
            throw malformed();
        }
        return digits.replaceAll("_|" + GROUP_MARK, "");
    }

    private Rational value(String whole, String fraction, String exponent) throws PeriodException {
        BigInteger significand = new BigInteger(whole + fraction, radix());
        if (significand.signum() == 0) {
            return Rational.ZERO;
        }
        BigInteger power = new BigInteger(exponent.isEmpty() ? "0" : exponent)
                .subtract(BigInteger.valueOf(fraction.length() * (hex ? 4L : 1L)));
        if (power.abs().compareTo(MAX_EXPONENT) > 0) {
            throw source.refusePart(PeriodMessage.TOO_BIG, start, parts.end());
        }
        return Rational.of(significand).multiply(Rational.of(hex ? 2 : 10).power(power));
    }

    /** 0,5 and 86,400 and 1.234,5 and 1.234.567. */
    private void refuseSeparators() throws PeriodException {
        int end = start;
        while (Typography.isDigit(at(end)) || (".,'\u00a0".indexOf(at(end)) >= 0 && Typography.isDigit(at(end + 1)))) {
            end++;
        }
        String run = plain.substring(start, end).replaceAll(GROUP_MARK, "");
        if (run.indexOf(',') < 0 && run.indexOf('.') == run.lastIndexOf('.')) {
            return;
        }
        List<String> choices = new ArrayList<>();
        if (run.matches("[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d+)?")) {
            choices.add(source.respell(start, end, run.replace(",", "")));
        }
        if (run.matches("\\d+,\\d+|[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?")) {
            choices.add(source.respell(start, end, run.replace(".", "").replace(',', '.')));
        }
        if (choices.isEmpty()) {
            throw source.refusePart(PeriodMessage.MALFORMED_NUMBER, start, end);
        }
        throw source.refuse(PeriodMessage.SEPARATOR, source.position(start), String.join(" or ", choices));
    }

    private void refuseOtherNotations() throws PeriodException {
        int end = parts.group("suffix") == null ? parts.end() : parts.start("suffix");
        Numeral numeral = new Numeral(source, plain, start, end);
        refuseKind(numeral);
        refuseEulerAsExponent();
        LooseExponents.refuseAfter(numeral);
        PrintedNumbers.refuseAround(numeral);
    }

    /** Fortran's 360.0_8. */
    private void refuseKind(Numeral numeral) throws PeriodException {
        if (KIND.matcher(numeral.text()).matches()) {
            int mark = plain.indexOf('_', start);
            throw source.refuse(
                    PeriodMessage.KIND,
                    source.position(mark),
                    source.respell(mark, numeral.end(), ""),
                    source.respell(mark, mark + 1, ""));
        }
    }

    /** 2ℯ+1, with the symbol that is kept for Euler's number. */
    private void refuseEulerAsExponent() throws PeriodException {
        int letter = parts.start("exponent") - 1;
        if (letter > 0 && source.text().charAt(letter) == Typography.EULER && !Typography.isDigit(at(letter + 1))) {
            String choices = source.respell(letter, letter + 1, "e") + " or " + source.respell(letter, letter, "*");
            throw source.refuse(PeriodMessage.DETACHED_EXPONENT, source.position(letter), choices);
        }
    }

    private void refuseOctal(String whole, String text) throws PeriodException {
        boolean integer = !hex && parts.group("fraction") == null && parts.group("exponent") == null;
        if (integer && whole.matches("0+[1-7][0-7]+")) {
            String choices = respell(text) + " or " + respell(new BigInteger(whole, 8).toString());
            throw source.refuse(PeriodMessage.OCTAL, source.position(start), choices);
        }
    }

    /** A Java suffix is harmless where its type holds the number exactly. */
    private void refuseRounding(Literal literal) throws PeriodException {
        String suffix = parts.group("suffix");
        if (suffix == null || suffix.equals("l")) {
            return;
        }
        boolean single = suffix.equals("f");
        double rounded = single ? Float.parseFloat(literal.text()) : Double.parseDouble(literal.text());
        if (Double.isInfinite(rounded)) {
            throw malformed();
        }
        if (!Rational.of(Dyadic.of(rounded)).equals(literal.value())) {
            throw source.refuse(
                    PeriodMessage.ROUNDED_LITERAL,
                    source.position(start),
                    source.quote(start, parts.end()),
                    single ? "float" : "double",
                    respell(literal.text()),
                    respell(Double.toHexString(rounded)));
        }
    }

    /** 2e. */
    private void refuseTrailingE() throws PeriodException {
        int end = parts.end();
        if (at(end) == 'e' && !Character.isLetter(at(end + 1))) {
            throw source.refuse(PeriodMessage.TRAILING_E, source.position(end), source.respell(end, end, "*"));
        }
    }

    /** 86 400 and 365 1/4. */
    private void refuseSpaceInNumber() throws PeriodException {
        int end = parts.end();
        int last = end;
        for (int i = end; Typography.isSpace(at(i)) || Typography.isDigit(at(i)); i++) {
            last = Typography.isDigit(at(i)) ? i + 1 : last;
        }
        if (last > end && Typography.isSpace(at(end))) {
            String rest = plain.substring(end, last);
            String choices = source.respell(end, last, rest.replaceAll("\\D+", ""));
            // A group that starts with 0, as in 1 000, is no factor, unless it is the 0 of 0.5.
            if (!rest.matches(".*\\D0\\d.*")) {
                choices += " or " + source.respell(end, last, rest.replaceAll("\\D+", "*"));
            }
            Matcher fraction = sequel(MIXED_FRACTION);
            if (fraction.lookingAt()) {
                String sum = "(" + plain.substring(start, end) + "+" + fraction.group("fraction") + ")";
                choices = source.respell(start, fraction.end(), sum) + " or " + choices;
            }
            throw source.refuse(PeriodMessage.SPACE_IN_NUMBER, source.position(end), choices);
        }
    }

    /** A matcher for the text after the literal. */
    private Matcher sequel(Pattern pattern) {
        return pattern.matcher(plain).region(parts.end(), plain.length());
    }

    private String respell(String literal) {
        return source.respell(start, parts.end(), literal);
    }

    private PeriodException malformed() {
        int end = start;
        while (Character.isLetterOrDigit(at(end)) || at(end) == '.' || at(end) == '_') {
            end++;
        }
        return source.refusePart(PeriodMessage.MALFORMED_NUMBER, start, end);
    }

    private char at(int offset) {
        return offset < plain.length() ? plain.charAt(offset) : '\0';
    }
}
