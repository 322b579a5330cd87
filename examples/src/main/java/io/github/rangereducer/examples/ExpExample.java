package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "exp", description = "Computes exp(x) as 2^q * exp(r), where x = q * ln 2 + r.")
final class ExpExample extends Subcommand {
    private static final double LN_2 = StrictMath.log(2);
    private static final int LARGEST_INPUT = 708;

    @Parameters(paramLabel = "X", parameterConsumer = Numbers.class, description = "The exponents, from -708 to 708.")
    double[] inputs = {1, 50, -300, 700};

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
            double r = Ln2Impl.INSTANCE.remainder(x);
            int q = (int) Math.rint((x - r) / LN_2);
            print("x = %s, q = %d", x, q);
            printExp("remainder(x)", x, q, r);
            printExp("x - q * log(2)", x, q, x - q * LN_2);
        }
    }

    private void printExp(String method, double x, int q, double r) {
        double exp = Math.scalb(StrictMath.exp(r), q);
        double expected = StrictMath.exp(x);
        double ulps = Math.abs(exp - expected) / Math.ulp(expected);
        print("  %-15s r = %-23s exp = %-24s %.0f ulps from StrictMath.exp", method, r, exp, ulps);
    }
}
