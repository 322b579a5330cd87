package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.DoubleInverseTrig;
import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.FloatInverseTrig;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.InverseCase;
import io.github.rangereducer.oracle.InverseInputs;
import io.github.rangereducer.oracle.InverseJudge;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The inverse functions of generated classes, scalar and array, against the oracle and the reference data. */
class InverseAccuracyTest {
    /** A twelfth of each is half-way between two values of its format, and so are a sixth and a third. */
    private static final Modulus TWELFTHS_TIE = tie(12, Binary.DOUBLE, 1);

    private static final Modulus FLOAT_TWELFTHS_TIE = tie(12, Binary.FLOAT, 3);

    private record Variant(Modulus period, Binary format, String attributes) {
        Class<?> type() {
            return format == Binary.DOUBLE ? DoubleInverseTrig.class : FloatInverseTrig.class;
        }

        Declaration declaration() {
            String ofFormat = format == Binary.DOUBLE ? "" : ", format = BINARY32";
            return Declaration.of("period = \"" + period.text() + "\"" + ofFormat + attributes, type());
        }

        InverseJudge judge(Generated generated) {
            return new InverseJudge(generated.as(type()), type(), format);
        }
    }

    /** Made once, for the tests that need only a few classes. */
    private static final class Usual {
        static final List<Variant> VARIANTS = List.of(
                new Variant(Modulus.TWO_PI, Binary.DOUBLE, ""),
                new Variant(Periods.HALF_TURNS, Binary.DOUBLE, ", fma = false"),
                new Variant(Modulus.DEGREES, Binary.DOUBLE, ", rounding = FAITHFUL"),
                new Variant(tie(8, Binary.DOUBLE, 3), Binary.DOUBLE, ""),
                new Variant(FLOAT_TWELFTHS_TIE, Binary.FLOAT, ""));
        static final List<Generated> CLASSES = generate(VARIANTS);

        static DoubleInverseTrig ofDoubles(int index) {
            return CLASSES.get(index).as(DoubleInverseTrig.class);
        }
    }

    @TestFactory
    Stream<DynamicTest> usualClasses() {
        return tests(Usual.VARIANTS, Usual.CLASSES, 200);
    }

    @TestFactory
    @Tag("broad")
    Stream<DynamicTest> periodsOfEveryKind() {
        List<Modulus> periods = new ArrayList<>(Periods.EXTREME);
        periods.addAll(Periods.MODERATE.subList(0, 12));
        periods.addAll(List.of(TWELFTHS_TIE, tie(8, Binary.DOUBLE, 1)));
        List<Variant> variants = new ArrayList<>();
        for (Modulus period : periods) {
            variants.add(new Variant(period, Binary.DOUBLE, variants.size() % 3 == 0 ? ", fma = false" : ""));
        }
        for (Modulus period : List.of(Modulus.TWO_PI, Modulus.DEGREES, Periods.FOUR_PI, tie(8, Binary.FLOAT, 1))) {
            variants.add(new Variant(period, Binary.FLOAT, variants.size() % 2 == 0 ? ", fma = false" : ""));
        }
        return tests(variants, generate(variants), 400);
    }

    @Test
    void referenceData() {
        Usual.VARIANTS.get(0).judge(Usual.CLASSES.get(0)).check(InverseCase.inRadians());
        Usual.VARIANTS.get(1).judge(Usual.CLASSES.get(1)).check(InverseCase.inHalfTurns());
    }

    @Test
    void familiarValues() {
        DoubleInverseTrig degrees = Usual.ofDoubles(2);
        assertEquals(30, degrees.asin(0.5));
        assertEquals(60, degrees.acos(0.5));
        assertEquals(36.86989764584402, degrees.atan2(3, 4));
        assertEquals(-180, degrees.atan2(-0.0, -1));
        assertEquals(Double.NaN, degrees.asin(1.5));
        assertEquals(0x1.9021897ae0934p+0, Usual.ofDoubles(0).atan(0x1.00e99e0bbf8d4p+7));
    }

    @Test
    void badArraysAreRefusedBeforeAnythingIsWritten() {
        DoubleInverseTrig radians = Usual.ofDoubles(0);
        double[] whole = new double[100];
        double[] shorter = new double[99];
        double[] out = IntStream.range(1, 101).asDoubleStream().toArray();
        double[] before = out.clone();
        assertThrows(IllegalArgumentException.class, () -> radians.atan2(shorter, whole, out));
        assertThrows(IllegalArgumentException.class, () -> radians.atan2(whole, shorter, out));
        assertThrows(IllegalArgumentException.class, () -> radians.asin(shorter, out));
        assertThrows(IndexOutOfBoundsException.class, () -> radians.atan2(whole, shorter, out, 0, 100));
        assertThrows(IndexOutOfBoundsException.class, () -> radians.atan2(shorter, whole, out, 0, 100));
        assertThrows(NullPointerException.class, () -> radians.atan2(whole, null, out));
        assertArrayEquals(before, out);
    }

    @Test
    void theCertificateBoundsTheFastPath() {
        Certificate certificate = Usual.CLASSES.get(0).as(DoubleReducer.class).certificate();
        assertTrue(certificate.fastInverseError() > 0x1p-70 && certificate.fastInverseError() < 0x1p-60);
    }

    /** So many times a value that is an odd number of half ulps above 256. */
    private static Modulus tie(int parts, Binary format, int halfUlps) {
        int power = 8 - format.precision();
        BigFloat part = BigFloat.of(256).plus(BigFloat.of(halfUlps).shift(power));
        return new Modulus(parts + "*(256+" + halfUlps + "*2^" + power + ")", part.times(BigFloat.of(parts)));
    }

    private static List<Generated> generate(List<Variant> variants) {
        return Generated.all(variants.stream().map(Variant::declaration).toList());
    }

    private static Stream<DynamicTest> tests(List<Variant> variants, List<Generated> classes, int count) {
        return IntStream.range(0, variants.size()).mapToObj(i -> {
            Variant variant = variants.get(i);
            return DynamicTest.dynamicTest(
                    classes.get(i).toString(),
                    () -> variant.judge(classes.get(i))
                            .check(InverseInputs.cases(variant.period(), variant.format(), count)));
        });
    }
}
