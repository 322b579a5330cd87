package io.github.rangereducer.examples;

import static io.github.rangereducer.examples.EarthRotation.J2000;
import static io.github.rangereducer.examples.EarthRotation.TURNS_AT_J2000;
import static io.github.rangereducer.examples.EarthRotation.TURNS_PER_DAY;

import io.github.rangereducer.examples.support.Subcommand;
import java.math.BigDecimal;
import java.math.MathContext;
import picocli.CommandLine.Command;

@Command(
        name = "rotation",
        description = "Finds the Earth rotation angle from a two-part Julian date, and from nanoseconds.")
final class RotationExample extends Subcommand {
    private static final String ROW = "%-34s %-22s %s";
    private static final double DAY = 2_457_506;
    private static final double FRACTION = 0.78937967712;
    private static final long NANOSECONDS = 851_428_800_123_456_789L;
    private static final double NANOSECONDS_PER_DAY = 86_400e9;

    @Override
    protected void run() {
        BigDecimal days = new BigDecimal(DAY - J2000).add(new BigDecimal(FRACTION));
        print(ROW, "Julian date " + (long) DAY + " + " + FRACTION, "turns", "error");
        row("fraction(day, rest)", EarthRotation.atJulianDate(DAY, FRACTION), days);
        row("day + rest first", usual((DAY + FRACTION) - J2000), days);

        days = BigDecimal.valueOf(NANOSECONDS).divide(new BigDecimal(NANOSECONDS_PER_DAY), new MathContext(50));
        print("%n" + ROW, NANOSECONDS + " ns after J2000", "turns", "error");
        row("fraction(nanoseconds)", EarthRotation.atNanoseconds(NANOSECONDS), days);
        row("nanoseconds / 86400e9 first", usual((double) NANOSECONDS / NANOSECONDS_PER_DAY), days);
    }

    private static double usual(double days) {
        return (TURNS_AT_J2000 + TURNS_PER_DAY * days) % 1;
    }

    private void row(String way, double turns, BigDecimal days) {
        BigDecimal exact = new BigDecimal("1.00273781191135448")
                .multiply(days)
                .add(new BigDecimal("0.7790572732640"))
                .remainder(BigDecimal.ONE);
        print(ROW, way, turns, new BigDecimal(turns).subtract(exact).abs().floatValue());
    }
}
