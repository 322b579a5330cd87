package io.github.rangereducer.examples;

import io.github.rangereducer.RangeReducer;

/** The Earth rotation angle of IAU 2000, in turns: 0.7790572732640 at J2000, and 1.00273781191135448 more each day. */
final class EarthRotation {
    /** Noon on 1 January 2000, as a Julian date. */
    static final double J2000 = 2_451_545;

    static final double TURNS_AT_J2000 = 0.7790572732640;

    @SuppressWarnings("FloatingPointLiteralPrecision") // As it is published.
    static final double TURNS_PER_DAY = 1.00273781191135448;

    private EarthRotation() {}

    @RangeReducer(period = "1/1.00273781191135448")
    interface InDays {
        double fraction(double hi, double lo);
    }

    @RangeReducer(period = "86400e9/1.00273781191135448")
    interface InNanoseconds {
        double fraction(long x);
    }

    /** At a Julian date of UT1 in two parts. The first is a whole or a half day, so taking J2000 from it is exact. */
    static double atJulianDate(double day, double rest) {
        return sinceJ2000(EarthRotation_InDaysImpl.INSTANCE.fraction(day - J2000, rest));
    }

    /** At so many nanoseconds of UT1 after J2000. */
    static double atNanoseconds(long nanoseconds) {
        return sinceJ2000(EarthRotation_InNanosecondsImpl.INSTANCE.fraction(nanoseconds));
    }

    private static double sinceJ2000(double turns) {
        return (TURNS_AT_J2000 + turns) % 1;
    }
}
