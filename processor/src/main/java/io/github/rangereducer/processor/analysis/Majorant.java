package io.github.rangereducer.processor.analysis;

/**
 * A bound that is a polynomial, with no negative coefficient, in three sizes: a residual Y, a table value S of at most
 * 1, and a low part L. It says how an error shrinks with them, which a single number cannot.
 *
 * <p>Powers past Y^3, S and L are folded back by using the variable's largest value.
 */
public final class Majorant {
    private static final int Y_POWERS = 4;
    private static final int S = Y_POWERS;
    private static final int L = 2 * S;
    private static final int TERMS = 2 * L;

    /** The largest values of Y and L. */
    public record Domain(double maxY, double maxLow) {
        public Majorant constant(double value) {
            return term(0, value);
        }

        public Majorant y() {
            return term(1, 1);
        }

        public Majorant s() {
            return term(S, 1);
        }

        public Majorant low() {
            return term(L, 1);
        }

        private Majorant term(int index, double coefficient) {
            Majorant term = new Majorant(this);
            term.coefficients[index] = coefficient;
            return term;
        }
    }

    private final Domain domain;

    /** The index is the power of Y, plus S and L where those are factors. */
    private final double[] coefficients = new double[TERMS];

    private Majorant(Domain domain) {
        this.domain = domain;
    }

    public Majorant plus(Majorant other) {
        Majorant sum = new Majorant(domain);
        for (int i = 0; i < TERMS; i++) {
            sum.coefficients[i] = Directed.addUp(coefficients[i], other.coefficients[i]);
        }
        return sum;
    }

    public Majorant times(double factor) {
        return times(domain.constant(factor));
    }

    public Majorant times(Majorant other) {
        Majorant product = new Majorant(domain);
        for (int i = 0; i < TERMS; i++) {
            for (int j = 0; j < TERMS && coefficients[i] != 0; j++) {
                if (other.coefficients[j] != 0) {
                    product.addProduct(i, j, Directed.multiplyUp(coefficients[i], other.coefficients[j]));
                }
            }
        }
        return product;
    }

    private void addProduct(int i, int j, double coefficient) {
        int power = i % Y_POWERS + j % Y_POWERS;
        int kept = Math.min(power, Y_POWERS - 1);
        double folded = timesMaxY(coefficient, power - kept);
        if ((i & j & L) != 0) {
            folded = Directed.multiplyUp(folded, domain.maxLow());
        }
        int index = kept + ((i | j) & (S | L));
        coefficients[index] = Directed.addUp(coefficients[index], folded);
    }

    /** The terms with neither S nor L, from Y^from up to Y^to, are at most this times Y^from. */
    public double byY(int from, int to) {
        return fold(0, from, to);
    }

    /** The terms with S and without L, from Y^from up to Y^to, are at most this times S * Y^from. */
    public double byS(int from, int to) {
        return fold(S, from, to);
    }

    /** The terms with L are at most this times L. */
    public double byLow() {
        return Directed.addUp(fold(L, 0, Y_POWERS - 1), fold(L + S, 0, Y_POWERS - 1));
    }

    private double fold(int offset, int from, int to) {
        double sum = 0;
        for (int power = from; power <= to; power++) {
            sum = Directed.addUp(sum, timesMaxY(coefficients[offset + power], power - from));
        }
        return sum;
    }

    private double timesMaxY(double value, int times) {
        return times == 0 ? value : timesMaxY(Directed.multiplyUp(value, domain.maxY()), times - 1);
    }
}
