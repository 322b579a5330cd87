package io.github.rangereducer.examples;

import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.library.Periods;

/**
 * The shortest way between two places on a sphere, in degrees throughout.
 *
 * @param arc its length, as an angle at the centre
 * @param bearing its direction at the start, clockwise from north
 */
record Route(double arc, double bearing) {
    private static final Periodic DEGREES = Periods.degrees();

    static Route between(double fromLatitude, double fromLongitude, double toLatitude, double toLongitude) {
        DoubleSinCos from = DEGREES.sinCos(fromLatitude);
        DoubleSinCos to = DEGREES.sinCos(toLatitude);
        DoubleSinCos apart = DEGREES.sinCos(toLongitude, -fromLongitude);
        // The goal, as seen from the start.
        double east = to.cos() * apart.sin();
        double north = from.cos() * to.sin() - from.sin() * to.cos() * apart.cos();
        double up = from.sin() * to.sin() + from.cos() * to.cos() * apart.cos();
        return new Route(DEGREES.atan2(Math.hypot(east, north), up), DEGREES.mod(DEGREES.atan2(east, north)));
    }
}
