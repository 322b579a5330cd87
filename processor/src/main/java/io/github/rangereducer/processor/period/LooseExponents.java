package io.github.rangereducer.processor.period;

import static io.github.rangereducer.processor.period.Typography.SPACE;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Refuses an exponent that the grammar would take for a second number: 2.5D-1, 8.64 E+4, 1.5+03. */
final class LooseExponents {
    /** A whole number that does not go on as a literal of another form. */
    static final String INTEGER = "(?<digits>\\d++)(?![_x]|\\.\\d|e[+-]?\\d|[fdl](?![a-z]))";

    private static final Pattern EXPONENT = Pattern.compile("(?<apart>" + SPACE + "*+)(?<letter>[edqfl]?)(?<gap>"
            + SPACE + "*+)(?<sign>[+-]?)(?<padding>" + SPACE + "*+)" + INTEGER);

    private final Numeral numeral;
    private final Matcher parts;

    private LooseExponents(Numeral numeral, Matcher parts) {
        this.numeral = numeral;
        this.parts = parts;
    }

    static void refuseAfter(Numeral numeral) throws PeriodException {
        Matcher parts = numeral.after(EXPONENT);
        if (!numeral.hasExponent() && parts.lookingAt()) {
            new LooseExponents(numeral, parts).refuse();
        }
    }

    private void refuse() throws PeriodException {
        String letter = parts.group("letter");
        if (letter.equals("e")) {
            String product = numeral.continued(parts.start("letter"), "*");
            throw refusal(PeriodMessage.DETACHED_EXPONENT, has("sign") ? exponent() + " or " + product : exponent());
        }
        if (!isExponent(letter)) {
            return;
        }
        boolean maybeSum = has("sign") && (letter.isEmpty() || (!letter.equals("q") && !has("apart")));
        if (!maybeSum) {
            throw refusal(PeriodMessage.FOREIGN_EXPONENT, exponent());
        }
        String sum = numeral.continued(parts.end(), parts.group("sign") + new BigInteger(parts.group("digits")));
        throw refusal(PeriodMessage.EXPONENT_OR_SUM, exponent(), sum);
    }

    private boolean isExponent(String letter) {
        // Programs pad an exponent with zeros, and nobody pads a term of a sum.
        boolean padded = parts.group("digits").matches("0\\d+");
        boolean tight = !has("gap") && !has("padding");
        return switch (letter) {
            // Fixed-width formats drop the letter.
            case "" -> has("sign") && padded && numeral.hasPoint();
            // Fortran's double and quadruple precision. After a space, d may also be days.
            case "d", "q" -> padded || (has("apart") ? tight && has("sign") : !isJavaSum());
            // Julia and Lisp write a float as 1.5f-3 or 1.5f3.
            default ->
                numeral.hasPoint()
                        && !has("apart")
                        && (padded || (tight && !parts.group("sign").equals("+")));
        };
    }

    /** 360d + 1, but not what a typeset page makes of 1.5D+10, which has the same spaces. */
    private boolean isJavaSum() {
        return has("gap")
                && has("padding")
                && !numeral.isTypeset(parts.start("sign"))
                && !(numeral.hasPoint() && numeral.typed(parts.start("letter")) == 'D');
    }

    private boolean has(String group) {
        return !parts.group(group).isEmpty();
    }

    private String exponent() {
        return numeral.continued(parts.end(), "e" + parts.group("sign") + parts.group("digits"));
    }

    private PeriodException refusal(PeriodMessage reason, String... choices) {
        Object position = numeral.source().position(parts.start("letter"));
        return numeral.source()
                .refuse(
                        reason,
                        Stream.concat(Stream.of(position), Stream.of(choices)).toArray());
    }
}
