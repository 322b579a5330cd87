package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.kernel.CodyWaite;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A short reduction, proved for {@code |x| < limit}.
 *
 * @param errorPerX its error is at most this times |x|, or else at most {@code smallError}
 * @param lowPerX likewise for its low part
 * @param smallError zero unless the kernel is shifted, and so is {@code smallLow}
 * @param maxCount bounds k
 * @param maxResidual bounds the residual, true or computed
 */
public record CodyWaiteProof(
        CodyWaite kernel,
        Theorem theorem,
        double limit,
        double errorPerX,
        double lowPerX,
        double smallError,
        double smallLow,
        double maxCount,
        double maxResidual) {
    /** Later steps round the low part a few times, each by 2^-p. This only steers the choice of kernels and limits. */
    static final int LOW_PART_ROUNDINGS = 4;

    /** With fewer bits to spare than this, the rounded inverse lets the residual stray far past half the modulus. */
    private static final int SPARE_BITS = 11;

    /** The kernel that reaches furthest with an error within the goal. */
    static CodyWaiteProof of(Arithmetic math, Precision type, String name, Dyadic modulus, double goal)
            throws Unproved {
        return of(math, type, name, modulus, goal, false);
    }

    /** The same, and if shifted, for the odd multiples of half the modulus. */
    static CodyWaiteProof of(Arithmetic math, Precision type, String name, Dyadic modulus, double goal, boolean shifted)
            throws Unproved {
        CodyWaiteProof best = prove(CodyWaite.of(math, type, name, modulus, type.p(), shifted), modulus, goal);
        for (int quotientBits = 2; !math.fma() && quotientBits <= type.p() - SPARE_BITS + 2; quotientBits += 2) {
            CodyWaiteProof next =
                    prove(CodyWaite.of(math, type, name, modulus, type.p() - quotientBits, shifted), modulus, goal);
            best = next.limit > best.limit ? next : best;
        }
        return best;
    }

    private static CodyWaiteProof prove(CodyWaite kernel, Dyadic modulus, double goal) throws Unproved {
        Precision type = kernel.x().precision();
        Formula truth =
                Formula.of(kernel.x()).minus(Formula.of(kernel.multiple()).times(kernel.modulus()));
        Goal.Bound quotient = Goal.Bound.of("the multiple", Formula.of(kernel.multiple()));
        Goal.Bound residual = Goal.Bound.of("the residual", truth);
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(kernel.y().nodes()).minus(truth));
        Goal.Bound low = Goal.Bound.of("the low part", Formula.of(kernel.y().lo()));
        int first = modulus.log2Ufp() - 2;
        List<Case.Piece> pieces = new ArrayList<>();
        pieces.add(Case.Piece.of(first - 1, kernel.x(), Range.upTo(type, Directed.power(first))));
        for (int exponent = first; exponent < modulus.log2Ufp() + type.p() - SPARE_BITS; exponent++) {
            pieces.add(Case.Piece.of(exponent, kernel.x(), Range.binade(type, exponent, 0)));
        }
        Theorem theorem = Prover.proveAsFarAsPossible(Obligation.of(
                "short reduction",
                List.of(new Case(Map.of(), pieces)),
                List.of(
                        new Goal.HoldsInteger(kernel.shiftedK()),
                        ShiftedInteger.goal(kernel.shiftedK(), kernel.k()),
                        Goal.Bound.zero(
                                "the shift",
                                Formula.of(kernel.k())
                                        .minus(Formula.of(kernel.multiple()))
                                        .minus(Formula.of(Dyadic.of(kernel.isShifted() ? 0.5 : 0)))),
                        quotient,
                        residual,
                        error,
                        low)));

        double uncertainty = uncertainty(kernel, modulus);
        double[] quotients = theorem.bounds(quotient);
        double[] residuals = theorem.bounds(residual);
        double[] errors = theorem.bounds(error);
        double[] lows = theorem.bounds(low);
        double smallError = Directed.addUp(errors[0], Directed.multiplyUp(quotients[0], uncertainty));
        Unproved.unless(
                kernel.isShifted() || (quotients[0] == 0 && smallError == 0 && lows[0] == 0),
                "a small x may not stay as it is");
        double maxCount = quotients[0];
        double errorPerX = 0;
        double lowPerX = 0;
        double maxResidual = kernel.isShifted() ? Directed.addUp(residuals[0], smallError) : Directed.power(first);
        int count = 1;
        for (; count < errors.length; count++) {
            double total = Directed.addUp(errors[count], Directed.multiplyUp(quotients[count], uncertainty));
            double cost = total + LOW_PART_ROUNDINGS * Math.scalb(lows[count], -type.p());
            if (cost > goal || lows[count] > modulus.absDown() / 64) {
                break;
            }
            double leastX = Directed.power(first + count - 1);
            errorPerX = Math.max(errorPerX, Directed.divideUp(total, leastX));
            lowPerX = Math.max(lowPerX, Directed.divideUp(lows[count], leastX));
            maxCount = Math.max(maxCount, quotients[count]);
            maxResidual = Math.max(maxResidual, Directed.addUp(residuals[count], total));
        }
        return new CodyWaiteProof(
                kernel,
                theorem,
                Directed.power(first + count - 1),
                errorPerX,
                lowPerX,
                smallError,
                lows[0],
                maxCount + 1,
                maxResidual);
    }

    /** How far the modulus that a kernel holds is from the true one, which is known to CONSTANT_BITS. */
    public static double uncertainty(CodyWaite kernel, Dyadic modulus) {
        return kernel.modulus()
                .subtract(modulus)
                .abs()
                .add(modulus.scale(1 - Spec.CONSTANT_BITS))
                .absUp();
    }

    double maxLow() {
        return Math.max(smallLow, Directed.multiplyUp(lowPerX, limit));
    }

    /** Unless the kernel is shifted, the residual is at most this times |x|. Below the first binade it is x. */
    double residualPerX() {
        return Math.max(
                1,
                Directed.divideUp(maxResidual, Directed.power(kernel.modulus().log2Ufp() - 3)));
    }

    /** Whether the leading part is the true residual, given the exact modulus. The proof shows that it does not round. */
    public boolean isExactFor(Dyadic modulus) {
        return !kernel.isShifted()
                && kernel.y().lo().isFixed()
                && kernel.modulus().compareTo(modulus) == 0;
    }
}
