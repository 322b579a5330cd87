package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "bearing", description = "Gives the distance and the bearing between two places, on a spherical Earth.")
final class BearingExample extends Subcommand {
    /** With the Earth's mean radius. */
    private static final double KILOMETRES_PER_DEGREE = 6371.0088 * Math.PI / 180;

    @Parameters(
            paramLabel = "DEGREES",
            parameterConsumer = Numbers.class,
            description = "The latitude and longitude of the start, and then of the goal. North and east are positive.")
    double[] places = {51.47, -0.4543, 40.6413, -73.7781};

    @Override
    protected void run() {
        require(places.length == 4, "Give four numbers: a latitude and a longitude for each of two places.");
        for (int i = 0; i < places.length; i += 2) {
            require(Math.abs(places[i]) <= 90, "%s is out of range. A latitude is from -90 to 90.", places[i]);
            require(Double.isFinite(places[i + 1]), "%s is out of range. A longitude is finite.", places[i + 1]);
        }
        Route route = Route.between(places[0], places[1], places[2], places[3]);
        print("Distance: %.3f km", route.arc() * KILOMETRES_PER_DEGREE);
        print("Arc:      %s degrees", route.arc());
        if (route.arc() == 0 || route.arc() == 180) {
            print("Bearing:  any, since the places are the same or opposite");
        } else {
            print("Bearing:  %s degrees", route.bearing());
        }
    }
}
