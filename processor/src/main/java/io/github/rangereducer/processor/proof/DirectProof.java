package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.kernel.Alternation;
import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.kernel.QuarterPoint;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.logic.Theorem;
import java.util.List;
import java.util.Optional;

/**
 * Kernels that go from a small x to its sine or cosine with no table, and so vectorise from end to end.
 *
 * @param sine reduces by half a period
 * @param cosine the same, a quarter period on
 * @param evaluation the sine of what either leaves
 * @param error bounds the relative error of a faithful result, and the absolute error of one that is correctly rounded,
 *     before they round
 */
public record DirectProof(
        Feed sine,
        Feed cosine,
        Alternation alternation,
        Evaluation evaluation,
        int degree,
        Optional<Both> both,
        double error,
        List<Theorem> theorems) {

    /** A short reduction, and the slack that it gives an evaluation. */
    public record Feed(CodyWaiteProof reduction, Slack slack) {}

    /** A sine and a cosine from one reduction by a quarter period. The two share their residual and its square. */
    public record Both(Feed feed, Evaluation sine, Evaluation cosine, QuarterPoint turn) {}
}
