package io.github.rangereducer.accuracy;

import io.github.rangereducer.testing.Modulus;
import io.github.rangereducer.testing.Series;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** The annotations whose classes the guard judges. It shares a package with the first release's judges. */
@NullMarked
final class GuardedReducers {
    private static final Setting DOUBLES = Setting.DOUBLES;
    private static final Setting FLOATS = Setting.FLOATS;
    private static final Setting DEGREES = DOUBLES.withPeriod(Modulus.DEGREES);
    private static final Setting FLOAT_DEGREES = FLOATS.withPeriod(Modulus.DEGREES);

    static final List<Setting> SETTINGS = List.of(
            DOUBLES.withTrig(),
            DOUBLES.withTrig().withoutFma().faithful(),
            DOUBLES.withTrig().withN(9).with("fmaFallback = true"),
            DOUBLES.withTrig().withThreeLimbs(),
            DOUBLES.withTrig().with("m = 32", "layout = NORMALIZED").faithful(),
            DOUBLES.withoutFma(),
            DOUBLES.withN(0).with("m = 1"),
            DOUBLES.withN(1).with("limbBits = 53"),
            DOUBLES.withN(15).with("m = 8"),
            DOUBLES.withN(30),
            DOUBLES.with("m = 32"),
            DOUBLES.withThreeLimbs().withoutFma(),
            DOUBLES.with("budget = FAST_PATH", "fmaFallback = true"),
            DEGREES.withTrig(),
            DEGREES.withTrig().withN(6).faithful().with("fmaFallback = true"),
            DOUBLES.withPeriod(Periods.TONE).withTrig().withoutFma(),
            DOUBLES.withPeriod(Periods.LN_2).withTrig().withN(8),
            DOUBLES.withPeriod(Periods.TURN).withN(1),
            DOUBLES.withPeriod(Periods.SQRT_2).withN(3).with("layout = CENTERED"),
            DOUBLES.withPeriod(Periods.ROUNDED_TWO_PI).withoutFma(),
            DOUBLES.withPeriod(Periods.ZERO_RUN),
            DOUBLES.withPeriod(Modulus.of("1e18", 1e18)).withThreeLimbs(),
            DOUBLES.withPeriod(new Modulus("1e-18", Series.ratio(1, 1e18))),
            FLOATS.withTrig(),
            FLOATS.withTrig().withoutFma().faithful(),
            FLOATS.withTrig().withN(5).with("limbs = 2"),
            FLOATS.withN(0).with("m = 1"),
            FLOATS.withN(1).with("m = 16", "layout = NORMALIZED"),
            FLOATS.withN(11).withoutFma(),
            FLOATS.withThreeLimbs(),
            FLOAT_DEGREES.withTrig().with("fmaFallback = true"),
            FLOAT_DEGREES.withTrig().withN(2).faithful(),
            FLOATS.withPeriod(Periods.LN_2).withTrig().withoutFma(),
            FLOATS.withPeriod(Periods.TONE).with("limbs = 2").withoutFma(),
            FLOATS.withPeriod(Modulus.of("1e6", 1e6)));

    private GuardedReducers() {}

    /** Writes an interface for each setting under the folder {@code args[0]}. */
    public static void main(String[] args) throws IOException {
        for (Setting setting : SETTINGS) {
            Source source = source(setting);
            Path file = Path.of(args[0], source.name().replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            Files.writeString(file, source.text());
        }
    }

    static String className(Setting setting) {
        return source(setting).name() + "Impl";
    }

    private static Source source(Setting setting) {
        return setting.declaration().source("Reducer" + SETTINGS.indexOf(setting));
    }
}
