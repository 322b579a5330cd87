package io.github.rangereducer.accuracy;

import java.util.Locale;

/** The largest error seen by any thread, and its input. */
final class Largest {
    private volatile double error;
    private double input = Double.NaN;

    void offer(double candidate, double x) {
        if (candidate > error) {
            synchronized (this) {
                if (candidate > error) {
                    error = candidate;
                    input = x;
                }
            }
        }
    }

    /** Takes in the result of a finished search. */
    void offer(Largest other) {
        offer(other.error, other.input);
    }

    double error() {
        return error;
    }

    synchronized String beside(double bound) {
        return power(error) + " at " + Double.toHexString(input) + ", bound " + power(bound);
    }

    synchronized String inUlps() {
        return String.format(Locale.ROOT, "%.4f ulp at %a", error, input);
    }

    private static String power(double value) {
        return String.format(Locale.ROOT, "2^%.2f", Math.log(value) / Math.log(2));
    }
}
