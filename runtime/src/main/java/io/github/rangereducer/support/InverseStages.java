package io.github.rangereducer.support;

/**
 * The stages of the inverse functions for one period, cheapest first. An <i>hour</i> is 1/24 turn, and every rational
 * angle that they meet is a whole number of those.
 */
final class InverseStages {
    private static final int HALF_TURN = 12;

    private final NewtonStage newton;
    private final ArcsineStage arcsine;
    private final double[] doubleHours = new double[HALF_TURN + 1];
    private final double[] floatHours = new double[HALF_TURN + 1];

    InverseStages(ExactPeriod period) {
        newton = new NewtonStage(period);
        arcsine = new ArcsineStage(period);
        for (int hours = 1; hours <= HALF_TURN; hours++) {
            doubleHours[hours] = arcsine.ofHours(hours, ResultFormat.BINARY64);
            floatHours[hours] = arcsine.ofHours(hours, ResultFormat.BINARY32);
        }
    }

    /** Rounds an angle of up to half a turn. */
    double ofHours(int hours, ResultFormat format) {
        return decided(format == ResultFormat.BINARY64 ? doubleHours[hours] : floatHours[hours]);
    }

    /** Rounds quarters·π/2 + multiple·φ, which is positive and at most π. The multiple is ±1 or ±2. */
    double evaluate(int quarters, int multiple, AngleEquation equation, double a, double b, ResultFormat format) {
        double result = newton.evaluate(quarters, multiple, equation, a, b, format);
        return Double.isNaN(result)
                ? decided(arcsine.evaluate(quarters, multiple, equation.squaredSine(a, b), format))
                : result;
    }

    private static double decided(double result) {
        if (Double.isNaN(result)) {
            throw new ArithmeticException("cannot round an angle: it is too close to a rounding boundary for the"
                    + " stored bits of the period to decide; use a period that is not tuned to this input");
        }
        return result;
    }
}
