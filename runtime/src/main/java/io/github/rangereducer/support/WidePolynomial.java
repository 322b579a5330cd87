package io.github.rangereducer.support;

/**
 * A phase modulo one turn, at the times m·2^exponent whose integer m has a given count of {@link Limbs}, here called
 * digits. As m is whole, a coefficient counts only modulo 1, as in Payne and Hanek's reduction. Each step of Horner's
 * rule drops as many limbs as m has.
 */
final class WidePolynomial {
    static final int MAX_DIGITS = 4;

    /** Holds every block at degree 16. */
    static final int MAX_LENGTH = start(17, MAX_DIGITS);

    /** Where {@link #evaluate} leaves the lift. Unless that is zero, the angle is under 2^-TINY_BITS turns. */
    static final int LIFT = WideTurns.LIMBS;

    private static final int TINY_BITS = 92;

    /** A row whose angles are all tiny holds them times 2 to this power, so that they keep their relative accuracy. */
    private final int lift;

    private final int degree;
    private final int digits;

    /** A block for each power from 0 up, which is its coefficient with the least limb first. */
    private final long[] blocks;

    WidePolynomial(ExactPhase phase, int exponent, int digits) {
        this.digits = digits;
        degree = phase.degree();
        lift = lift(phase, exponent + digits * Limbs.BITS);
        blocks = new long[start(degree + 1, digits)];
        for (int power = 1; power <= degree; power++) {
            int length = length(power, digits);
            long[] limbs = Limbs.split(phase.scaled(power, lift + exponent * power + length * Limbs.BITS), length);
            System.arraycopy(limbs, 0, blocks, start(power, digits), length);
        }
    }

    /** For times of at most 2^topBit. It leaves each of up to 16 terms under 2^-7. */
    private static int lift(ExactPhase phase, int topBit) {
        int largest = Integer.MIN_VALUE;
        for (int power = 1; power <= phase.degree(); power++) {
            if (phase.coefficient(power).signum() != 0) {
                largest = Math.max(largest, phase.coefficient(power).roughExponent() + 1 + power * topBit);
            }
        }
        return phase.degree() > 0 && largest + 4 <= -TINY_BITS ? -7 - largest : 0;
    }

    private static int length(int power, int digits) {
        return WideTurns.LIMBS + (power + 1) * digits;
    }

    private static int start(int power, int digits) {
        return power * WideTurns.LIMBS + power * (power + 1) / 2 * digits;
    }

    /**
     * Leaves the angle as {@link WideTurns} takes it, carried, at the start of the scratch. Each block is cut short
     * once, and |m| ≤ 2^(61·digits) carries that error to under 1.01 units of the angle: under 18 in all.
     *
     * @param scratch has m from {@link #MAX_LENGTH} on, with its least digit first and a sign in its last
     */
    void evaluate(long[] scratch) {
        System.arraycopy(blocks, 0, scratch, 0, blocks.length);
        for (int power = degree; power >= 1; power--) {
            int factor = start(power, digits) + digits;
            int sum = start(power - 1, digits);
            int length = length(power - 1, digits);
            for (int place = 0; place < digits; place++) {
                addProduct(scratch, sum + place, factor, length - place, scratch[MAX_LENGTH + place]);
            }
        }
        long a0 = scratch[digits + 3];
        long a1 = scratch[digits + 2];
        long a2 = scratch[digits + 1];
        scratch[3] = scratch[digits];
        scratch[2] = a2;
        scratch[1] = a1;
        scratch[0] = a0;
        scratch[LIFT] = lift;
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
