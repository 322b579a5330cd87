package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The one limit of correct rounding is stated by just the classes that have it, and they never guess. */
class StoredPeriodTest {
    private static final String LIMIT = "ArithmeticException";

    /** In the first, the period's last term cancels the cubic term of the least double's sine, a midpoint. */
    private static final List<Generated> CLASSES = Generated.all(List.of(
            Declaration.of("period = \"4*pi/(1+2^-2150/6)\"", DoubleTrig.class),
            Declaration.of("period = \"360\"", DoubleTrig.class),
            Declaration.of("period = \"2*pi\"", DoubleTrig.class)));

    @Test
    void aStoredPeriodStatesItsLimitAndKeepsToIt() {
        assertTrue(CLASSES.get(0).source().contains(LIMIT));
        DoubleTrig trig = CLASSES.get(0).as(DoubleTrig.class);
        String message = assertThrows(ArithmeticException.class, () -> trig.sin(Double.MIN_VALUE))
                .getMessage();
        assertTrue(message.contains("rounding = FAITHFUL"), message);
        assertEquals(Double.MIN_VALUE, trig.sin(2 * Double.MIN_VALUE));
    }

    @Test
    void anExactPeriodHasNoLimit() {
        assertFalse(CLASSES.get(1).source().contains(LIMIT));
        assertFalse(CLASSES.get(2).source().contains(LIMIT));
    }
}
