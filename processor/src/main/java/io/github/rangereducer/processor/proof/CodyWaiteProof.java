package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Forms;
import io.github.rangereducer.processor.analysis.Polynomial;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.RangeAnalysis;
import io.github.rangereducer.processor.kernel.CodyWaiteKernel;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;

/**
 * A short reduction, proved for {@code |x| < limit}.
 *
 * @param errorPerX its error is at most this times |x|
 * @param lowPerX and so is its low part
 * @param maxResidual bounds the residual, true or computed
 */
public record CodyWaiteProof(
        CodyWaiteKernel kernel, double limit, double errorPerX, double lowPerX, double maxResidual) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** Beyond 2^42 multiples, the rounded inverse lets the residual stray far past half the modulus. */
    private static final int MAX_QUOTIENT_BITS = 42;

    /** Later steps round the low part a few times. This only steers the choice of kernels and limits. */
    static final double LOW_PART_COST = 0x1p-51;

    /** The kernel that reaches furthest with an error within the goal. */
    static CodyWaiteProof of(String name, Dyadic modulus, boolean fma, double goal) {
        CodyWaiteProof best = prove(CodyWaiteKernel.of(name, modulus, TYPE.p(), fma), modulus, goal);
        for (int quotientBits = 2; !fma && quotientBits <= MAX_QUOTIENT_BITS + 2; quotientBits += 2) {
            CodyWaiteProof next =
                    prove(CodyWaiteKernel.of(name, modulus, TYPE.p() - quotientBits, false), modulus, goal);
            best = next.limit > best.limit ? next : best;
        }
        return best;
    }

    private static CodyWaiteProof prove(CodyWaiteKernel kernel, Dyadic modulus, double goal) {
        Forms forms = new Forms(List.of(kernel.y().hi(), kernel.y().lo()));
        Polynomial residual = forms.of(kernel.x()).minus(forms.of(kernel.k()).times(modulus));
        Polynomial difference = forms.sum(kernel.y().nodes()).minus(residual);
        double uncertainty = modulus.scale(1 - Spec.CONSTANT_BITS).absUp();
        RangeAnalysis analysis = new RangeAnalysis(forms);

        // Below a quarter of the modulus, k is zero and y is x.
        int exponent = modulus.log2Ufp() - 2;
        double errorPerX = 0;
        double lowPerX = 0;
        double maxResidual = Math.scalb(1.0, exponent);
        for (; exponent < modulus.log2Ufp() + MAX_QUOTIENT_BITS; exponent++) {
            Range x = Range.binade(TYPE, exponent, 0);
            analysis.setInput(kernel.x(), x);
            boolean sound = analysis.run().isEmpty() && analysis.holdsInteger(kernel.shiftedK());
            double error = Directed.addUp(
                    analysis.bound(difference),
                    Directed.multiplyUp(analysis.range(kernel.k()).upper(), uncertainty));
            double low = analysis.range(kernel.y().lo()).upper();
            if (!sound || error + LOW_PART_COST * low > goal || low > modulus.absDown() / 64) {
                break;
            }
            errorPerX = Math.max(errorPerX, Directed.divideUp(error, x.lower()));
            lowPerX = Math.max(lowPerX, Directed.divideUp(low, x.lower()));
            maxResidual = Math.max(maxResidual, Directed.addUp(analysis.bound(residual), error));
        }
        return new CodyWaiteProof(kernel, Math.scalb(1.0, exponent), errorPerX, lowPerX, maxResidual);
    }

    double maxLow() {
        return Directed.multiplyUp(lowPerX, limit);
    }
}
