package io.github.rangereducer.processor.number;

/** Polynomials on [-1, 1] as sums of Chebyshev polynomials, each of which is at most 1 in size there. */
public final class Chebyshev {
    private Chebyshev() {}

    /** The Chebyshev coefficients of a polynomial that is given by its ordinary ones, lowest first. */
    public static double[] of(double[] coefficients) {
        double[] sum = new double[coefficients.length + 1];
        for (int degree = coefficients.length - 1; degree >= 0; degree--) {
            // Horner's rule, with t * T(0) = T(1) and t * T(j) = (T(j-1) + T(j+1)) / 2.
            double[] next = new double[sum.length];
            next[0] = coefficients[degree];
            next[1] = sum[0];
            for (int j = 1; j < coefficients.length; j++) {
                next[j - 1] += sum[j] / 2;
                next[j + 1] += sum[j] / 2;
            }
            sum = next;
        }
        return sum;
    }

    /** Bounds a polynomial of degree under 64, whose coefficients may each be off by 2^-44 of themselves. */
    public static double bound(double[] coefficients) {
        double sum = 0;
        for (double coefficient : of(coefficients)) {
            sum += Math.abs(coefficient);
        }
        // Multiplying by t does not raise the sum of the sizes, so each of the under 2^8 roundings on a coefficient's
        // way adds at most 2^-53 of the sum of the ordinary coefficients' sizes, or underflows.
        double total = 0;
        for (double coefficient : coefficients) {
            total += Math.abs(coefficient);
        }
        return sum + total * 0x1p-42 + 0x1p-1050;
    }
}
