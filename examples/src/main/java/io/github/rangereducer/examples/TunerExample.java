package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.Reference;
import io.github.rangereducer.examples.support.Subcommand;
import java.math.BigDecimal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "tuner",
        description = "Runs an oscillator at 10 MS/s for a month on each frequency, with no jump in phase.")
final class TunerExample extends Subcommand {
    private static final long RATE = 10_000_000;
    private static final long MONTH = 30 * 86_400 * RATE;
    private static final int BLOCK = 32;
    private static final String ROW = "%-16s %-8s %-22s %s";

    @Parameters(paramLabel = "HERTZ", parameterConsumer = Numbers.class, description = "The frequencies to tune to.")
    double[] frequencies = {1_234_567.891, -4_455_000.3, 0, 77_500.01};

    // Where the usual formula and the exact sum stand at the start of the month.
    private double usualPhase;
    private BigDecimal exactCycles = BigDecimal.ZERO;

    @Override
    protected void run() {
        for (double frequency : frequencies) {
            require(
                    Math.abs(frequency) <= RATE / 2.0,
                    "%s is out of range. A frequency is at most %d Hz in size.",
                    frequency,
                    RATE / 2);
        }
        print("The largest error in %d samples, at each end of each month.%n", BLOCK);
        print(ROW, "Hz", "block", "fillCosSin", "Math.sin(phase + omega * i)");
        Tuner tuner = new Tuner(RATE, frequencies[0]);
        for (int month = 0; month < frequencies.length; month++) {
            double frequency = frequencies[month];
            tuner.retune(month * MONTH, frequency);
            row("first", tuner, frequency, month, 0);
            row("last", tuner, frequency, month, MONTH - BLOCK);
            usualPhase = usualAngle(frequency, MONTH) % (2 * Math.PI);
            exactCycles = cycles(frequency, MONTH);
        }
    }

    private void row(String block, Tuner tuner, double frequency, int month, long first) {
        double[] iq = new double[2 * BLOCK];
        tuner.fill(month * MONTH + first, iq);
        double ours = 0;
        double usual = 0;
        for (int i = 0; i < BLOCK; i++) {
            BigDecimal exact = Reference.sin(Reference.TWO_PI.multiply(cycles(frequency, first + i)));
            ours = Math.max(ours, Reference.error(iq[2 * i + 1], exact));
            usual = Math.max(usual, Reference.error(Math.sin(usualAngle(frequency, first + i)), exact));
        }
        print(ROW, frequency, block, (float) ours, (float) usual);
    }

    private double usualAngle(double frequency, long sample) {
        return usualPhase + 2 * Math.PI * frequency / RATE * (double) sample;
    }

    private BigDecimal cycles(double frequency, long sample) {
        BigDecimal seconds = BigDecimal.valueOf(sample).divide(BigDecimal.valueOf(RATE));
        return exactCycles.add(seconds.multiply(new BigDecimal(frequency)));
    }
}
