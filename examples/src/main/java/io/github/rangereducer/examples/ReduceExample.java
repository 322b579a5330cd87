package io.github.rangereducer.examples;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.examples.support.Checkout;
import io.github.rangereducer.examples.support.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "reduce", description = "Reduces numbers modulo 2 pi, in steps of pi/128.")
final class ReduceExample extends Subcommand {
    @Parameters(paramLabel = "X", parameterConsumer = Numbers.class, description = "The numbers to reduce.")
    double[] inputs = {1e22, 100, -0.5, Double.MAX_VALUE};

    @Override
    protected void run() {
        String row = "%-24s %3s  %-24s %-24s %s";
        print("x = k * pi/128 + reduced argument (mod 2 pi), and the reduced argument is hi + lo.%n");
        print(row, "x", "k", "reduced argument", "hi", "lo");
        for (double x : inputs) {
            DoubleReduction r = PiOver128Impl.INSTANCE.reduce(x);
            print(row, x, r.k(), r.hi() + r.lo(), r.hi(), r.lo());
        }

        Certificate certificate = PiOver128Impl.INSTANCE.certificate();
        double bound = certificate.absoluteError();
        print("%nProved bound on the error of hi + lo, for every finite x: %s (2^%.1f)", bound, log2(bound));
        print("Generated source: %s", Checkout.generatedSource(PiOver128Impl.class));
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }
}
