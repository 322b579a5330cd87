package io.github.rangereducer.examples;

import io.github.rangereducer.Division;
import io.github.rangereducer.examples.support.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "exp", description = "Computes exp(x) as 2^(steps/256) * exp(r), where x = steps * ln(2)/256 + r.")
final class ExpExample extends Subcommand {
    private static final double STEP = StrictMath.log(2) / 256;
    private static final int LARGEST_INPUT = 708;

    @Parameters(paramLabel = "X", parameterConsumer = Numbers.class, description = "The exponents, from -708 to 708.")
    double[] inputs = {-0.001, 1, 50, -300, 700};

    @Override
    protected void run() {
        for (double x : inputs) {
            require(
                    Math.abs(x) <= LARGEST_INPUT,
                    "%s is out of range: x runs from %d to %d.",
                    x,
                    -LARGEST_INPUT,
                    LARGEST_INPUT);
        }
        for (double x : inputs) {
            Division division = Ln2Impl.INSTANCE.divide(x);
            long steps = division.steps();
            print("x = %s, steps = %d", x, steps);
            printExp("divide(x)", x, steps, division.hi() + division.lo());
            printExp("x - steps * step", x, steps, x - (double) steps * STEP);
        }
    }

    private void printExp(String method, double x, long steps, double r) {
        double exp = Exponential.of(steps, r);
        double expected = StrictMath.exp(x);
        double ulps = Math.abs(exp - expected) / Math.ulp(expected);
        print("  %-16s r = %-23s exp = %-24s %.0f ulps from StrictMath.exp", method, r, exp, ulps);
    }
}
