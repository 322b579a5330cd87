package io.github.rangereducer.support;

/** Keeps integers from being rounded or cut short. */
public final class Longs {
    private Longs() {}

    /**
     * Converts an integer exactly.
     *
     * @param x any value
     * @return the {@code double} that equals x
     * @throws ArithmeticException if there is none
     */
    public static double toDouble(long x) {
        double converted = (double) x;
        if ((long) converted != x || x == Long.MAX_VALUE) {
            throw new ArithmeticException(
                    "no double equals " + x + ". Cast it to double if it may be rounded. To take it"
                            + " exactly, extend WideReducer or WideTrig, declare the method for a long,"
                            + " or generate with --wide.");
        }
        return converted;
    }

    /**
     * Converts an integer exactly.
     *
     * @param x any value
     * @return the {@code float} that equals x
     * @throws ArithmeticException if there is none
     */
    public static float toFloat(long x) {
        float converted = (float) x;
        if ((long) converted != x || x == Long.MAX_VALUE) {
            throw new ArithmeticException("no float equals " + x + ". Cast it to float if it may be rounded. To take it"
                    + " exactly, use the format BINARY64 and its wide forms.");
        }
        return converted;
    }

    /**
     * Returns what a sum loses if it overflows.
     *
     * @param a any value
     * @param b any value
     * @return the true sum less {@code a + b}: zero, or 2<sup>64</sup> with the sign of a and b
     */
    public static double carry(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) >= 0 ? 0 : a < 0 ? -0x1p64 : 0x1p64;
    }

    /**
     * Stands for a count of steps that cannot be given.
     *
     * @param x the value that was to be divided
     * @param limit the size that it must stay below
     * @return never
     * @throws ArithmeticException always
     */
    @SuppressWarnings("DoNotCallSuggester") // Generated code calls it where an expression must throw.
    public static long tooManySteps(double x, double limit) {
        throw new ArithmeticException("cannot divide " + x + ": its size must be below " + limit);
    }
}
