package io.github.rangereducer.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the oracle of the inverses against the JDK and the reference data. */
class TrueInverseTest {
    @ParameterizedTest
    @EnumSource(Binary.class)
    void isWithinTheJdksError(Binary format) {
        for (InverseCase call : InverseInputs.cases(Modulus.TWO_PI, format, 20)) {
            double estimate = call.function().estimate(call.arguments());
            double ulp = Double.isNaN(estimate)
                    ? 0
                    : format.ulp(BigFloat.of(estimate)).toDouble();
            assertEquals(estimate, call.nearest(), 2 * ulp, call::toString);
        }
    }

    @Test
    void agreesWithTheReferenceData() {
        assertAgrees(InverseCase.inRadians(), Modulus.TWO_PI);
        assertAgrees(InverseCase.inHalfTurns(), Modulus.of("2", 2));
    }

    private static void assertAgrees(List<InverseCase> cases, Modulus period) {
        for (int i = 0; i < cases.size(); i += 13) {
            InverseCase call = cases.get(i);
            TrueInverse truth = new TrueInverse(call.function(), call.arguments());
            assertEquals(call.nearest(), truth.nearest(period, Binary.DOUBLE), call::toString);
        }
    }
}
