package io.github.rangereducer.oracle;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A period as the oracle knows it: the text given to the processor, and a value worked out without reading it. */
public final class Modulus {
    public static final Modulus TWO_PI = new Modulus("2*pi", Series.PI.shift(1));
    public static final Modulus DEGREES = of("360", 360);

    private static final int CACHED_BITS = 384;
    private static final int TRUSTED_BITS = 300;

    /** Any argument times the frequency is good to more places, so rounding to these makes a binary fraction exact. */
    private static final int PLACES = 5000;

    private final String text;
    private final BigFloat value;
    private final BigFloat unrounded;
    private final BigFloat precise;
    private final BigFloat frequency;
    private final Map<Integer, BigFloat> turnsOfPowers = new ConcurrentHashMap<>();

    /** The value must be good to about {@link Series#BITS} bits. */
    public Modulus(String text, BigFloat value) {
        this.text = text;
        this.value = value.roundToBits(CACHED_BITS);
        this.unrounded = value;
        this.precise = value.roundToMultiple(-PLACES);
        this.frequency = BigFloat.ONE.over(value, Series.BITS);
    }

    public static Modulus of(String text, double exactValue) {
        return new Modulus(text, BigFloat.of(exactValue));
    }

    public String text() {
        return text;
    }

    /** The period, to 384 bits. */
    public BigFloat value() {
        return value;
    }

    /** The period, to 5,000 places. */
    public BigFloat precise() {
        return precise;
    }

    /** x / period, to 5,000 places. */
    public BigFloat inTurns(BigFloat x) {
        return x.times(frequency).roundToMultiple(-PLACES);
    }

    /** x less so many periods, to 5,000 places. */
    public BigFloat less(BigFloat x, BigInteger periods) {
        return x.minus(unrounded.times(BigFloat.of(periods))).roundToMultiple(-PLACES);
    }

    /** 2^power / period, less the nearest integer. */
    public BigFloat turnsOfPowerOfTwo(int power) {
        return turnsOfPowers.computeIfAbsent(power, key -> {
            BigFloat whole = frequency.shift(power);
            return whole.roundToMultiple(Math.min(whole.exponent(), 0) - CACHED_BITS)
                    .centered(0);
        });
    }

    /**
     * x / period, less the nearest integer: quicker than {@link #inTurns}, and good to 300 places. The last rounding is 30 bits coarser than the error before it, so a short
     * binary fraction, such as an exact multiple of a step, comes out exact.
     */
    public BigFloat turns(double x) {
        int power = Math.getExponent(x) - 52;
        BigFloat product = BigFloat.of(x).shift(-power).times(turnsOfPowerOfTwo(power));
        int magnitude = Math.getExponent(x) + frequency.exponent();
        return product.roundToMultiple(Math.min(magnitude, 0) - TRUSTED_BITS).centered(0);
    }

    /** turns * period to 160 bits, which is exact where the true product is that short. */
    public BigFloat length(BigFloat turns) {
        return turns.times(value).roundToBits(160);
    }

    @Override
    public String toString() {
        return text;
    }
}
