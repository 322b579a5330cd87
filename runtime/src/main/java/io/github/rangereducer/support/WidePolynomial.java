package io.github.rangereducer.support;

/**
 * A phase times 2^lift modulo one turn, at the times m·2^exponent whose integer m has a given count of {@link Limbs},
 * here called digits. As m is whole, a coefficient counts only modulo 1, as in Payne and Hanek's reduction. Each step
 * of Horner's rule drops as many limbs as m has.
 */
final class WidePolynomial {
    static final int MAX_DIGITS = 4;

    private static final int LIMBS = 2;

    /** Holds every block at degree 16. */
    static final int MAX_LENGTH = start(17, MAX_DIGITS);

    private final int degree;
    private final int digits;

    /** A block for each power from 0 up, which is its coefficient with the least limb first. */
    private final long[] blocks;

    WidePolynomial(ExactPhase phase, int exponent, int digits, int lift) {
        this.digits = digits;
        degree = phase.degree();
        blocks = new long[start(degree + 1, digits)];
        for (int power = 1; power <= degree; power++) {
            int length = length(power, digits);
            long[] limbs = Limbs.split(phase.scaled(power, lift + exponent * power + length * Limbs.BITS), length);
            System.arraycopy(limbs, 0, blocks, start(power, digits), length);
        }
    }

    private static int length(int power, int digits) {
        return LIMBS + (power + 1) * digits;
    }

    private static int start(int power, int digits) {
        return power * LIMBS + power * (power + 1) / 2 * digits;
    }

    /**
     * Puts a coarse and a fine {@linkplain PhaseWords word} side by side. Each block is cut short once, and |m| ≤
     * 2^(61·digits) carries that error to under 1.01 units of the angle's last limb: under 18 in all. So the fine word
     * is off by under 18/4 units, and 1 from its floor.
     *
     * @param scratch has m from {@link #MAX_LENGTH} on, with its least digit first and a sign in its last
     */
    void evaluate(long[] scratch, long[] out, int at) {
        System.arraycopy(blocks, 0, scratch, 0, blocks.length);
        for (int power = degree; power >= 1; power--) {
            int factor = start(power, digits) + digits;
            int sum = start(power - 1, digits);
            int length = length(power - 1, digits);
            for (int place = 0; place < digits; place++) {
                addProduct(scratch, sum + place, factor, length - place, scratch[MAX_LENGTH + place]);
            }
        }
        int spare = Long.SIZE - Limbs.BITS;
        out[at] = (scratch[digits + 1] << spare) | (scratch[digits] >>> (Limbs.BITS - spare));
        spare += PhaseWords.STEP;
        out[at + 1] = (scratch[digits + 1] << spare) | (scratch[digits] >>> (Limbs.BITS - spare));
    }

    private static void addProduct(long[] limbs, int sum, int factor, int length, long digit) {
        long carry = 0;
        for (int i = 0; i < length; i++) {
            long column = limbs[sum + i] + Limbs.productLow(limbs[factor + i], digit) + carry;
            carry = Limbs.productHigh(limbs[factor + i], digit) + Limbs.carry(column);
            limbs[sum + i] = column & Limbs.MASK;
        }
    }
}
