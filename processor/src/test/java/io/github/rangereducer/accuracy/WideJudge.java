package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.FloatSinCos;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.accuracy.WrappingJudge.Wraps;
import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.oracle.TrueTrig;
import io.github.rangereducer.oracle.TrueWraps;
import io.github.rangereducer.oracle.WideInputs;
import io.github.rangereducer.testing.Generated;
import java.util.List;
import java.util.function.LongSupplier;

/** Holds every method of a long or a pair to its promises. */
final class WideJudge {
    private final Setting setting;
    private final Modulus period;
    private final Generated generated;
    private final WrappingJudge wrapping;

    WideJudge(Setting setting, Generated generated) {
        this.setting = setting;
        this.period = setting.period();
        this.generated = generated;
        wrapping = new WrappingJudge(setting.isFaithful());
    }

    void checkLongs(long[] inputs) {
        for (long x : inputs) {
            Argument value = Argument.of(x);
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
            Wraps wraps = Wraps.of(reducer, x);
            checkWraps(at, value, wraps, () -> reducer.quotient(x));
            assertEquals(Wraps.of(reducer, (double) (x >> 20) * 0x1p20, (double) (x & 0xfffff)), wraps, at);
        }
    }

    void checkPairs(List<WideInputs.Parts> inputs) {
        WideReducer reducer = generated.as(WideReducer.class);
        for (WideInputs.Parts parts : inputs) {
            double hi = parts.hi();
            double lo = parts.lo();
            Argument value = Argument.of(hi, lo);
            String at = setting + " at " + Double.toHexString(hi) + ", " + Double.toHexString(lo);
            if (setting.hasTrig()) {
                WideTrig trig = generated.as(WideTrig.class);
                checkTrig(at, value, trig.sin(hi, lo), trig.cos(hi, lo), trig.tan(hi, lo), trig.sinCos(hi, lo));
            }
            checkReductions(at, value, reducer.reduce(hi, lo), reducer.reduceInSteps(hi, lo));
            checkWraps(at, value, Wraps.of(reducer, hi, lo), () -> reducer.quotient(hi, lo));
            double x = hi + lo;
            if (value.isDouble()) {
                Wraps wraps = Wraps.of(reducer, x);
                assertEquals(Wraps.of(reducer, hi, lo), wraps, at);
                WrappingJudge.checkQuotient(at, new TrueWraps(period, value), () -> reducer.quotient(x));
            }
        }
    }

    void checkSums(List<WideInputs.Sum> inputs) {
        WideReducer reducer = generated.as(WideReducer.class);
        for (WideInputs.Sum sum : inputs) {
            long a = sum.whole();
            double b = sum.rest();
            Argument value = Argument.of(a, b);
            String at = setting + " at " + sum;
            // A long that is as large overflows the sum, or cancels it.
            long c = (long) b;
            Argument ofLongs = Argument.of(a, c);
            if (setting.hasTrig()) {
                WideTrig trig = generated.as(WideTrig.class);
                checkTrig(at, value, trig.sin(a, b), trig.cos(b, a), trig.tan(a, b), trig.sinCos(a, b));
                checkTrig(at, ofLongs, trig.sin(a, c), trig.cos(a, c), trig.tan(a, c), trig.sinCos(a, c));
            }
            checkReductions(at, value, reducer.reduce(a, b), reducer.reduceInSteps(b, a));
            checkReductions(at, ofLongs, reducer.reduce(a, c), reducer.reduceInSteps(a, c));
            checkWraps(at, value, Wraps.of(reducer, a, b), () -> reducer.quotient(a, b));
        }
    }

    private void checkTrig(String at, Argument value, double sin, double cos, double tan, DoubleSinCos both) {
        TrueTrig truth = TrueTrig.of(period, value, 0);
        checkTrig(at, truth, TrigFunction.SIN, sin);
        checkTrig(at, truth, TrigFunction.COS, cos);
        checkTrig(at, truth, TrigFunction.TAN, tan);
        assertEquals(new DoubleSinCos(sin, cos), both, at);
    }

    private void checkTrig(String at, TrueTrig truth, TrigFunction function, double result) {
        double nearest = truth.nearest(function, setting.format());
        if (setting.isFaithful() && !truth.onAxis() && result != nearest) {
            WrappingJudge.requireNear(function + at, setting.format(), truth.value(function), result);
        } else {
            assertEquals(nearest, result, function + at);
        }
    }

    private void checkReductions(String at, Argument value, DoubleReduction inUnits, DoubleReduction inSteps) {
        Certificate certificate = generated.as(WideReducer.class).certificate();
        int stepBits = setting.n() + 1;
        assertEquals(inSteps.k(), inUnits.k(), at);
        assertEquals(0, inSteps.k() >>> stepBits, at);
        BigFloat turnsLeft =
                period.inTurns(value.exact()).minus(BigFloat.of(inSteps.k()).shift(-stepBits));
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

    private void checkWraps(String at, Argument value, Wraps wraps, LongSupplier quotient) {
        wrapping.check(at, new TrueWraps(period, value), wraps, quotient);
    }
}
