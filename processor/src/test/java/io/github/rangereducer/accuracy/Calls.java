package io.github.rangereducer.accuracy;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.FloatReduction;
import io.github.rangereducer.FloatSinCos;
import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TrigFunction;

/** Calls the scalar methods of a generated class of either format, with values carried in doubles. */
record Calls(Object instance) {
    Binary format() {
        return instance instanceof DoubleReducer ? Binary.DOUBLE : Binary.FLOAT;
    }

    Certificate certificate() {
        return instance instanceof DoubleReducer doubles ? doubles.certificate() : floats().certificate();
    }

    DoubleReduction reduce(double x) {
        return instance instanceof DoubleReducer doubles ? doubles.reduce(x) : widen(floats().reduce((float) x));
    }

    DoubleReduction reduceInSteps(double x) {
        return instance instanceof DoubleReducer doubles
                ? doubles.reduceInSteps(x)
                : widen(floats().reduceInSteps((float) x));
    }

    double remainder(double x) {
        return instance instanceof DoubleReducer doubles ? doubles.remainder(x) : floats().remainder((float) x);
    }

    double mod(double x) {
        return instance instanceof DoubleReducer doubles ? doubles.mod(x) : floats().mod((float) x);
    }

    double apply(TrigFunction function, double x) {
        if (instance instanceof DoubleTrig doubles) {
            return switch (function) {
                case SIN -> doubles.sin(x);
                case COS -> doubles.cos(x);
                case TAN -> doubles.tan(x);
            };
        }
        FloatTrig floats = (FloatTrig) instance;
        return switch (function) {
            case SIN -> floats.sin((float) x);
            case COS -> floats.cos((float) x);
            case TAN -> floats.tan((float) x);
        };
    }

    DoubleSinCos sinCos(double x) {
        if (instance instanceof DoubleTrig doubles) {
            return doubles.sinCos(x);
        }
        FloatSinCos both = ((FloatTrig) instance).sinCos((float) x);
        return new DoubleSinCos(both.sin(), both.cos());
    }

    private FloatReducer floats() {
        return (FloatReducer) instance;
    }

    private static DoubleReduction widen(FloatReduction reduction) {
        return new DoubleReduction(reduction.k(), reduction.hi(), reduction.lo());
    }
}
