package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.Reference;
import io.github.rangereducer.examples.support.Subcommand;
import io.github.rangereducer.library.Periods;
import java.math.BigDecimal;
import java.math.RoundingMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "twiddles", description = "Makes the twiddle factors of an FFT, and counts those that are misrounded.")
final class TwiddlesExample extends Subcommand {
    private static final int MAX_SIZE = 1 << 22;

    /** The reference is slow, so a larger table is sampled. */
    private static final int MAX_CHECKED = 2000;

    /** The reference is good to more places than this, so rounding to them makes its zeros exact. */
    private static final int PLACES = 60;

    private static final String ROW = "%-28s %-12s %s";

    @Parameters(paramLabel = "SIZE", arity = "0..1", description = "The length of the transform. Default: 1000.")
    int size = 1000;

    @Override
    protected void run() {
        require(size >= 1 && size <= MAX_SIZE, "%d is out of range. The size is from 1 to %d.", size, MAX_SIZE);
        // The cosine and then the sine of 2 pi k / size. A forward transform takes the sine's negative.
        double[] twiddles = new double[2 * size];
        Periods.of(size).fillCosSin(0, twiddles, 0, size);

        Tally ours = new Tally();
        Tally usual = new Tally();
        int checked = Math.min(size, MAX_CHECKED);
        for (int i = 0; i < checked; i++) {
            int k = (int) ((long) i * size / checked);
            BigDecimal cos = Reference.sin(Reference.turns(4L * k + size, 4L * size));
            BigDecimal sin = Reference.sin(Reference.turns(k, size));
            ours.add(twiddles[2 * k], cos);
            ours.add(twiddles[2 * k + 1], sin);
            usual.add(Math.cos(2 * Math.PI * k / size), cos);
            usual.add(Math.sin(2 * Math.PI * k / size), sin);
        }
        print(ROW, "Of " + 2 * checked + " values", "misrounded", "largest error");
        print(ROW, "Periods.of(size).fillCosSin", ours.misrounded, ours.largestError);
        print(ROW, "Math.sin(2 * PI * k / size)", usual.misrounded, usual.largestError);
    }

    private static final class Tally {
        int misrounded;
        float largestError;

        void add(double value, BigDecimal reference) {
            BigDecimal exact = reference.setScale(PLACES, RoundingMode.HALF_EVEN);
            misrounded += value == exact.doubleValue() ? 0 : 1;
            largestError = Math.max(
                    largestError, new BigDecimal(value).subtract(exact).abs().floatValue());
        }
    }
}
