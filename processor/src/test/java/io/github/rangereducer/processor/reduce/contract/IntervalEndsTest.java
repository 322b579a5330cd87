package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.spec.Attribute.BUDGET;
import static io.github.rangereducer.processor.spec.Attribute.FORMAT;
import static io.github.rangereducer.processor.spec.Attribute.PERIOD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.testing.Generated;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Periods built to sit on the edges of the intervals of {@code remainder} and {@code mod}. */
class IntervalEndsTest {
    /** One input of the last exponent is closer to half a period than the table can resolve. */
    @ParameterizedTest
    @CsvSource({"BINARY64, (2^53-111)*2^972/(3^646+2^-150)", "BINARY32, (2^24-3)*2^105/(3^80+2^-80)"})
    void anUnresolvedEndIsNotCalledFaithful(Format format, String period) {
        assertFalse(Designs.design(Map.of(FORMAT, format, PERIOD, period, BUDGET, Budget.FAST_PATH))
                .hasFaithfulRemainder());
    }

    @Test
    void modStaysBelowAPeriodThatIsJustUnderATie() {
        DoubleReducer reducer = Generated.of("period = \"1+3*2^-53-pi*2^-300\"").as(DoubleReducer.class);
        assertEquals(1.0, reducer.mod(-1e-300));
    }
}
