package io.github.rangereducer.processor.period;

import static io.github.rangereducer.processor.period.LooseExponents.INTEGER;
import static io.github.rangereducer.processor.period.Typography.SPACE;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses a number as books and papers print it, where the grammar would take it for arithmetic on two. */
final class PrintedNumbers {
    private static final String RAISED_DOTS = "·⋅∙";
    private static final char FRACTION_SLASH = '⁄';
    private static final String POWER = SPACE + "*+(?:\\^|\\*\\*|[" + Typography.SUPERSCRIPTS + "])";

    private static final Pattern BRACKETED = Pattern.compile(
            SPACE + "*+(?<bracket>\\()(?<digits>\\d++(?:\\.\\d++)?)\\)(?<exponent>" + SPACE + "*+[ed][+-]?\\d)?");
    private static final Pattern PLUS_MINUS = Pattern.compile(SPACE + "++(?<sign>\\+-)" + SPACE + "*+\\d*+\\.?\\d++");

    /** A power of 2 or 10 and a third number each show that the dot multiplies. */
    private static final Pattern DOT_AND_DIGITS =
            Pattern.compile("\\*(?!(?:2|10)" + POWER + ")\\d++(?![._x]|\\*(?!10(?:" + POWER + "|-))\\d)");

    private static final Pattern TIMES_TEN = Pattern.compile(
            SPACE + "*+(?<times>\\*)" + SPACE + "*+(?<ten>10)(?<exponent>[1-9]|1\\d|2[0-3])(?![\\d._e]|" + POWER + ")");
    private static final Pattern SIGNED_INTEGER =
            Pattern.compile(SPACE + "*+(?<sign>[+-])" + SPACE + "*+" + INTEGER + "(?!" + POWER + ")");
    private static final Pattern DENOMINATOR = Pattern.compile("(?<superscript>[¹²³⁴⁵⁶⁷⁸⁹]?)/(?<digit>\\d)(?![\\d.])");

    private final Numeral numeral;
    private final PeriodSource source;

    private PrintedNumbers(Numeral numeral) {
        this.numeral = numeral;
        this.source = numeral.source();
    }

    static void refuseAround(Numeral numeral) throws PeriodException {
        PrintedNumbers checks = new PrintedNumbers(numeral);
        checks.refuseBracketedDigits();
        checks.refusePlusMinus();
        checks.refuseRaisedPoint();
        checks.refuseJoinedPower();
        checks.refuseSignedPower();
        checks.refuseMixedFraction();
    }

    /** 6.67430(15) and 0.1(6). */
    private void refuseBracketedDigits() throws PeriodException {
        Matcher next = numeral.after(BRACKETED);
        if (!next.lookingAt()) {
            return;
        }
        // An uncertainty is in the last digits of a long number.
        int digits = next.group("digits").length();
        if (numeral.hasPoint() || numeral.text().length() > digits + 2) {
            String bare = numeral.continued(next.end("digits") + 1, "");
            String product = numeral.continued(next.start("bracket"), "*");
            throw source.refuse(
                    PeriodMessage.BRACKETED_DIGITS,
                    source.position(next.start("bracket")),
                    next.group("exponent") == null ? bare + " or " + product : bare);
        }
    }

    /** 365.25 +- 0.01. */
    private void refusePlusMinus() throws PeriodException {
        Matcher next = numeral.after(PLUS_MINUS);
        if (numeral.hasPoint() && next.lookingAt()) {
            throw source.refuse(PeriodMessage.PLUS_MINUS, source.position(next.start("sign")));
        }
    }

    /** 365·25, with the decimal point of British print. */
    private void refuseRaisedPoint() throws PeriodException {
        int dot = numeral.end();
        boolean inChain = numeral.start() > 0 && RAISED_DOTS.indexOf(numeral.typed(numeral.start() - 1)) >= 0;
        if (isInteger()
                && !inChain
                && !isExponent()
                && numeral.after(DOT_AND_DIGITS).lookingAt()
                && RAISED_DOTS.indexOf(numeral.typed(dot)) >= 0) {
            boolean padded = numeral.plain().charAt(dot + 1) == '0';
            String decimal = numeral.continued(dot + 1, ".");
            throw source.refuse(
                    PeriodMessage.RAISED_POINT,
                    source.position(dot),
                    padded ? decimal : decimal + " or " + numeral.continued(dot + 1, "*"));
        }
    }

    /** 8.64×104, which is what copying leaves of 8.64×10⁴. */
    private void refuseJoinedPower() throws PeriodException {
        Matcher next = numeral.after(TIMES_TEN);
        if (numeral.text().matches("\\d(\\.[\\d_]*)?") && next.lookingAt() && numeral.isTypeset(next.start("times"))) {
            throw lostSuperscript(next.start("ten"), next.end(), next.group("exponent"), next.end());
        }
    }

    /** 1.5×10−3 and 10−3. */
    private void refuseSignedPower() throws PeriodException {
        Matcher next = numeral.after(SIGNED_INTEGER);
        if (!numeral.text().equals("10") || isExponent() || !next.lookingAt()) {
            return;
        }
        String before = numeral.before();
        boolean typesetTimes =
                before.endsWith("*") && numeral.isTypeset(numeral.plain().lastIndexOf('*', numeral.start()));
        boolean suspect = next.group("sign").equals("+")
                ? typesetTimes && before.matches(".*\\.\\d+\\*")
                : typesetTimes || numeral.isTypeset(next.start("sign"));
        if (suspect) {
            String exponent = next.group("sign") + next.group("digits").replaceFirst("^0+(?=\\d)", "");
            throw lostSuperscript(numeral.start(), next.end(), exponent, numeral.end());
        }
    }

    private PeriodException lostSuperscript(int ten, int end, String exponent, int literalEnd) {
        return source.refuse(
                PeriodMessage.LOST_SUPERSCRIPT,
                source.position(ten),
                source.respell(ten, end, "10^" + exponent),
                source.respell(ten, literalEnd, "(" + numeral.plain().substring(ten, literalEnd) + ")"));
    }

    /** 365¹/4, and 3651⁄4, which is what normalising leaves of 365¼. */
    private void refuseMixedFraction() throws PeriodException {
        Matcher next = numeral.after(DENOMINATOR);
        if (!isInteger() || !next.lookingAt()) {
            return;
        }
        int slash = next.end("superscript");
        boolean raised = slash > numeral.end();
        char last = numeral.plain().charAt(slash - 1);
        char numerator = raised ? Typography.lowered(last) : last;
        String whole = numeral.plain().substring(numeral.start(), slash - 1);
        String denominator = next.group("digit");
        // Nobody writes a first power, but 2²/3 is a square, and 22⁄7 is no mixed number that people use.
        boolean suspect = (raised && numerator == '1')
                || (numeral.typed(slash) == FRACTION_SLASH && (raised || "2348".contains(denominator)));
        if (suspect && !whole.isEmpty() && numerator > '0' && numerator < denominator.charAt(0)) {
            throw source.refuse(
                    PeriodMessage.MIXED_FRACTION,
                    source.position(slash - 1),
                    source.respell(
                            numeral.start(), next.end(), "(" + whole + "+" + numerator + "/" + denominator + ")"),
                    source.respell(slash - 1, slash + 1, (raised ? "^" : "") + numerator + "/"));
        }
    }

    private boolean isInteger() {
        return !numeral.hasPoint() && !numeral.hasExponent();
    }

    private boolean isExponent() {
        return numeral.before().matches(".*(\\^|\\*\\*)[+-]?");
    }
}
