package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.Modulus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The array forms: the scalar forms' bits for any length, content and range, and no write before an exception. */
@Tag("broad")
class ArrayRulesTest {
    private static final int UNTOUCHED = -77;
    private static final int[] LENGTHS = {
        0, 1, 2, 3, 7, 8, 9, 15, 16, 17, 33, 64, 127, 255, 256, 257, 513, 1024, 2049, 4099
    };

    private static List<Subject> subjects;

    @BeforeAll
    static void compile() {
        List<Setting> settings = new ArrayList<>();
        for (Binary format : Binary.values()) {
            Setting trig = Setting.of(format).withTrig();
            settings.addAll(List.of(
                    trig,
                    trig.withoutFma().faithful(),
                    trig.withN(1).withoutFma(),
                    trig.withN(1).faithful(),
                    trig.withPeriod(Modulus.DEGREES).with("fmaFallback = true"),
                    trig.withPeriod(Periods.TONE).faithful()));
        }
        settings.add(Setting.DOUBLES.withTrig().withThreeLimbs().withoutFma());
        settings.add(Setting.FLOATS.withTrig().with("limbs = 2"));
        settings.add(Setting.DOUBLES.withN(1).with("limbBits = 53"));
        subjects = Subject.all(settings);
    }

    @TestFactory
    Stream<DynamicTest> anyLengthAndContentGivesTheScalarBits() {
        return Subject.tests(subjects, subject -> {
            SplittableRandom random = new SplittableRandom(1);
            for (int length : LENGTHS) {
                for (double[] x : contents(subject.setting(), random, length)) {
                    ArrayJudge.check(subject, x);
                }
            }
        });
    }

    /** A shortcut taken for a whole chunk must notice one stranger, wherever it stands. */
    @TestFactory
    Stream<DynamicTest> oneStrangerAmongLikeInputsGivesTheScalarBits() {
        return Subject.tests(subjects, subject -> {
            Binary format = subject.setting().format();
            double[] strangers = {Double.NaN, Double.NEGATIVE_INFINITY, -0.0, -0x1p-140, 0x1.8p20, -0x1.4p120, 45};
            for (int exponent : new int[] {1, 40, format.maxExponent()}) {
                for (int place : new int[] {0, 37, 69}) {
                    for (double stranger : strangers) {
                        double[] x = HardInputs.random(format, place, 70, exponent, exponent)
                                .toArray();
                        x[place] = stranger;
                        ArrayJudge.check(subject, x);
                    }
                }
            }
        });
    }

    /** The ends of rows and the short reduction's limit are powers of two, and the greatest value overflows a wrong row. */
    @TestFactory
    Stream<DynamicTest> oneInputJustPastAShortcutGivesTheScalarBits() {
        return Subject.tests(subjects, subject -> {
            Binary format = subject.setting().format();
            double[] powers = IntStream.rangeClosed(-2, 64)
                    .mapToDouble(exponent -> Math.scalb(1.0, exponent))
                    .toArray();
            double greatest = format == Binary.DOUBLE ? Double.MAX_VALUE : Float.MAX_VALUE;
            double[] strangers = DoubleStream.concat(
                            HardInputs.withNeighbours(format, Arrays.stream(powers)),
                            DoubleStream.of(greatest, -greatest))
                    .toArray();
            for (int exponent : new int[] {1, 44}) {
                double[] x = HardInputs.random(format, exponent, 50, exponent, exponent)
                        .toArray();
                for (double stranger : strangers) {
                    x[37] = stranger;
                    ArrayJudge.check(subject, x);
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> rangeWritesItsOwnElementsOnly() {
        return forEachOperation((subject, operation) -> {
            Calls calls = subject.calls();
            double[] x = mixed(subject.setting(), 2600);
            Object[] whole = operation.byScalar(calls, x);
            for (int[] range : new int[][] {{0, 0}, {2600, 2600}, {5, 6}, {0, 9}, {3, 1030}, {1023, 2600}, {0, 2600}}) {
                // With a range the lengths may differ: these outputs end where it does, or just after.
                int length = Math.min(range[1] + 2, x.length);
                Object[] expected = operation.outputs(calls.format(), length, UNTOUCHED);
                Object[] actual = operation.outputs(calls.format(), length, UNTOUCHED);
                for (int output = 0; output < whole.length; output++) {
                    System.arraycopy(whole[output], range[0], expected[output], range[0], range[1] - range[0]);
                }
                Object input = calls.format().pack(x);
                operation.call(calls, input, actual, range);
                ArrayJudge.assertSameBits(subject, operation, Arrays.copyOf(x, length), expected, actual);
                assertTrue(Objects.deepEquals(calls.format().pack(x), input), operation + " changed its input");
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> anOutputMayBeTheInput() {
        return forEachOperation((subject, operation) -> {
            Calls calls = subject.calls();
            List<double[]> arrays = new ArrayList<>(contents(subject.setting(), new SplittableRandom(2), 1100));
            arrays.add(mixed(subject.setting(), 5));
            arrays.add(TrigInputs.hardToRound(subject.setting()));
            for (double[] x : arrays) {
                Object[] expected = operation.byScalar(calls, x);
                for (int shared = operation.firstFloatingOutput(); shared < expected.length; shared++) {
                    Object[] actual = operation.outputs(calls.format(), x.length, UNTOUCHED);
                    actual[shared] = calls.format().pack(x);
                    operation.call(calls, actual[shared], actual);
                    ArrayJudge.assertSameBits(subject, operation, x, expected, actual);
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> nullThrowsBeforeAnyWrite() {
        return forEachOperation((subject, operation) -> {
            for (int[] range : new int[][] {{}, {0, 1500}, {4, 4}}) {
                Object[] outputs = outputs(subject, operation, 1500);
                assertRefused(NullPointerException.class, subject, operation, null, outputs, range);
                for (int i = 0; i < outputs.length; i++) {
                    Object[] changed = replace(outputs, i, null);
                    assertRefused(NullPointerException.class, subject, operation, input(subject, 1500), changed, range);
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> badRangeThrowsBeforeAnyWrite() {
        return forEachOperation((subject, operation) -> {
            Class<IndexOutOfBoundsException> type = IndexOutOfBoundsException.class;
            Object x = input(subject, 1500);
            Object[] outputs = outputs(subject, operation, 1500);
            int[][] ranges = {{-1, 5}, {6, 5}, {0, 1501}, {1501, 1501}, {1, Integer.MIN_VALUE}, {1, Integer.MAX_VALUE}};
            for (int[] range : ranges) {
                assertRefused(type, subject, operation, x, outputs, range);
            }
            assertRefused(type, subject, operation, input(subject, 1499), outputs, 0, 1500);
            for (int i = 0; i < outputs.length; i++) {
                Object[] changed = replace(outputs, i, outputs(subject, operation, 1499)[i]);
                assertRefused(type, subject, operation, x, changed, 0, 1500);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> unequalLengthsThrowBeforeAnyWrite() {
        return forEachOperation((subject, operation) -> {
            Object[] outputs = outputs(subject, operation, 1500);
            for (int length : new int[] {1499, 1501}) {
                for (int i = 0; i < outputs.length; i++) {
                    Object[] changed = replace(outputs, i, outputs(subject, operation, length)[i]);
                    assertRefused(IllegalArgumentException.class, subject, operation, input(subject, 1500), changed);
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> oneArrayAsTwoOutputsThrowsBeforeAnyWrite() {
        return forEachOperation((subject, operation) -> {
            Object[] outputs = outputs(subject, operation, 20);
            int last = outputs.length - 1;
            if (last > 0) {
                Object[] twice = replace(outputs, last, outputs[last - 1]);
                assertRefused(IllegalArgumentException.class, subject, operation, input(subject, 20), twice);
                assertRefused(IllegalArgumentException.class, subject, operation, input(subject, 20), twice, 2, 9);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> threadsShareNoScratchMemory() {
        return forEachOperation((subject, operation) -> {
            Calls calls = subject.calls();
            contents(subject.setting(), new SplittableRandom(3), 1100).parallelStream()
                    .forEach(x -> {
                        Object[] expected = operation.byScalar(calls, x);
                        for (int round = 0; round < 5; round++) {
                            ArrayJudge.assertSameBits(subject, operation, x, expected, operation.byArray(calls, x));
                        }
                    });
        });
    }

    private static Stream<DynamicTest> forEachOperation(BiConsumer<Subject, Operation> test) {
        return Subject.tests(
                subjects,
                subject -> Operation.offeredBy(subject.calls()).forEach(operation -> test.accept(subject, operation)));
    }

    private static void assertRefused(
            Class<? extends RuntimeException> type,
            Subject subject,
            Operation operation,
            Object x,
            Object[] outputs,
            int... range) {
        String call = subject + ": " + operation + Arrays.toString(range);
        int before = Arrays.deepHashCode(new Object[] {x, outputs});
        assertThrows(type, () -> operation.call(subject.calls(), x, outputs, range), call);
        assertEquals(before, Arrays.deepHashCode(new Object[] {x, outputs}), call + " wrote before it threw");
    }

    /** Arrays that are all tiny, all small, all in one binade, all huge and mixed; then each with special values. */
    private static List<double[]> contents(Setting setting, SplittableRandom random, int length) {
        Binary format = setting.format();
        int top = format.maxExponent();
        int binade = random.nextInt(8, 64);
        int[][] exponents = {{format.tinyExponent(), -30}, {-4, 6}, {binade, binade}, {top / 2, top}, {-40, top}};
        double[] specials = {
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            0.0,
            -0.0,
            30,
            -90,
            180,
            -720,
            551.25,
            Math.scalb(3.0, format.tinyExponent()),
            -Math.scalb(1.0, format.minExponent() - 1)
        };
        List<double[]> arrays = new ArrayList<>();
        for (int[] range : exponents) {
            double[] x = HardInputs.random(format, random.nextLong(), length, range[0], range[1])
                    .toArray();
            arrays.add(x);
            arrays.add(Arrays.stream(x)
                    .map(value -> random.nextInt(12) == 0 ? specials[random.nextInt(specials.length)] : value)
                    .toArray());
        }
        return arrays;
    }

    private static double[] mixed(Setting setting, int length) {
        return HardInputs.random(setting.format(), length, length, -10, 100).toArray();
    }

    private static Object input(Subject subject, int length) {
        return subject.setting().format().pack(mixed(subject.setting(), length));
    }

    private static Object[] outputs(Subject subject, Operation operation, int length) {
        return operation.outputs(subject.setting().format(), length, UNTOUCHED);
    }

    private static Object[] replace(Object[] outputs, int index, Object replacement) {
        Object[] changed = outputs.clone();
        changed[index] = replacement;
        return changed;
    }
}
