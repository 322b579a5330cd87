package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "earth", description = "Finds the angle that the Earth has turned through, from elapsed seconds.")
final class EarthExample extends Subcommand {
    private static final double RADIANS_PER_SECOND = 7.29211514670698e-5;
    private static final double YEAR = 365.25 * 86_400;

    @Parameters(
            paramLabel = "SECONDS",
            parameterConsumer = Numbers.class,
            description = "Elapsed times, in seconds of UT1.")
    double[] times = {86_400, 25 * YEAR, 1e4 * YEAR, 1e9 * YEAR};

    @Override
    protected void run() {
        String row = "%-24s %-24s %-24s %s";
        print("The angle in radians, at a constant rate of 1.00273781191135448 turns a day.%n");
        print(row, "seconds", "mod(t) * rate", "(t * rate) % (2 * PI)", "difference");
        for (double t : times) {
            // Reducing first keeps every bit of t. Multiplying first rounds away the ones that decide the angle.
            double angle = StellarDayImpl.INSTANCE.mod(t) * RADIANS_PER_SECOND;
            double naive = (t * RADIANS_PER_SECOND) % (2 * Math.PI);
            print(row, t, angle, naive, (float) Math.IEEEremainder(naive - angle, 2 * Math.PI));
        }
    }
}
