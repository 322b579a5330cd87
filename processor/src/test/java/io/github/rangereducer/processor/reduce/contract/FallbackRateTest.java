package io.github.rangereducer.processor.reduce.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** How often the default class's rounding test sends a random input to the accurate path. */
class FallbackRateTest {
    private static final int COUNT = 1_000_000;

    @Test
    void isUnderOneInAThousand() {
        DoubleTrig trig = withoutAccuratePath();
        SplittableRandom random = new SplittableRandom(5);
        Map<String, double[]> ranges = new TreeMap<>(Map.of(
                "within pi", random.doubles(COUNT, -Math.PI, Math.PI).toArray(),
                "within 100", random.doubles(COUNT, -100, 100).toArray(),
                "near the short reduction's limit",
                        random.doubles(COUNT, 0x1p31, 0x1p32).toArray(),
                "huge",
                        random.doubles(COUNT, 1, 2)
                                .map(x -> Math.scalb(x, random.nextInt(500, 1001)))
                                .toArray()));
        Map<String, DoubleUnaryOperator> functions =
                new TreeMap<>(Map.of("sin", trig::sin, "cos", trig::cos, "tan", trig::tan));
        functions.forEach((function, operator) -> ranges.forEach((range, inputs) -> {
            long failed =
                    DoubleStream.of(inputs).map(operator).filter(Double::isNaN).count();
            String figure = String.format(
                    Locale.ROOT, "%s, %s: %d in %d take the accurate path", function, range, failed, COUNT);
            System.out.println(figure);
            assertTrue(failed > 0 && failed < COUNT / 1000, figure);
        }));
    }

    /** The generated class, edited to answer NaN where it would take the accurate path. */
    private static DoubleTrig withoutAccuratePath() {
        Generated generated = Generated.of("", DoubleTrig.class);
        String edited = generated.source().replaceAll("Exact\\.ACCURATE_TRIG\\.\\w+\\(x\\)", "Double.NaN");
        List<Source> sources = List.of(
                Declaration.of("", DoubleTrig.class).source("Reducer0"), new Source(generated.className(), edited));
        return Javac.compile(List.of(), List.of(), sources).instance(generated.className(), DoubleTrig.class);
    }
}
