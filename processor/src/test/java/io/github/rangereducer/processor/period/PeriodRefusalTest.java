package io.github.rangereducer.processor.period;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodRefusalTest {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,5          | SEPARATOR         | 1 | 0.5
            86,400       | SEPARATOR         | 1 | 86400; 86.400
            2*1,234.5    | SEPARATOR         | 3 | 2*1234.5
            1.234,5      | SEPARATOR         | 1 | 1234.5
            1.000.000    | SEPARATOR         | 1 | 1000000
            86\u00a0400,5 | SEPARATOR        | 1 | 86400.5
            86 400       | SPACE_IN_NUMBER   | 3 | 86400; 86*400
            24*365 1/4   | SPACE_IN_NUMBER   | 7 | 24*(365+1/4); 24*3651/4; 24*365*1/4
            1/2pi        | IMPLIED_PRODUCT   | 4 | 1/(2pi); 1/2*pi
            6/2(1+2)     | IMPLIED_PRODUCT   | 4 | 6/(2(1+2)); 6/2*(1+2)
            e^2pi        | IMPLIED_PRODUCT   | 4 | e^(2pi); e^2*pi
            0.1f         | ROUNDED_LITERAL   | 1 | 0.1; 0x1.99999ap-4
            0.1d         | ROUNDED_LITERAL   | 1 | 0.1; 0x1.999999999999ap-4
            2*Math.PI    | LIBRARY_CONSTANT  | 3 | 2*pi; 2*0x1.921fb54442d18p1
            2Math.PI     | LIBRARY_CONSTANT  | 2 | 2pi; 2*0x1.921fb54442d18p1
            M_E          | LIBRARY_CONSTANT  | 1 | e; 0x1.5bf0a8b145769p1
            Math.sqrt(2) | LIBRARY_FUNCTION  | 1 | sqrt(2)
            0360         | OCTAL             | 1 | 360; 240
            2e           | TRAILING_E        | 2 | 2*e
            8.64 E+4     | DETACHED_EXPONENT | 6 | 8.64e+4; 8.64*E+4
            8.64 e4      | DETACHED_EXPONENT | 6 | 8.64e4
            1.5e − 3     | DETACHED_EXPONENT | 4 | 1.5e-3; 1.5*e \\u2212 3
            1.5E 03      | DETACHED_EXPONENT | 4 | 1.5e03
            2ℯ+1         | DETACHED_EXPONENT | 2 | 2e+1; 2*\\u212f+1
            2.5D-1       | EXPONENT_OR_SUM   | 4 | 2.5e-1; 2.5-1
            864D+2       | EXPONENT_OR_SUM   | 4 | 864e+2; 864+2
            864d+02      | EXPONENT_OR_SUM   | 4 | 864e+02; 864+2
            2*0.1D+11    | EXPONENT_OR_SUM   | 6 | 2*0.1e+11; 2*0.1+11
            4.5d − 3     | EXPONENT_OR_SUM   | 4 | 4.5e-3; 4.5-3
            1.5D + 10    | EXPONENT_OR_SUM   | 4 | 1.5e+10; 1.5+10
            1.5d +3      | EXPONENT_OR_SUM   | 4 | 1.5e+3; 1.5+3
            5.0f-3       | EXPONENT_OR_SUM   | 4 | 5.0e-3; 5.0-3
            1.5+03       | EXPONENT_OR_SUM   | 4 | 1.5e+03; 1.5+3
            1.5D 03      | FOREIGN_EXPONENT  | 4 | 1.5e03
            1.5 D+03     | FOREIGN_EXPONENT  | 5 | 1.5e+03
            1.5Q+3       | FOREIGN_EXPONENT  | 4 | 1.5e+3
            360.0_8      | KIND              | 6 | 360.0; 360.08
            1.5e1_4      | KIND              | 6 | 1.5e1; 1.5e14
            6.67430(15)  | BRACKETED_DIGITS  | 8 | 6.67430; 6.67430*(15)
            86164 (2)    | BRACKETED_DIGITS  | 7 | 86164; 86164*(2)
            6.674(15)e-3 | BRACKETED_DIGITS  | 6 | 6.674e-3
            365·25       | RAISED_POINT      | 4 | 365.25; 365*25
            1·002        | RAISED_POINT      | 2 | 1.002
            8·64·10⁴     | RAISED_POINT      | 2 | 8.64\\u00b710\\u2074; 8*64\\u00b710\\u2074
            8.64×104     | LOST_SUPERSCRIPT  | 6 | 8.64\\u00d710^4; 8.64\\u00d7(104)
            1.5 × 10 -3  | LOST_SUPERSCRIPT  | 7 | 1.5 \\u00d7 10^-3; 1.5 \\u00d7 (10) -3
            1.5×10+3     | LOST_SUPERSCRIPT  | 5 | 1.5\\u00d710^+3; 1.5\\u00d7(10)+3
            10−3         | LOST_SUPERSCRIPT  | 1 | 10^-3; (10)\\u22123
            3651⁄4       | MIXED_FRACTION    | 4 | (365+1/4); 3651/4
            365¹/4       | MIXED_FRACTION    | 4 | (365+1/4); 365^1/4
            1 000        | SPACE_IN_NUMBER   | 2 | 1000
            2Math.E+1    | LIBRARY_CONSTANT  | 2 | 2*e+1; 2*0x1.5bf0a8b145769p1+1
            360°         | DEGREES           | 4 | 360; 360*pi/180
            90 deg       | DEGREES           | 4 | 90; 90*pi/180
            ln2          | BARE_ARGUMENT     | 1 | ln(2)
            2*sqrt 2     | BARE_ARGUMENT     | 3 | 2*sqrt(2)
            """)
    void offersSpellingsThatParse(String typed, PeriodMessage reason, int position, String choices)
            throws PeriodException {
        String message = refusalAt(typed, reason, position);
        List<String> offered = QUOTED.matcher(message.substring(message.indexOf("Write ")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertEquals(choices, String.join("; ", offered));
        for (String choice : offered) {
            assertEquals(1, Period.parse(unescape(choice)).approximate(8).signum());
        }
    }

    private static String unescape(String literal) {
        return ESCAPE.matcher(literal).replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
    }

    @Test
    void namesTheCause() {
        assertEquals(
                "period = \"2*Math.PI\" is ambiguous at position 3: \"Math.PI\" may be the real number or the double "
                        + "nearest to it. Write \"2*pi\" for the first or \"2*0x1.921fb54442d18p1\" for the second.",
                refusal("2*Math.PI", PeriodMessage.LIBRARY_CONSTANT));
        assertEquals(
                "period = \"1/2pi\" is ambiguous at position 4: a product without * may or may not be part of the "
                        + "divisor. Write \"1/(2pi)\" or \"1/2*pi\".",
                refusal("1/2pi", PeriodMessage.IMPLIED_PRODUCT));
    }

    @Test
    void keepsSurrogatePairsWholeInSuggestions() {
        assertContains(refusal("1/2𝜋", PeriodMessage.IMPLIED_PRODUCT), "\"1/(2\\ud835\\udf0b)\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2*           | EXPECTED             | 3 | found the end
            2*/3         | EXPECTED             | 3 | found "/"
            2*pi)        | EXPECTED             | 5 | found ")"
            (2)3         | EXPECTED             | 4 | expected an operator
            𝜋 + * 2      | EXPECTED             | 5 | found "*"
            sqrt         | EXPECTED             | 5 | expected "("
            2*(1+(pi)    | UNCLOSED_BRACKET     | 3 | never closed
            50%          | UNEXPECTED_CHARACTER | 3 | character "%"
            2\\pi        | UNEXPECTED_CHARACTER | 2 | character "\\\\"
            1+1_         | MALFORMED_NUMBER     | 3 | number "1_"
            1.2.3        | MALFORMED_NUMBER     | 1 | number "1.2.3"
            0x           | MALFORMED_NUMBER     | 1 | number "0x"
            log(8,2)     | SECOND_ARGUMENT      | 6 | ln(x)/ln(b)
            sqrt 2pi     | OPEN_ARGUMENT        | 1 | all of its argument
            ln2^2        | OPEN_ARGUMENT        | 1 | all of its argument
            log 10(100)  | OPEN_ARGUMENT        | 1 | all of its argument
            23°26        | DEGREES_WITHIN       | 3 | plain number of degrees
            1/2°         | DEGREES_WITHIN       | 4 | plain number of degrees
            365.25 +- 0.01 | PLUS_MINUS         | 8 | Leave an uncertainty out
            365 d + 6    | UNKNOWN_NAME         | 5 | no variables or units
            2*pie        | MISSPELT_NAME        | 3 | Did you mean "pi"?
            sqtr(2)      | MISSPELT_NAME        | 1 | Did you mean "sqrt"?
            Tao          | MISSPELT_NAME        | 1 | Did you mean "tau"?
            In(2)        | MISSPELT_NAME        | 1 | Did you mean "ln"?
            exp2(3)      | UNKNOWN_NAME         | 1 | "exp2"
            tan(1)       | UNKNOWN_NAME         | 1 | "tan"
            2*phi        | UNKNOWN_NAME         | 3 | "phi"
            lg(2)        | UNKNOWN_NAME         | 1 | "lg"
            log1p(2)     | UNKNOWN_NAME         | 1 | "log1p"
            expm1(2)     | UNKNOWN_NAME         | 1 | "expm1"
            2 au         | UNKNOWN_NAME         | 3 | "au"
            12 in        | UNKNOWN_NAME         | 4 | "in"
            2 x pi       | UNKNOWN_NAME         | 3 | pi, tau, e, sqrt, exp, ln, log, log2, log10
            86400 s      | UNKNOWN_NAME         | 7 | no variables or units
            1+1/(pi-pi)  | DIVISION_BY_ZERO     | 3 | "1/(pi-pi)"
            0^-1         | DIVISION_BY_ZERO     | 1 | "0^-1"
            0^0          | ZERO_TO_ZERO         | 1 | 0^0
            1+ln(0)      | LOGARITHM_DOMAIN     | 3 | "ln(0)"
            log2(3-pi)   | LOGARITHM_DOMAIN     | 1 | not positive
            2*sqrt(-1)   | ROOT_DOMAIN          | 3 | "sqrt(-1)"
            (-8)^(1/3)   | ROOT_DOMAIN          | 1 | negative number
            9^9^9^9      | TOO_BIG              | 3 | in "9^9^9" at
            1e999999999  | TOO_BIG              | 1 | 2^4096
            1e-999999999 | TOO_BIG              | 1 | 2^-4096
            0x1p99999999999999999999 | TOO_BIG  | 1 | size limit
            exp(exp(exp(9))) | TOO_BIG          | 5 | in "exp(exp(9))" at
            pi^8000      | TOO_BIG              | 1 | size limit
            pi^1e100     | TOO_BIG              | 1 | size limit
            1.0001^1200  | TOO_BIG              | 1 | numerator and denominator
            (2^1300+pi)-2^1300 | CANCELLATION   | 1 | 1280 bits
            2+1/((1+pi)^5-(1+pi)^5) | CANCELLATION | 3 | zero or loses
            """)
    void showsWhereTheFaultIs(String typed, PeriodMessage reason, int position, String detail) {
        assertContains(refusalAt(typed, reason, position), detail);
    }

    @ParameterizedTest
    @CsvSource({
        "'', EMPTY",
        "'  ', EMPTY",
        "0, ZERO",
        "0e999999999, ZERO",
        "pi-pi, ZERO",
        "ln(6)-ln(2)-ln(3), ZERO",
        "-360, NEGATIVE",
        "3-pi, NEGATIVE",
        "ln(0.5), NEGATIVE"
    })
    void refusesWhatIsNotPositive(String typed, PeriodMessage reason) {
        assertContains(refusal(typed, reason), reason == PeriodMessage.EMPTY ? "\"360\"" : "must be positive");
    }

    @ParameterizedTest
    @CsvSource({"sqrt(3+2*sqrt(2))-sqrt(2), 1", "sqrt(37)*sqrt(41)/sqrt(1517)/3, 1/3", "exp(ln(1+pi))-pi+359, 360"})
    void refusesAFractionThatItCannotProve(String typed, String fraction) {
        assertContains(refusal(typed, PeriodMessage.LOOKS_RATIONAL), "agrees with \"" + fraction + "\"");
    }

    @Test
    void limitsLength() throws PeriodException {
        assertEquals(Dyadic.of(509), Period.parse("1+".repeat(499) + "10").approximate(64));
        assertContains(refusal("1+".repeat(500) + "1", PeriodMessage.TOO_LONG), "1001 characters");
        // The canonical spelling counts too.
        assertContains(refusal("π".repeat(400), PeriodMessage.TOO_LONG), "1199 characters");
        String brackets = refusal("(".repeat(10_000) + "1" + ")".repeat(10_000), PeriodMessage.TOO_LONG);
        assertTrue(brackets.length() < 200, brackets);
    }

    @Test
    void limitsNesting() throws PeriodException {
        assertEquals(
                Dyadic.ONE, Period.parse("(".repeat(32) + "1" + ")".repeat(32)).approximate(64));
        refusalAt("(".repeat(33) + "1" + ")".repeat(33), PeriodMessage.TOO_DEEP, 33);
        for (String level : List.of("(", "-", "1^", "√", "sqrt(", "ln ")) {
            refusal(level.repeat(150) + "1", PeriodMessage.TOO_DEEP);
        }
    }

    @Test
    void limitsSize() throws PeriodException {
        assertEquals(Dyadic.powerOfTwo(4095), Period.parse("2^4095").approximate(64));
        assertEquals(Dyadic.powerOfTwo(-4095), Period.parse("2^-4095").approximate(64));
        refusal("2^4095*2", PeriodMessage.TOO_BIG);
        refusal("2^-4095/2", PeriodMessage.TOO_BIG);
        refusal("2^4095*pi", PeriodMessage.TOO_BIG);
    }

    @Test
    void limitsEvaluationsOfExpAndLn() throws PeriodException {
        assertEquals(Dyadic.of(9), Period.parse("exp(0)+".repeat(8) + "1").approximate(64));
        refusalAt("exp(0)+".repeat(9) + "1", PeriodMessage.TOO_COSTLY, 57);
    }

    private static String refusalAt(String typed, PeriodMessage reason, int position) {
        String message = refusal(typed, reason);
        assertTrue(message.matches(".* at position " + position + "\\b.*"), message);
        return message;
    }

    private static String refusal(String typed, PeriodMessage reason) {
        PeriodException refusal = assertThrows(PeriodException.class, () -> Period.parse(typed));
        assertEquals(reason, refusal.reason(), refusal.getMessage());
        return refusal.getMessage();
    }

    private static void assertContains(String message, String part) {
        assertTrue(message.contains(part), message);
    }
}
