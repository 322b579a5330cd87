package io.github.rangereducer.processor.reduce.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.Reduction;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.spec.Wanted;
import io.github.rangereducer.processor.table.WorstCases;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proof's soundness on every positive value of a small format, subnormals included. */
@Tag("broad")
class ToyPrecisionTest {
    private static final Map<String, Modulus> MODULI = Map.of(
            "2*pi",
            Modulus.TWO_PI,
            "360",
            Modulus.DEGREES,
            "3",
            Modulus.of("3", 3),
            "1+2^-13",
            Modulus.of("", 1 + 0x1p-13));

    @ParameterizedTest
    @CsvSource({
        // p, period, n, m, limbs, limbBits, fma, budget, layout
        "11, 2*pi, 0, 1, 4, 11, true, FAST_PATH, CENTERED",
        "10, 2*pi, 0, 2, 4, 10, true, WORST_CASE, NORMALIZED",
        "10, 2*pi, 1, 2, 4, 10, false, WORST_CASE, NORMALIZED",
        "11, 2*pi, 2, 4, 4, 10, false, FAST_PATH, NORMALIZED",
        "9, 3, 1, 4, 4, 9, true, WORST_CASE, NORMALIZED",
        "10, 360, 2, 2, 4, 9, false, WORST_CASE, NORMALIZED",
        "10, 360, 0, 1, 3, 10, true, WORST_CASE, NORMALIZED",
        "10, 1+2^-13, 2, 2, 4, 10, true, WORST_CASE, NORMALIZED"
    })
    void everyInputIsWithinTheCertificate(
            int p, String period, int n, int m, int limbs, int limbBits, boolean fma, Budget budget, Layout layout)
            throws Refusal {
        Precision toy = new Precision(p, 50);
        Spec spec = new Spec(
                Format.BINARY32,
                toy,
                Designs.period(period),
                n,
                m,
                limbs,
                limbBits,
                fma,
                false,
                budget,
                layout,
                Rounding.CORRECT,
                Wanted.NOTHING);
        Design design = Design.of(spec, new WorstCases(spec.period(), toy), Arithmetic.Editor.NONE);
        double largestError = 0;
        double leastDistance = 1;
        for (int exponent = toy.etiny(); exponent <= toy.emax(); exponent++) {
            double ulp = Math.scalb(1.0, toy.log2Ulp(exponent));
            for (double x = Math.scalb(1.0, exponent); x < Math.scalb(2.0, exponent); x += ulp) {
                largestError = Math.max(largestError, check(design, MODULI.get(period), x));
                double distance = MODULI.get(period)
                        .turns(x)
                        .shift(n + 1)
                        .centered(0)
                        .abs()
                        .toDouble();
                if (distance > 0 && x > spec.step().toDouble() / 2) {
                    leastDistance = Math.min(leastDistance, distance);
                }
            }
        }
        assertEquals(leastDistance, design.rows().worstCase().distance());
        assertTrue(largestError > design.figure("stepError") / 64, "the bound is too loose for this test to mean much");
    }

    /** Returns the error in steps. */
    private static double check(Design design, Modulus modulus, double x) {
        int n = design.spec().n();
        ReductionProof proof = design.variants()
                .get(0)
                .find(TableReduction.class)
                .orElseThrow()
                .proof();
        Reduction kernel = proof.kernel();
        Machine machine = new Machine(kernel, design.rows().table(), x);
        BigFloat u = machine.trueResidual(modulus, n);
        BigFloat y = modulus.length(u.shift(-n - 1));
        double stepError = machine.sum(kernel.u()).minus(u).abs().toDouble();
        double error = machine.sum(kernel.y()).minus(y).abs().toDouble();

        boolean relativeApplies =
                x >= Math.scalb(design.spec().step().toDouble(), -40) && design.figure("relativeError") < 1;
        boolean holds = u.abs().toDouble() <= proof.maxResidual()
                && stepError <= design.figure("stepError")
                && error <= design.figure("absoluteError")
                && (!relativeApplies
                        || stepError <= design.figure("relativeError") * u.abs().toDouble())
                && (!relativeApplies
                        || error <= design.figure("relativeError") * y.abs().toDouble())
                && (u.signum() != 0
                        || kernel.y().nodes().stream()
                                .allMatch(part -> machine.value(part).isZero()));
        assertTrue(holds, () -> "at " + Double.toHexString(x) + " the errors are " + stepError + " and " + error);
        return stepError;
    }
}
