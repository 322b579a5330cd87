package io.github.rangereducer.examples;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.examples.support.Subcommand;
import io.github.rangereducer.library.Periods;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "fold", description = "Folds a pulsar's arrival times by its period, to find the phase of each.")
final class FoldExample extends Subcommand {
    private static final long YEAR = 31_557_600;
    private static final BigDecimal PULSE_PHASE = new BigDecimal("0.3");
    private static final String ROW = "%-6s %-22s %-14s %-22s %s";

    @Parameters(
            paramLabel = "SECONDS",
            arity = "0..1",
            description = "The period, as a decimal. Default: ${DEFAULT-VALUE}.")
    String text = "0.005757451936712637";

    @Override
    protected void run() {
        BigDecimal period;
        Periodic pulsar;
        try {
            period = new BigDecimal(text);
            pulsar = Periods.of(period);
        } catch (IllegalArgumentException e) {
            String cause = e instanceof NumberFormatException
                    ? "write it like 0.0334 or 1.5e-3"
                    : String.valueOf(e.getMessage());
            require(false, "'%s' cannot be used: %s.", text, cause);
            return;
        }
        print("Each pulse arrives at phase %s, in turns. Its time is whole seconds plus a fraction.%n", PULSE_PHASE);
        print(ROW, "year", "fraction(s, rest)", "error", "((s + rest) / p) % 1", "error");
        for (int year : new int[] {0, 1, 10, 30, 100}) {
            BigDecimal pulses = BigDecimal.valueOf(year * YEAR).divide(period, 0, RoundingMode.FLOOR);
            BigDecimal arrival = pulses.add(PULSE_PHASE).multiply(period);
            double seconds = Math.rint(arrival.doubleValue());
            double rest = arrival.subtract(new BigDecimal(seconds)).doubleValue();

            double ours = pulsar.fraction(seconds, rest);
            double usual = ((seconds + rest) / period.doubleValue()) % 1;
            // Storing the time moved the pulse a little, and neither way is to blame for that.
            BigDecimal exact = new BigDecimal(seconds)
                    .add(new BigDecimal(rest))
                    .divide(period, new MathContext(80))
                    .remainder(BigDecimal.ONE);
            print(ROW, year, ours, error(ours, exact), usual, error(usual, exact));
        }
    }

    private static float error(double phase, BigDecimal exact) {
        return new BigDecimal(phase).subtract(exact).abs().floatValue();
    }
}
