package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Phases against the oracle. */
class PhaseAccuracyTest {
    private static final int MOST_TERMS = 16;
    private static final int PAST_A_CHUNK = 520;

    @Test
    void aPhaseOfEachLengthEqualsTheOracle() {
        IntStream.range(0, MOST_TERMS + 4).forEach(PhaseAccuracyTest::checkSeeded);
    }

    @Test
    @Tag("broad")
    void seededPhasesEqualTheOracle() {
        IntStream.range(MOST_TERMS + 4, 20 * (MOST_TERMS + 4)).forEach(PhaseAccuracyTest::checkSeeded);
    }

    /** Of twenty seeds in a row, sixteen have each count of terms, and four more are short. */
    private static void checkSeeded(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int place = seed % (MOST_TERMS + 4);
        int reach = new int[] {300, 8, 30}[seed % 3];
        Number[] terms = new Number[place < MOST_TERMS ? place + 1 : 1 + (place + seed / 20) % 3];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = random.nextInt(8) == 0 ? 0 : term(random, reach, random.nextBoolean() ? 1 : -1);
        }
        PhaseJudge judge = new PhaseJudge(term(random, reach, 1), terms);
        judge.checkLongs(
                0,
                1,
                -1,
                Long.MIN_VALUE,
                Long.MAX_VALUE,
                1L << 61,
                -(1L << 61) - 1,
                random.nextLong(),
                random.nextInt());
        judge.checkDoubles(
                0,
                Double.MAX_VALUE,
                -Double.MIN_VALUE,
                Binary.DOUBLE.random(random, -1022, -100),
                Binary.DOUBLE.random(random, 100, 1023),
                Binary.DOUBLE.random(random, -10, 70),
                random.nextInt() / 4.0);
        double time = Binary.DOUBLE.random(random, -10, 70);
        judge.checkPairs(new double[] {time, time, time, time, time, Double.MAX_VALUE, 1e300}, new double[] {
            -time, random.nextDouble(), time * 0x1.1p-53, time * 0x1.1p-115, time * 0x1.1p-180, Double.MAX_VALUE, 0.1
        });
        judge.checkSum(random.nextLong(), random.nextDouble());
        judge.checkSum(Long.MAX_VALUE, -0x1p63);
        judge.checkSum(Long.MIN_VALUE, Long.MIN_VALUE);
        judge.checkSum(random.nextLong(), random.nextLong());
        judge.checkFills(-2, 0, 4, 0);
        judge.checkFills(Long.MIN_VALUE, random.nextGaussian(), 3, 0);
        judge.checkFills(Long.MAX_VALUE - 2, Binary.DOUBLE.random(random, -1000, 1000), 3, 0);
    }

    /** Of any type, from 10^-reach to 10^reach in size. */
    private static Number term(SplittableRandom random, int reach, int sign) {
        int tens = random.nextInt(5) == 0 ? reach * (2 * random.nextInt(2) - 1) : random.nextInt(-reach, reach + 1);
        BigDecimal decimal =
                BigDecimal.valueOf(sign * random.nextLong(100_000_000_000L, 1_000_000_000_000L), 11 - tens);
        return switch (random.nextInt(7)) {
            case 0, 1 -> decimal;
            case 2, 3 -> Double.valueOf(decimal.doubleValue());
            case 4 -> Float.valueOf(sign * random.nextFloat(1e-3f, 1e3f));
            case 5 -> decimal.toBigInteger().add(BigInteger.valueOf(sign));
            default -> Long.valueOf(sign * random.nextLong(1, 1L << random.nextInt(1, 63)));
        };
    }

    /** Round terms put many values on a zero, an axis or a tie, and nearly round ones put them beside it. */
    @Test
    void roundAndNearlyRoundPhasesEqualTheOracle() {
        List<PhaseJudge> judges = List.of(
                new PhaseJudge(48_000, 0),
                new PhaseJudge(8, 1),
                new PhaseJudge(12, -1),
                new PhaseJudge(1, -3e200),
                new PhaseJudge(1, 0.1),
                new PhaseJudge(3, -0.1),
                new PhaseJudge(1, -Math.nextUp(0.25)),
                new PhaseJudge(1e12, -1),
                // These have by chance the words that mark a time as not finite, or as tiny.
                new PhaseJudge(1, 0x1p-80),
                new PhaseJudge(1, 0.25, 0x1p-78),
                new PhaseJudge(1e300, -1e-300),
                new PhaseJudge(third(34), 1),
                new PhaseJudge(third(70), -1),
                new PhaseJudge(third(320), 1),
                new PhaseJudge(16, 0, -16),
                new PhaseJudge(1, 3, -1),
                new PhaseJudge(1, 0.1, 0.2),
                new PhaseJudge(1, 0.5, 1e-20),
                new PhaseJudge(2, -5, 1, 3),
                new PhaseJudge(2, 1, -1, 0, 0, 30));
        long[] whole = LongStream.rangeClosed(-13, 13).toArray();
        double[] quarters = LongStream.of(whole).mapToDouble(i -> i / 4.0).toArray();
        for (PhaseJudge judge : judges) {
            judge.checkLongs(whole);
            judge.checkLongs(1_700_000_000_000_000_000L, -3L << 60);
            judge.checkDoubles(quarters);
            judge.checkDoubles(LongStream.of(whole)
                    .mapToDouble(i -> Math.scalb(i * 0.1, (int) -Math.abs(11 * i)))
                    .toArray());
            judge.checkPairs(
                    quarters,
                    LongStream.of(whole).mapToDouble(i -> 0x1p60 * (i % 3)).toArray());
            for (double rest : new double[] {1e-20, -1e-20, -1e-300, Double.MIN_VALUE}) {
                judge.checkPairs(new double[] {0, 24, -24, 0x1p70}, new double[] {rest, rest, rest, rest});
                judge.checkSum(-24, rest);
                judge.checkSum((1L << 53) + 1, rest);
            }
            // Fractions about the last double below 1.
            judge.checkDoubles(IntStream.rangeClosed(-56, -48)
                    .mapToDouble(i -> Math.scalb(i % 2 == 0 ? 1.5 : -1.5, i))
                    .toArray());
            judge.checkSum(24, -24.0);
            judge.checkSum(Long.MAX_VALUE, 1L);
            judge.checkSum(Long.MAX_VALUE, Long.MIN_VALUE);
            judge.checkSum(1L << 60, -0x1p60);
            judge.checkFills(-13, 0, 27, 0);
            judge.checkFills(-13, -0.75, 27, 0);
            judge.checkFills((1L << 53) - 4, -0x1p50, 9, 0);
            // By now the tables and the cycles are kept.
            judge.checkFills(20 - 3 * PAST_A_CHUNK, 0, 3 * PAST_A_CHUNK, 3 * PAST_A_CHUNK - 40);
        }
    }

    @Test
    void anglesAtAnyDistanceFromAMarkEqualTheOracle() {
        checkDistances(1, 53);
    }

    @Test
    @Tag("broad")
    void anglesAtEachDistanceFromAMarkEqualTheOracle() {
        checkDistances(2, 3);
    }

    /**
     * The marks are time zero, quarter turns, and midpoints of fractions. A step is in powers of two of the distance.
     */
    private static void checkDistances(int seed, int longestStep) {
        SplittableRandom random = new SplittableRandom(seed);
        List<PhaseJudge> judges = List.of(
                new PhaseJudge(4, 1),
                new PhaseJudge(12, -1),
                new PhaseJudge(1, 0.1),
                new PhaseJudge(4, 0, -8),
                new PhaseJudge(1, 0, 0, 1.5),
                new PhaseJudge(3, 3, -9, 81),
                new PhaseJudge(1, 0.25, 0, 0, 6));
        for (PhaseJudge judge : judges) {
            // The stages change most often in the first bits.
            for (int bits = 12;
                    bits <= 1074;
                    bits += random.nextInt(1, bits < 140 ? longestStep / 4 + 2 : longestStep + 1)) {
                double near = Math.scalb(random.nextDouble(1, 2), -bits);
                double round = Math.scalb(2.0 * random.nextInt(4) + 1, -bits);
                double mark = random.nextInt(-12, 13);
                judge.checkDoubles(near, -near, round, -round, mark + near);
                judge.checkPairs(new double[] {mark, mark, near}, new double[] {near, -round, -near * 0x1.01p-9});
                judge.checkSum(3 * random.nextLong(-1L << 61, 1L << 61), -near);
                judge.checkFills((long) mark, random.nextBoolean() ? near : -near, 1, 0);
            }
        }
        // At an odd time this fraction is a midpoint, and the second term moves it off.
        for (int bits = 50; bits <= 1074; bits += random.nextInt(1, longestStep + 1)) {
            double tiny = Math.scalb(random.nextBoolean() ? 1.0 : -1.0, -bits);
            int scale = random.nextInt(bits < 500 ? 2 : 80);
            BigDecimal midpoint =
                    new BigDecimal(Math.scalb(0.5, -scale)).add(new BigDecimal(Math.scalb(1.0, -54 - scale)));
            new PhaseJudge(1, midpoint, tiny).checkLongs(1, -1, 3);
            new PhaseJudge(1, midpoint).checkPairs(new double[] {1, 1, Math.abs(tiny)}, new double[] {tiny, 0, 0});
        }
    }

    /** Only the accurate path's last resort, and a new row, allocate. */
    /** Each distance from a whole turn has just too few bits to be rounded from its first words. */
    @ParameterizedTest
    @CsvSource({
        "0.8234941704517606945958071436794140986111, 63, 91, 4.63, 0.1414",
        "0.8234941704517607187823791040938817967130, 63, 91, 4.63, 0.1414",
        "0.6161694898692984211537135963551017882021, 1, 12, 8.143, 0.3133",
        "0.8234941704517622183498406497908790790335, 63, 91, 4.63, 0.1414"
    })
    void shortDistancesBesideAMidpointEqualTheOracle(
            BigDecimal frequency, int first, int second, double hi, double lo) {
        new PhaseJudge(7, frequency, first, second).checkPairs(new double[] {hi}, new double[] {lo});
    }

    @Test
    void roundTimesAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (Phase phase : List.of(
                Phase.of(48_000, -1_000), Phase.of(1, 0.1), Phase.of(1024, 0, -1024), Phase.of(2, 1, -1, 0, 0, 30))) {
            double sum = 0;
            long bytes = 0;
            for (int round = 0; round < 2; round++) {
                bytes = threads.getCurrentThreadAllocatedBytes();
                for (int i = -500; i < 500; i++) {
                    sum += phase.sin(480L * i) + phase.cos(i * 0.01) + phase.fraction(i * 0.25);
                    sum += phase.sin(i * 1e-20) + phase.fraction(i * 1e-200) + phase.sin(i * 1e-300);
                    sum += phase.sin(30_720L * i, 1e-20) + phase.fraction(30_720.0 * i, 1e-30);
                }
                bytes = threads.getCurrentThreadAllocatedBytes() - bytes;
            }
            assertTrue(bytes < 1000 && !Double.isNaN(sum), phase + " took " + bytes + " bytes");
        }
    }

    /** Rounding such a double again would give the wrong float half the time. */
    @Test
    void aSampleWhoseDoubleIsAMidpointOfFloatsIsRoundedOnce() {
        PhaseJudge judge = new PhaseJudge(44_100, 20, 1_998);
        for (float below = 0.8f; below < 0.9f; below += 0.002f) {
            judge.checkFills(0, Math.asin(below + 0x1p-25) / (2 * Math.PI), 1, 0);
        }
    }

    /** 4/3 to so many digits. */
    private static BigDecimal third(int digits) {
        return BigDecimal.valueOf(4).divide(BigDecimal.valueOf(3), new MathContext(digits));
    }

    /**
     * A chirp's angles are worst at the end of a chunk. A phase then puts that sample so near a zero that an angle
     * which broke its bound would move the result.
     */
    @Test
    void theEndOfAChirpsChunkKeepsItsBound() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 40; round++) {
            PhaseJudge judge = new PhaseJudge(44_100, term(random, 4, 1), term(random, 4, round % 2 * 2 - 1));
            long first = random.nextLong() >> random.nextInt(1, 60);
            BigFloat turns = judge.truth().at(Argument.of(first + 511), 0).turns();
            judge.checkFills(
                    first, Math.scalb(random.nextDouble(), -random.nextInt(18, 26)) - turns.toDouble(), 513, 510);
        }
    }
}
