package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "heading", description = "Wraps headings in degrees into [0, 360) and [-180, 180].")
final class HeadingExample extends Subcommand {
    @Parameters(paramLabel = "DEGREES", parameterConsumer = Numbers.class, description = "The headings to wrap.")
    double[] headings = {725.5, -90, -1e-20, 1e18, 1e22};

    @Override
    protected void run() {
        String row = "%-24s %-24s %-24s %s";
        print(row, "x", "remainder(x)", "mod(x)", "x - 360 * floor(x / 360)");
        for (double x : headings) {
            double naive = x - 360 * Math.floor(x / 360);
            print(row, x, DegreesImpl.INSTANCE.remainder(x), DegreesImpl.INSTANCE.mod(x), naive);
        }
    }
}
