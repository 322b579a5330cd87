package io.github.rangereducer.oracle;

/**
 * The exact value of a finite argument of any kind.
 *
 * @param sign has the value's sign, even if that is zero
 */
public record Argument(BigFloat exact, double sign) {
    public static Argument of(double x) {
        return new Argument(BigFloat.of(x), x);
    }

    public static Argument of(long x) {
        return new Argument(BigFloat.of(x), Long.signum(x));
    }

    public static Argument of(double hi, double lo) {
        return new Argument(BigFloat.of(hi).plus(BigFloat.of(lo)), hi + lo);
    }

    public static Argument of(long whole, double rest) {
        BigFloat sum = BigFloat.of(whole).plus(BigFloat.of(rest));
        return new Argument(sum, sum.signum());
    }

    public static Argument of(long a, long b) {
        BigFloat sum = BigFloat.of(a).plus(BigFloat.of(b));
        return new Argument(sum, sum.signum());
    }

    public boolean isDouble() {
        double rounded = exact.toDouble();
        return Double.isFinite(rounded) && exact.minus(BigFloat.of(rounded)).signum() == 0;
    }
}
