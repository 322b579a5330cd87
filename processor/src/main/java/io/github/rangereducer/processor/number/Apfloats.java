package io.github.rangereducer.processor.number;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.apfloat.ApintMath;

/**
 * The only door to Apfloat. Its last digits are a little off and depend on what it computed before, so results are
 * correctly rounded here from many guard digits, which makes them functions of their arguments alone.
 */
public final class Apfloats {
    private static final int RADIX = 16;
    private static final int DIGIT_BITS = 4;

    /** Bits at the end of a result that are not trusted. Errors seen in Apfloat stay within its last digit or two. */
    private static final int DOUBTFUL_BITS = 96;

    static {
        // The defaults leave a shutdown hook, worker threads and temporary files in the compiler's JVM.
        ApfloatContext context = ApfloatContext.getGlobalContext();
        context.setCleanupAtExit(false);
        context.setNumberOfProcessors(1);
        context.setMemoryThreshold(Long.MAX_VALUE);
    }

    private Apfloats() {}

    /** Pi, rounded to this many significant bits. */
    public static Dyadic pi(int bits) {
        return rounded(bits, digits -> ApfloatMath.pi(digits, RADIX), value -> value.round(bits));
    }

    /** e^x, rounded to this many significant bits. x is a multiple of 2^-bits below 2^16 in magnitude. */
    public static Dyadic exp(Dyadic x, int bits) {
        if (x.isZero()) {
            return Dyadic.ONE;
        }
        // The relative precision of the result is the absolute precision of x.
        int wholeDigits = Math.floorDiv(x.log2Ufp(), DIGIT_BITS) + 1;
        return rounded(bits, digits -> ApfloatMath.exp(toApfloat(x, digits + wholeDigits)), value -> value.round(bits));
    }

    /** ln x, rounded to a multiple of 2^-bits. x is positive and has at most that many significant bits. */
    public static Dyadic ln(Dyadic x, int bits) {
        if (x.compareTo(Dyadic.ONE) == 0) {
            return Dyadic.ZERO;
        }
        return rounded(bits, digits -> ApfloatMath.log(toApfloat(x, digits)), value -> value.roundToMultiple(-bits));
    }

    /** The greatest integer whose power of this degree is at most the positive x. */
    public static synchronized BigInteger root(BigInteger x, int degree) {
        return toBigInteger(ApintMath.root(toApint(x), degree)[0]);
    }

    /** Ziv's strategy. It ends because the value is transcendental, and so is never a tie. */
    private static synchronized Dyadic rounded(int bits, IntFunction<Apfloat> toDigits, UnaryOperator<Dyadic> round) {
        for (int guard = 2 * DOUBTFUL_BITS; ; guard *= 2) {
            Apfloat result = toDigits.apply((bits + guard) / DIGIT_BITS);
            long fractionDigits = result.precision() - result.scale();
            Dyadic value = new Dyadic(
                    toBigInteger(ApfloatMath.scale(result, fractionDigits).truncate()),
                    Math.toIntExact(-fractionDigits * DIGIT_BITS));
            Dyadic doubt = Dyadic.powerOfTwo(Math.toIntExact(DOUBTFUL_BITS - fractionDigits * DIGIT_BITS));
            Dyadic low = round.apply(value.subtract(doubt));
            if (low.compareTo(round.apply(value.add(doubt))) == 0) {
                return low;
            }
        }
    }

    private static Apfloat toApfloat(Dyadic x, int digits) {
        Apint significand = toApint(x.significand().shiftLeft(Math.floorMod(x.exponent(), DIGIT_BITS)));
        return ApfloatMath.scale(significand.precision(digits), Math.floorDiv(x.exponent(), DIGIT_BITS));
    }

    // Hex text is much quicker in a cold JVM than Apfloat's own BigInteger conversions.

    private static Apint toApint(BigInteger x) {
        return new Apint(x.toString(RADIX), RADIX);
    }

    private static BigInteger toBigInteger(Apint x) {
        return new BigInteger(x.toString(true), RADIX);
    }
}
