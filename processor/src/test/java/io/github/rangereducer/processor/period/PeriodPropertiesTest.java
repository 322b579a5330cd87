package io.github.rangereducer.processor.period;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

class PeriodPropertiesTest {
    /** An expression, and its value in double arithmetic. */
    record Formula(String text, double value) {}

    @Property(seed = "1", tries = 1000)
    void anyStringGivesAValueOrACleanError(@ForAll String text) throws PeriodException {
        isAccepted(text);
    }

    @StatisticsReport(StatisticsReportMode.OFF)
    @Property(seed = "2", tries = 5000)
    void anyRunOfTokensGivesAValueOrACleanError(@ForAll("tokens") String text) throws PeriodException {
        Statistics.collect(isAccepted(text));
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 200));
    }

    /** The algebra must agree with plain arithmetic: one false identity would give a wrong exact value. */
    @StatisticsReport(StatisticsReportMode.OFF)
    @Property(seed = "3", tries = 150, edgeCases = EdgeCasesMode.NONE)
    void formulasHaveTheirValue(@ForAll("formulas") Formula formula) throws PeriodException {
        boolean accepted = isAccepted(formula.text());
        Statistics.collect(accepted);
        Statistics.coverage(coverage -> coverage.check(true).percentage(percent -> percent > 90));
        if (accepted) {
            double value = Period.parse(formula.text()).approximate(64).toDouble();
            assertEquals(formula.value(), value, formula.value() * 1e-12);
        }
    }

    @Provide
    Arbitrary<String> tokens() {
        Arbitrary<String> likely =
                Arbitraries.of("0", "1", "2", "9", "360", ".", "pi", "e", "+", "-", "*", "/", "^", "(", ")", " ");
        Arbitrary<String> odd = Arbitraries.of(
                "0x",
                "p",
                "f",
                "d",
                "L",
                "_",
                ",",
                "'",
                "E",
                "e-",
                "**",
                "sqrt",
                "sqrt(",
                "ln(",
                "Math.",
                "deg",
                "π",
                "𝜋",
                "𝑒",
                "𝟐",
                "√",
                "²",
                "⁻",
                "°",
                "×",
                "２",
                "İ",
                "\u00a0",
                "\u202e",
                "\ud835",
                "\0",
                "\n",
                "*/",
                "\\u",
                "\"",
                "<",
                "&",
                "@",
                "%s",
                "$L",
                "99999999999");
        return Arbitraries.oneOf(likely, likely, odd)
                .list()
                .ofMinSize(1)
                .ofMaxSize(7)
                .map(tokens -> String.join("", tokens));
    }

    @Provide
    Arbitrary<Formula> formulas() {
        return formulas(3);
    }

    /** Positive values and no subtraction, so that double arithmetic stays accurate. */
    private static Arbitrary<Formula> formulas(int depth) {
        Arbitrary<Formula> leaves = Arbitraries.of(
                new Formula("1", 1),
                new Formula("2", 2),
                new Formula("8", 8),
                new Formula("37", 37),
                new Formula("0.75", 0.75),
                new Formula("π", Math.PI),
                new Formula("e", Math.E));
        if (depth == 0) {
            return leaves;
        }
        Arbitrary<Formula> operands = formulas(depth - 1);
        return Combinators.combine(Arbitraries.integers().between(0, 9), operands, operands)
                .as(PeriodPropertiesTest::combine);
    }

    private static Formula combine(int operation, Formula a, Formula b) {
        String x = "(" + a.text() + ")";
        String y = "(" + b.text() + ")";
        return switch (operation) {
            case 0 -> new Formula(x + " + " + y, a.value() + b.value());
            case 1 -> new Formula(x + y, a.value() * b.value());
            case 2 -> new Formula(x + "/" + y, a.value() / b.value());
            case 3 -> new Formula("√" + x, Math.sqrt(a.value()));
            case 4 -> new Formula("(-" + x + ")²", a.value() * a.value());
            case 5 -> new Formula("-(-" + x + ")**-3", Math.pow(a.value(), -3));
            case 6 -> new Formula(x + "^(2/3)", Math.pow(a.value(), 2.0 / 3));
            case 7 -> new Formula("ln(2+" + x + ")", Math.log(2 + a.value()));
            case 8 -> new Formula("exp(1/(1+" + x + "))", Math.exp(1 / (1 + a.value())));
            default -> a;
        };
    }

    private static boolean isAccepted(String text) throws PeriodException {
        Period period;
        try {
            period = Period.parse(text);
        } catch (PeriodException refusal) {
            assertTrue(refusal.getMessage().matches("period = \"[ -~]{10,1000}\\."), refusal.getMessage());
            return false;
        }
        assertEquals(1, period.approximate(64).signum());

        // Nothing here can end a comment or a string, or begin an escape, a tag or an entity.
        String canonical = period.text();
        assertTrue(canonical.matches("[0-9a-z(.+-][0-9a-z.+*/^()-]*(?<![*/])"), canonical);
        assertFalse(canonical.contains("*/") || canonical.contains("/*"), canonical);

        Period again = Period.parse(canonical);
        assertEquals(canonical, again.text());
        assertEquals(period.rational(), again.rational());
        assertEquals(period.approximate(256), again.approximate(256));
        return true;
    }
}
