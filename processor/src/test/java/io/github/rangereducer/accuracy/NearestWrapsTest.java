package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.Wrapping;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The wraps of generated classes are the nearest values, with FMA and without. */
class NearestWrapsTest {
    /** Periods at which a quick path starts or stops: a value of one format and not the other, whole or not. */
    private static final List<Modulus> BORDERLINE = List.of(
            Modulus.of("44100", 44_100),
            Modulus.of("3", 3),
            Modulus.of("0.75", 0.75),
            new Modulus("0.997", Series.ratio(997, 1000)),
            Modulus.of("2^24-1", 0x1p24 - 1),
            Modulus.of("2^24+1", 0x1p24 + 1),
            Modulus.of("0x1.921fb6p2", 0x1.921fb6p2),
            Modulus.of("0x1.999999999999ap-4", 0.1),
            Modulus.of("2-2^-52", 2 - 0x1p-52));

    private static final List<Modulus> LONG_BORDERLINE = List.of(
            Modulus.of("86400e9", 86400e9),
            Modulus.of("2^53-1", 0x1p53 - 1),
            new Modulus("2^53+1", BigFloat.of(0x1p53).plus(BigFloat.of(1))),
            new Modulus("2^63-25", BigFloat.of(0x1p63).minus(BigFloat.of(25))),
            Modulus.of("3*2^60", 0x3p60),
            new Modulus("1+2^-53", BigFloat.of(0x1p-53).plus(BigFloat.of(1))));

    @Test
    void ofAnIrrationalAWholeAndARationalPeriod() {
        check(Binary.DOUBLE, List.of(Modulus.TWO_PI, Modulus.DEGREES, Periods.TONE));
        check(Binary.FLOAT, List.of(Modulus.TWO_PI, Modulus.DEGREES));
    }

    @Tag("broad")
    @Test
    void ofFiftyPeriods() {
        List<Modulus> periods = Stream.of(Periods.MODERATE, Periods.EXTREME, BORDERLINE, LONG_BORDERLINE)
                .flatMap(List::stream)
                .toList();
        assertTrue(periods.size() >= 50);
        check(Binary.DOUBLE, periods);
    }

    /** {@link PeriodAccuracyTest} has more periods. */
    @Tag("broad")
    @Test
    void ofFloats() {
        check(Binary.FLOAT, BORDERLINE);
    }

    private static void check(Binary format, List<Modulus> periods) {
        Class<?> contract = format == Binary.DOUBLE ? Wrapping.class : FloatReducer.class;
        List<Declaration> declarations = new ArrayList<>();
        for (Modulus period : periods) {
            Setting setting = Setting.of(format).withPeriod(period);
            declarations.add(Declaration.of(setting.declaration().attributes(), contract));
            declarations.add(Declaration.of(setting.withoutFma().declaration().attributes(), contract));
        }
        List<Generated> classes = Generated.all(declarations);
        int ties = 0;
        int nearTies = 0;
        for (int i = 0; i < periods.size(); i++) {
            List<Generated> variants = classes.subList(2 * i, 2 * i + 2);
            NearestWrapsJudge judge = new NearestWrapsJudge(periods.get(i), format);
            if (format == Binary.DOUBLE) {
                judge.check(
                        variants.stream().map(each -> each.as(Wrapping.class)).toList());
            } else {
                judge.checkFloats(variants.stream()
                        .map(each -> each.as(FloatReducer.class))
                        .toList());
            }
            ties += judge.ties();
            nearTies += judge.nearTies();
        }
        assertTrue(ties > periods.size(), ties + " ties");
        assertTrue(format == Binary.FLOAT || nearTies > 10 * periods.size(), nearTies + " near ties");
    }
}
