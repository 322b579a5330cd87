package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.FloatSinCos;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.testing.BigFloat;
import io.github.rangereducer.testing.Binary;
import io.github.rangereducer.testing.Generated;
import io.github.rangereducer.testing.Modulus;
import io.github.rangereducer.testing.TrigFunction;
import io.github.rangereducer.testing.TrueTrig;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongSupplier;

/** Holds every method of a long or a pair to its promises. */
final class WideJudge {
    private final Setting setting;
    private final Modulus period;
    private final Generated generated;

    WideJudge(Setting setting, Generated generated) {
        this.setting = setting;
        this.period = setting.period();
        this.generated = generated;
    }

    /** The results of the wraps that return a double. */
    private record Wraps(double remainder, double centeredMod, double mod, double fraction) {}

    void checkLongs(long[] inputs) {
        for (long x : inputs) {
            WideValue value = WideValue.of(period, x);
            String at = setting + " at " + x + "L";
            if (setting.format() == Binary.FLOAT) {
                WideFloatTrig trig = generated.as(WideFloatTrig.class);
                FloatSinCos both = trig.sinCos(x);
                checkTrig(at, value, trig.sin(x), trig.cos(x), trig.tan(x), new DoubleSinCos(both.sin(), both.cos()));
                continue;
            }
            if (setting.hasTrig()) {
                WideTrig trig = generated.as(WideTrig.class);
                checkTrig(at, value, trig.sin(x), trig.cos(x), trig.tan(x), trig.sinCos(x));
            }
            WideReducer reducer = generated.as(WideReducer.class);
            checkReductions(at, value, reducer.reduce(x), reducer.reduceInSteps(x));
            Wraps wraps = new Wraps(reducer.remainder(x), reducer.centeredMod(x), reducer.mod(x), reducer.fraction(x));
            checkWraps(at, value, wraps, () -> reducer.quotient(x));
            assertEquals(wraps((double) (x >> 20) * 0x1p20, (double) (x & 0xfffff)), wraps, at);
        }
    }

    void checkPairs(List<WideInputs.Parts> inputs) {
        WideReducer reducer = generated.as(WideReducer.class);
        for (WideInputs.Parts parts : inputs) {
            double hi = parts.hi();
            double lo = parts.lo();
            WideValue value = WideValue.of(period, hi, lo);
            String at = setting + " at " + Double.toHexString(hi) + ", " + Double.toHexString(lo);
            if (setting.hasTrig()) {
                WideTrig trig = generated.as(WideTrig.class);
                checkTrig(at, value, trig.sin(hi, lo), trig.cos(hi, lo), trig.tan(hi, lo), trig.sinCos(hi, lo));
            }
            checkReductions(at, value, reducer.reduce(hi, lo), reducer.reduceInSteps(hi, lo));
            checkWraps(at, value, wraps(hi, lo), () -> reducer.quotient(hi, lo));
            double x = hi + lo;
            if (Double.isFinite(x) && value.exact().minus(BigFloat.of(x)).signum() == 0) {
                Wraps wraps =
                        new Wraps(reducer.remainder(x), reducer.centeredMod(x), reducer.mod(x), reducer.fraction(x));
                assertEquals(wraps(hi, lo), wraps, at);
                checkQuotient(at, value, () -> reducer.quotient(x));
            }
        }
    }

    private Wraps wraps(double hi, double lo) {
        WideReducer reducer = generated.as(WideReducer.class);
        return new Wraps(
                reducer.remainder(hi, lo), reducer.centeredMod(hi, lo), reducer.mod(hi, lo), reducer.fraction(hi, lo));
    }

    private void checkTrig(String at, WideValue value, double sin, double cos, double tan, DoubleSinCos both) {
        TrueTrig truth = new TrueTrig(value.turns(), value.sign());
        checkTrig(at, truth, TrigFunction.SIN, sin);
        checkTrig(at, truth, TrigFunction.COS, cos);
        checkTrig(at, truth, TrigFunction.TAN, tan);
        assertEquals(new DoubleSinCos(sin, cos), both, at);
    }

    private void checkTrig(String at, TrueTrig truth, TrigFunction function, double result) {
        double nearest = truth.nearest(function, setting.format());
        if (setting.isFaithful() && !truth.onAxis() && result != nearest) {
            requireNear(function + at, truth.value(function), result);
        } else {
            assertEquals(nearest, result, function + at);
        }
    }

    private void checkReductions(String at, WideValue value, DoubleReduction inUnits, DoubleReduction inSteps) {
        Certificate certificate = generated.as(WideReducer.class).certificate();
        int stepBits = setting.n() + 1;
        assertEquals(inSteps.k(), inUnits.k(), at);
        assertEquals(0, inSteps.k() >>> stepBits, at);
        BigFloat turnsLeft = value.turns().minus(BigFloat.of(inSteps.k()).shift(-stepBits));
        // With two steps to a period, the residual may be a little over a quarter turn, but never a half.
        BigFloat residual = turnsLeft.centered(0).shift(stepBits);
        requireWithin("the residual" + at, residual, BigFloat.ZERO, certificate.maxResidual());
        requireWithin("reduceInSteps" + at, residual, sum(inSteps), certificate.wideStepError());
        BigFloat length = residual.shift(-stepBits).times(period.value());
        requireWithin("reduce" + at, length, sum(inUnits), certificate.wideAbsoluteError());
        if (residual.signum() == 0) {
            assertEquals(new DoubleReduction(inSteps.k(), 0, 0), inSteps, at);
            assertEquals(inSteps, inUnits, at);
        }
    }

    private static BigFloat sum(DoubleReduction reduction) {
        return BigFloat.of(reduction.hi()).plus(BigFloat.of(reduction.lo()));
    }

    /** The oracle's own error is allowed for, since some bounds are zero. */
    private static void requireWithin(String what, BigFloat truth, BigFloat result, double bound) {
        BigFloat error = result.minus(truth).abs();
        BigFloat allowed = BigFloat.of(bound).plus(truth.abs().shift(-250));
        assertTrue(!error.exceeds(allowed), () -> what + " is off by " + error + ", which is over " + bound);
    }

    private void checkWraps(String at, WideValue value, Wraps wraps, LongSupplier quotient) {
        checkQuotient(at, value, quotient);
        if (value.turns().signum() == 0) {
            double zero = Math.copySign(0.0, value.sign());
            assertEquals(new Wraps(zero, zero, 0.0, 0.0), wraps, at);
            return;
        }
        BigFloat half = period.value().shift(-1);
        double atMostHalf =
                BigFloat.of(half.toDouble()).exceeds(half) ? Math.nextDown(half.toDouble()) : half.toDouble();
        double belowHalf = half.exceeds(BigFloat.of(atMostHalf)) ? atMostHalf : Math.nextDown(atMostHalf);
        BigFloat centered = value.isTie() ? half.negate() : period.length(value.turns());
        requireInside("centeredMod" + at, centered, wraps.centeredMod(), -atMostHalf, belowHalf);
        requireInside("fraction" + at, value.fraction(), wraps.fraction(), 0, Math.nextDown(1.0));
        // A coarser class gives a double's remainder and mod a bound of their own, which WrapJudge holds them to.
        boolean isDouble = Double.isFinite(value.sign())
                && value.exact().minus(BigFloat.of(value.sign())).signum() == 0;
        if (!isDouble || generated.as(WideReducer.class).certificate().wrapExcess() == 0) {
            BigFloat remainder = value.isTie() && value.sign() > 0 ? half : centered;
            requireInside("remainder" + at, remainder, wraps.remainder(), -atMostHalf, atMostHalf);
            double belowPeriod = Math.nextDown(period.value().toDouble());
            requireInside("mod" + at, period.length(value.fraction()), wraps.mod(), 0, belowPeriod);
        }
    }

    private void checkQuotient(String at, WideValue value, LongSupplier quotient) {
        BigInteger truth = value.quotient(period);
        if (truth.bitLength() < Long.SIZE) {
            assertEquals(truth.longValue(), quotient.getAsLong(), "quotient" + at);
        } else {
            assertThrows(ArithmeticException.class, quotient::getAsLong, "quotient" + at);
        }
    }

    private void requireInside(String what, BigFloat truth, double result, double least, double greatest) {
        assertTrue(Double.compare(least, result) <= 0 && result <= greatest, () -> what + " is outside: " + result);
        if (!(result == greatest && truth.exceeds(BigFloat.of(greatest)))) {
            requireNear(what, truth, result);
        }
    }

    private void requireNear(String what, BigFloat truth, double result) {
        assertTrue(
                setting.format()
                        .ulp(truth)
                        .exceeds(BigFloat.of(result).minus(truth).abs()),
                () -> what + " is " + Double.toHexString(result) + ", and should be " + truth);
    }
}
