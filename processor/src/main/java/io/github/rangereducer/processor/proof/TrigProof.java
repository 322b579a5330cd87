package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.kernel.Reduction;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.logic.Theorem;
import java.util.List;
import java.util.Optional;

/**
 * The kernels of sin, cos and tan, with the constants of their tests.
 *
 * @param shortSlack the kernels' slack after the short reduction
 * @param byTable what a large input takes first: the rough kernel where that is accurate enough
 * @param tableSlack the kernels' slack after it
 * @param degrees of the polynomials of those kernels
 * @param direct the kernels that need no table: those of every form if n is 1, and else of the array forms
 * @param nearZero the middle stage of a CORRECT class
 * @param tiny what a FAITHFUL class does with inputs too small to reduce
 * @param fastError bounds the fast path's sine and cosine before they round; times 1 + tan^2, it bounds its tangent
 * @param relativeError for FAITHFUL, of all three functions before they round
 */
public record TrigProof(
        CodyWaiteProof shortReduction,
        Slack shortSlack,
        ReductionProof byTable,
        double tableSlack,
        AngleAllowance allowance,
        List<Integer> degrees,
        Evaluation sine,
        Evaluation tangent,
        Optional<DirectProof> direct,
        Optional<NearZeroProof> nearZero,
        Optional<TinyAngleProof> tiny,
        double fastError,
        double relativeError,
        List<Theorem> theorems) {
    public Reduction tableReduction() {
        return byTable.kernel();
    }
}
