package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TrueTrig;

/** The oracle's answers at x/period + phase turns, asked for in this package's terms. */
record TrueAngle(TrueTrig truth) {
    static TrueAngle of(TestPeriod period, Argument x, double phase) {
        return new TrueAngle(TrueTrig.of(period.truth(), x, phase));
    }

    BigFloat value(TrigFunction function) {
        return truth.value(inOracle(function));
    }

    double nearest(TrigFunction function, ResultFormat format) {
        return truth.nearest(inOracle(function), format == ResultFormat.BINARY64 ? Binary.DOUBLE : Binary.FLOAT);
    }

    void assertRounded(TrigFunction function, double actual, ResultFormat format, Object input) {
        assertEquals(nearest(function, format), actual, () -> function + " of " + input);
    }

    static io.github.rangereducer.oracle.TrigFunction inOracle(TrigFunction function) {
        return io.github.rangereducer.oracle.TrigFunction.valueOf(function.name());
    }
}
