package example;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.library.Periods;
import java.math.BigDecimal;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        double half = Periods.degrees().sin(30); // 0.5
        double sample = Periods.of(44_100).sin(7L); // 9.973308358038992E-4

        Periodic pulsar = Periods.of(new BigDecimal("0.0334"));
        double phase = pulsar.fraction(1_700_000_000, 0.25); // the exact sum, in turns

        float[] iq = new float[2 * 1024];
        Periods.ofRatio(10e6, 1_234_567.891).fillCosSin(25_920_000_000_000L, iq, 0, 1024);

        System.out.println(half + " " + sample + " " + phase);
        System.out.println(iq[2046] + " " + iq[2047]);
    }
}
