package io.github.rangereducer.processor.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.processor.spec.Attribute;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShortModProofTest {
    @Test
    void itReachesFarForAnOrdinaryPeriod() {
        assertEquals(0x1p51, limit("2*pi"));
    }

    /** The leading part may then reach the next binade, and round where Fast2Sum cannot recover the error. */
    @Test
    void itStopsEarlyForAPeriodJustBelowAPowerOfTwo() {
        assertEquals(0x1p26, limit("0.99999999"));
    }

    private static double limit(String period) {
        return Designs.design(Map.of(Attribute.PERIOD, period))
                .variants()
                .get(0)
                .remainder()
                .shortMod()
                .orElseThrow()
                .limit();
    }
}
