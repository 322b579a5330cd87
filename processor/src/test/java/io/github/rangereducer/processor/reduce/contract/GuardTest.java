package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.spec.Attribute.FORMAT;
import static io.github.rangereducer.processor.spec.Attribute.LIMB_BITS;
import static io.github.rangereducer.processor.spec.Attribute.M;
import static io.github.rangereducer.processor.spec.Attribute.N;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.reduce.Reduction;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.table.WorstCases;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Parameters that pass the M-bounds, and lose half their accuracy unless the kernel is guarded. */
class GuardTest {
    @ParameterizedTest
    @CsvSource({"BINARY64, 1, 16, 53, 0x1.080e418934ee7p+126, -55", "BINARY32, 0, 1, 24, 0x1.11eafap+50, -26"})
    void theCertificateHoldsOnlyWithTheGuard(Format format, int n, int m, int limbBits, String input, int log2Loss) {
        Design design = Designs.design(Map.of(FORMAT, format, N, n, M, m, LIMB_BITS, limbBits));
        double x = Double.parseDouble(input);
        Reduction guarded = design.variants()
                .get(0)
                .find(TableReduction.class)
                .orElseThrow()
                .proof()
                .kernel();
        Reduction unguarded = Reduction.of(
                Arithmetic.of(true), design.spec(), new ReductionOptions(false, OptionalInt.empty(), false));

        assertTrue(error(design, guarded, x) <= design.figure("stepError"));
        assertTrue(design.figure("stepError") < Math.scalb(1.0, 2 * log2Loss + 6));
        assertEquals(Math.scalb(1.0, log2Loss), error(design, unguarded, x), Math.scalb(1.0, log2Loss - 4));
        WorstCases worstCases = new WorstCases(design.spec().period(), format.precision());
        assertThrows(
                Unproved.class,
                () -> new ReductionProof(
                        Arithmetic.of(true), design.spec(), design.rows().table(), worstCases, unguarded.options()));
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultsDoNotPayForIt(Format format) {
        Design design = Designs.design(Map.of(FORMAT, format));
        assertFalse(design.variants()
                .get(0)
                .find(TableReduction.class)
                .orElseThrow()
                .proof()
                .kernel()
                .options()
                .guarded());
    }

    private static double error(Design design, Reduction kernel, double x) {
        Machine machine = new Machine(kernel, design.rows().table(), x);
        return machine.sum(kernel.u())
                .minus(machine.trueResidual(Modulus.TWO_PI, design.spec().n()))
                .abs()
                .toDouble();
    }
}
