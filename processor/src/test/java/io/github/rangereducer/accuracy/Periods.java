package io.github.rangereducer.accuracy;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import java.util.List;

/** Periods of every kind, each with a value worked out without the processor's parser. */
final class Periods {
    static final Modulus TURN = Modulus.of("1", 1);
    static final Modulus HALF_TURNS = Modulus.of("2", 2);
    static final Modulus TONE = new Modulus("44100/440", Series.ratio(44100, 440));
    static final Modulus LN_2 = new Modulus("ln(2)", Series.ln(2));
    static final Modulus SQRT_2 = new Modulus("sqrt(2)", Series.sqrt(BigFloat.of(2)));
    static final Modulus FOUR_PI = new Modulus("4*pi", Series.PI.shift(2));
    static final Modulus ROUNDED_TWO_PI = Modulus.of("0x1.921fb54442d18p2", 2 * Math.PI);
    static final Modulus ZERO_RUN = new Modulus("1+2^-70", BigFloat.ONE.plus(BigFloat.of(0x1p-70)));
    static final Modulus ACCUMULATOR = Modulus.of("2^64", 0x1p64);
    static final Modulus GREATEST = new Modulus("1e24", BigFloat.of(1e12).times(BigFloat.of(1e12)));
    static final Modulus GREATEST_IRRATIONAL = new Modulus("pi*2^78", Series.PI.shift(78));

    /** The longest wave of a rotary position embedding. */
    static final Modulus ROTARY = new Modulus("2*pi*500000^(126/128)", rotary());

    /** Periods in the range of both formats. */
    static final List<Modulus> MODERATE = List.of(
            new Modulus("pi", Series.PI),
            FOUR_PI,
            new Modulus("1/pi", BigFloat.ONE.over(Series.PI, Series.BITS)),
            new Modulus("e", Series.exp(1)),
            LN_2,
            new Modulus("log2(10)", Series.ln(10).over(Series.ln(2), Series.BITS)),
            SQRT_2,
            new Modulus(
                    "(1+sqrt(5))/2",
                    Series.sqrt(BigFloat.of(5)).plus(BigFloat.ONE).shift(-1)),
            Modulus.DEGREES,
            Modulus.of("86_400", 86_400),
            Modulus.of("7", 7),
            TONE,
            new Modulus("0.1", Series.ratio(1, 10)),
            new Modulus("1/3", Series.ratio(1, 3)),
            new Modulus("86164.0905", Series.ratio(861_640_905, 10_000)),
            TURN,
            HALF_TURNS,
            Modulus.of("2**10", 1024),
            Modulus.of("2^-12", 0x1p-12),
            ROUNDED_TWO_PI,
            Modulus.of("1+2^-20", 1 + 0x1p-20),
            new Modulus("1e-6", Series.ratio(1, 1e6)),
            Modulus.of("1296000", 1_296_000),
            Modulus.of("2^20", 0x1p20),
            ROTARY,
            Modulus.of("1e9", 1e9));

    /** Periods that only binary64 has the range or the precision for. */
    static final List<Modulus> EXTREME = List.of(
            ZERO_RUN,
            Modulus.of("1+2^-52", 1 + 0x1p-52),
            new Modulus("1-2^-60", BigFloat.ONE.minus(BigFloat.of(0x1p-60))),
            new Modulus("1+pi*2^-60", BigFloat.ONE.plus(Series.PI.shift(-60))),
            new Modulus("1e-18", Series.ratio(1, 1e18)),
            new Modulus("pi*1e-18", Series.PI.over(BigFloat.of(1e18), Series.BITS)),
            ACCUMULATOR,
            GREATEST,
            GREATEST_IRRATIONAL,
            new Modulus("exp(41)", Series.exp(41)));

    private Periods() {}

    /** 500000^(126/128) is 500000 over its 64th root. */
    private static BigFloat rotary() {
        BigFloat root = BigFloat.of(500_000);
        for (int i = 0; i < 6; i++) {
            root = Series.sqrt(root);
        }
        return Series.PI.times(BigFloat.of(1e6)).over(root, Series.BITS);
    }
}
