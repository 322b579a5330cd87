package io.github.rangereducer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;

class CertificateTest {
    private static Certificate.Builder full() {
        return Certificate.builder()
                .absoluteError(1)
                .stepError(2)
                .relativeError(3)
                .worstCaseDistance(4)
                .worstCaseInput(5)
                .tableBytes(6)
                .wideAbsoluteError(7)
                .wideStepError(8);
    }

    @Test
    void eachValueReachesItsAccessor() {
        Certificate certificate = full().build();
        assertEquals(1, certificate.absoluteError());
        assertEquals(2, certificate.stepError());
        assertEquals(3, certificate.relativeError());
        assertEquals(4, certificate.worstCaseDistance());
        assertEquals(5, certificate.worstCaseInput());
        assertEquals(6, certificate.tableBytes());
        assertEquals(7, certificate.wideAbsoluteError());
        assertEquals(8, certificate.wideStepError());
    }

    @Test
    void unsetValuesClaimNothing() {
        assertEquals(
                "Certificate[absoluteError=Infinity, stepError=Infinity, relativeError=Infinity,"
                        + " worstCaseDistance=NaN, worstCaseInput=NaN, tableBytes=0, maxResidual=Infinity,"
                        + " wrapRelativeError=Infinity, wrapExcess=Infinity, trigUlps=Infinity, fastTrigError=Infinity,"
                        + " trigRelativeError=Infinity, wideAbsoluteError=Infinity, wideStepError=Infinity,"
                        + " divisionError=Infinity, fastInverseError=Infinity]",
                Certificate.builder().build().toString());
    }

    @Test
    void equalityFollowsTheValues() {
        assertEquals(full().build(), full().build());
        assertEquals(full().build().hashCode(), full().build().hashCode());
        assertEquals(Certificate.builder().build(), Certificate.builder().build());
        assertNotEquals(full().build(), full().stepError(7).build());
    }
}
