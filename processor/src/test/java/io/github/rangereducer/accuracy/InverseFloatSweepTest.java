package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.FloatInverseTrig;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.InverseFunction;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrueInverse;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** asin, acos and atan on a stride of the floats, and in the {@code exhaustive} profile on all of them. */
@Tag("broad")
class InverseFloatSweepTest {
    private static final int BLOCK = 1 << 16;

    /** A prime, so that the low bits of the significand take every pattern. */
    private static final int STRIDE = 2039;

    /** The JDK's value is within an ulp of a double. Further than this from a boundary, it settles a float. */
    private static final double TRUSTED = 0x1p-48;

    private static final List<Modulus> PERIODS = List.of(Modulus.TWO_PI, Modulus.DEGREES);
    private static final List<FloatInverseTrig> CLASSES = Generated.all(List.of(
                    Declaration.of("format = BINARY32", FloatInverseTrig.class),
                    Declaration.of("format = BINARY32, period = \"360\", fma = false", FloatInverseTrig.class)))
            .stream()
            .map(generated -> generated.as(FloatInverseTrig.class))
            .toList();

    @ParameterizedTest
    @EnumSource(names = {"ASIN", "ACOS", "ATAN"})
    void stridedFloats(InverseFunction function) {
        IntStream.rangeClosed(0, BLOCK / STRIDE).forEach(block -> check(function, block * BLOCK * STRIDE, STRIDE));
    }

    @ParameterizedTest
    @EnumSource(names = {"ASIN", "ACOS", "ATAN"})
    @Tag("exhaustive")
    void everyFloat(InverseFunction function) {
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, BLOCK).parallel().forEach(block -> {
            check(function, block * BLOCK, 1);
            int count = done.incrementAndGet();
            if (count % (BLOCK / 16) == 0) {
                System.out.println(function.methodName() + " is right on " + 16 * count / BLOCK + "/16 of the floats");
            }
        });
    }

    private static void check(InverseFunction function, int firstBits, int stride) {
        float[] x = new float[BLOCK];
        double[] radians = new double[BLOCK];
        for (int i = 0; i < BLOCK; i++) {
            x[i] = Float.intBitsToFloat(firstBits + i * stride);
            radians[i] = function.estimate(x[i]);
        }
        float[] out = new float[BLOCK];
        for (int which = 0; which < CLASSES.size(); which++) {
            FloatInverseTrig subject = CLASSES.get(which);
            Modulus period = PERIODS.get(which);
            double radian = period.value().toDouble() / (2 * Math.PI);
            switch (function) {
                case ASIN -> subject.asin(x, out);
                case ACOS -> subject.acos(x, out);
                default -> subject.atan(x, out);
            }
            for (int i = 0; i < BLOCK; i++) {
                float nearest = (float) (radians[i] * radian * (1 + TRUSTED));
                if (Float.compare(nearest, (float) (radians[i] * radian * (1 - TRUSTED))) != 0) {
                    nearest = (float) new TrueInverse(function, x[i]).nearest(period, Binary.FLOAT);
                }
                float alone = switch (function) {
                    case ASIN -> subject.asin(x[i]);
                    case ACOS -> subject.acos(x[i]);
                    default -> subject.atan(x[i]);
                };
                if (Float.compare(nearest, alone) != 0 || Float.compare(nearest, out[i]) != 0) {
                    String call = function.methodName() + "(" + Float.toHexString(x[i]) + ") with period " + period;
                    assertEquals(List.of(nearest, nearest), List.of(alone, out[i]), call);
                }
            }
        }
    }
}
