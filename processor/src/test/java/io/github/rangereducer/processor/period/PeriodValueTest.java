package io.github.rangereducer.processor.period;

import static io.github.rangereducer.oracle.BigFloat.ONE;
import static io.github.rangereducer.oracle.Series.BITS;
import static io.github.rangereducer.oracle.Series.PI;
import static io.github.rangereducer.oracle.Series.exp;
import static io.github.rangereducer.oracle.Series.ln;
import static io.github.rangereducer.oracle.Series.ratio;
import static io.github.rangereducer.oracle.Series.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Interval;
import io.github.rangereducer.processor.number.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every certificate rests on these values. */
class PeriodValueTest {
    static Stream<Arguments> values() {
        BigFloat e = exp(1);
        BigFloat ln2 = ln(2);
        BigFloat root2 = sqrt(BigFloat.of(2));
        return Stream.of(
                arguments("2*pi", PI.shift(1)),
                arguments("pi/180", PI.times(ratio(1, 180))),
                arguments("1e18*pi", PI.times(BigFloat.of(1e18))),
                arguments("1e-18/tau", ratio(1, 2e18).over(PI, BITS)),
                arguments("44100/440", ratio(44100, 440)),
                arguments("e", e),
                arguments("ln(2)", ln2),
                arguments("-ln(0.999)", ln(1000, 999)),
                arguments("log2(10)", ln(10).over(ln2, BITS)),
                arguments("log10(e)", ONE.over(ln(10), BITS)),
                arguments("sqrt(2)", root2),
                arguments("(1+sqrt(5))/2", ONE.plus(sqrt(BigFloat.of(5))).shift(-1)),
                arguments("sqrt(2*pi)", sqrt(PI.shift(1))),
                arguments("2^(1/12)", exp(ln2.times(ratio(1, 12)))),
                arguments("2^sqrt(2)", exp(ln2.times(root2))),
                arguments("exp(-40.5)", exp(BigFloat.of(-40.5))),
                arguments("-(1-pi)^-3", inverseCube(PI.minus(ONE))),
                arguments("-(-exp(2^-10))^10001", exp(ratio(10001, 1024))),
                // Long runs of equal bits.
                arguments("1+pi*2^-700", ONE.plus(PI.shift(-700))),
                arguments("pi*exp(2^-896)", PI.times(exp(ONE.shift(-896)))),
                // Cancellation.
                arguments("355/113-pi", ratio(355, 113).minus(PI)),
                arguments(
                        "640320^3+744-exp(pi*sqrt(163))",
                        BigFloat.of(262_537_412_640_768_744L).minus(exp(PI.times(sqrt(BigFloat.of(163)))))),
                arguments("(2^1200+pi)-2^1200", PI),
                arguments(
                        "(exp(pi*2^-1000)-1)*2^1000",
                        exp(PI.shift(-1000)).minus(ONE).shift(1000)),
                arguments("ln(1+(exp(pi*2^-1000)-1))*2^1000", PI));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("values")
    void hasTheRelativeErrorItPromises(String text, BigFloat truth) throws PeriodException {
        Period period = Period.parse(text);
        for (int bits : new int[] {1, 2, 24, 53, 511, 512, 600, 1785, 1788, 1790, 1791, 1792, 3580, 3584, 4096}) {
            BigFloat error = exact(period.approximate(bits)).minus(truth).abs();
            assertTrue(truth.exceeds(error.shift(bits)), bits + " bits");
        }
    }

    /** At a low precision a missing error term is not hidden by guard bits. */
    @Test
    void enclosuresContainTheImageOfBothEnds() {
        Random random = new Random(4);
        for (int i = 0; i < 40; i++) {
            int precision = 12 + random.nextInt(100);
            int low = 256 + random.nextInt(4000);
            int high = low + random.nextInt(2) * random.nextInt(100);
            Interval x = new Interval(Dyadic.of(low / 1024.0), Dyadic.of(high / 1024.0), precision);
            int end = random.nextBoolean() ? low : high;
            BigFloat value = ratio(end, 1024);
            assertContains(x.exp(), exp(value));
            assertContains(x.negate().exp(), exp(value.negate()));
            assertContains(x.ln(), ln(end, 1024));
            assertContains(x.sqrt(), sqrt(value));
            assertContains(x.reciprocal(), ONE.over(value, BITS));
            assertContains(x.negate().power(-3), inverseCube(value).negate());
            assertContains(Interval.of(rational(end + "/7"), precision), ratio(end, 7));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 1/10",
        "44100/440, 2205/22",
        "1+2^-70, 1180591620717411303425/1180591620717411303424",
        "0x1.921fb54442d18p2, 884279719003555/140737488355328",
        "2^3^2, 512/1",
        "5-2^2, 1/1",
        "5+-2^2, 1/1",
        "8/4/2, 1/1",
        "8-4-2, 2/1",
        "sqrt(4), 2/1",
        "sqrt(1369/49), 37/7",
        "pi/pi, 1/1",
        "tau/pi, 2/1",
        "pi-pi+3, 3/1",
        "sqrt(2)*sqrt(8), 4/1",
        "(sqrt(2)+1)*(sqrt(2)-1), 1/1",
        "27^(-2/3), 1/9",
        "(-2)^2, 4/1",
        "sqrt((-3)^2), 3/1",
        "1^pi, 1/1",
        "exp(0), 1/1",
        "ln(e^3), 3/1",
        "exp(2*ln(3)), 9/1",
        "log2(1024), 10/1",
        "-log10(0.001), 3/1",
        "ln(8)/ln(4), 3/2"
    })
    void knowsRationalValuesExactly(String text, String fraction) throws PeriodException {
        assertEquals(Optional.of(rational(fraction)), Period.parse(text).rational());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pi", "sqrt(2)", "ln(2)", "log2(3)", "e^2", "1+pi*2^-700"})
    void takesNoIrrationalValueForAFraction(String text) throws PeriodException {
        assertEquals(Optional.empty(), Period.parse(text).rational());
    }

    @Test
    void recognisesTwoPi() throws PeriodException {
        for (String text : List.of("2*pi", "tau", "pi+pi", "sqrt(4*pi^2)", "360*pi/180")) {
            assertTrue(Period.parse(text).isTwoPi(), text);
        }
        for (String text : List.of("pi", "2", "2*pi^2", "2*pi+2^-200", "6.283185307179586")) {
            assertFalse(Period.parse(text).isTwoPi(), text);
        }
    }

    /** Dropping the oracle's last bits makes an exact value exact. */
    private static void assertContains(Interval enclosure, BigFloat value) {
        BigFloat truth = value.roundToBits(6000);
        assertFalse(
                exact(enclosure.low()).exceeds(truth) || truth.exceeds(exact(enclosure.high())), enclosure::toString);
    }

    private static BigFloat inverseCube(BigFloat x) {
        return ONE.over(x.times(x).times(x), BITS);
    }

    private static BigFloat exact(Dyadic value) {
        return new BigFloat(value.significand(), value.exponent());
    }

    private static Rational rational(String fraction) {
        int slash = fraction.indexOf('/');
        return new Rational(
                new BigInteger(fraction.substring(0, slash)), new BigInteger(fraction.substring(slash + 1)));
    }
}
