package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.Reference;
import io.github.rangereducer.examples.support.Subcommand;
import io.github.rangereducer.library.Phase;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fold", description = "Folds the arrival times of a pulsar that slows down, to find the phase of each.")
final class FoldExample extends Subcommand {
    private static final long YEAR = 31_557_600;
    private static final BigDecimal PULSE_PHASE = new BigDecimal("0.3");
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final MathContext DIGITS = new MathContext(80);
    private static final String ROW = "%-6s %-22s %-14s %-22s %s";

    @Parameters(
            paramLabel = "SECONDS",
            arity = "0..1",
            description = "The period at first, as a decimal. Default: ${DEFAULT-VALUE}.")
    String periodText = "0.005757451936712637";

    @Option(
            names = "--slowing",
            paramLabel = "RATE",
            description = "The seconds that the period gains in a second. Default: ${DEFAULT-VALUE}.")
    String slowingText = "5.729e-20";

    @Override
    protected void run() {
        BigDecimal period = decimal(periodText, 1e-6, 1e6);
        BigDecimal slowing = decimal(slowingText, 0, period.doubleValue() / (1000.0 * YEAR));
        BigDecimal frequency = BigDecimal.ONE.divide(period, DIGITS);
        BigDecimal derivative = slowing.multiply(frequency.pow(2), DIGITS).negate();
        Phase pulsar = Phase.of(1, frequency, derivative);

        print("Each pulse arrives at phase %s, in turns. Its time is whole seconds plus a fraction.%n", PULSE_PHASE);
        print(ROW, "year", "fraction(s, rest)", "error", "(f*t + f1*t*t/2) % 1", "error");
        for (int year : new int[] {0, 1, 10, 30, 100}) {
            BigDecimal pulses = turns(frequency, derivative, BigDecimal.valueOf(year * YEAR));
            BigDecimal arrival = timeOf(
                    frequency,
                    derivative,
                    pulses.setScale(0, RoundingMode.FLOOR).add(PULSE_PHASE));
            long seconds = arrival.longValue();
            double rest = arrival.subtract(BigDecimal.valueOf(seconds)).doubleValue();

            double ours = pulsar.fraction(seconds, rest);
            double t = (double) seconds + rest;
            double usual = (frequency.doubleValue() * t + derivative.doubleValue() * t * t / 2) % 1;
            // Storing the time moved the pulse a little, and neither way is to blame for that.
            BigDecimal stored = BigDecimal.valueOf(seconds).add(new BigDecimal(rest));
            BigDecimal exact = turns(frequency, derivative, stored).remainder(BigDecimal.ONE);
            print(ROW, year, ours, (float) Reference.error(ours, exact), usual, (float) Reference.error(usual, exact));
        }
    }

    /** To 100 places, as a tiny number could otherwise ask for billions of digits. */
    private BigDecimal decimal(String text, double least, double greatest) {
        BigDecimal value;
        try {
            value = new BigDecimal(text);
        } catch (NumberFormatException e) {
            require(false, "'%s' cannot be used: write it like 0.0334 or 1.5e-3.", text);
            throw e;
        }
        double size = value.doubleValue();
        require(
                size >= least && size <= greatest,
                "'%s' cannot be used: it must be from %.2g to %.2g.",
                text,
                least,
                greatest);
        return size < 1e-100 ? BigDecimal.ZERO : value.setScale(100, RoundingMode.HALF_EVEN);
    }

    private static BigDecimal turns(BigDecimal frequency, BigDecimal derivative, BigDecimal seconds) {
        return frequency.add(derivative.multiply(seconds).divide(TWO)).multiply(seconds);
    }

    /** Solves that quadratic for the time. */
    private static BigDecimal timeOf(BigDecimal frequency, BigDecimal derivative, BigDecimal turns) {
        BigDecimal root =
                frequency.pow(2).add(TWO.multiply(derivative).multiply(turns)).sqrt(DIGITS);
        return TWO.multiply(turns).divide(frequency.add(root), DIGITS);
    }
}
