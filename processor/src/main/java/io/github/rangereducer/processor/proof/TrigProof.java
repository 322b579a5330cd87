package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.kernel.CodyWaiteKernel.SlackSteps;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.kernel.TrigKernel;

/**
 * The kernels of sin, cos and tan, with the constants of their tests.
 *
 * @param tableReduction what a large input takes first: the rough kernel where that is accurate enough
 * @param tableSlack the kernels' slack after it
 * @param tinyBelow a FAITHFUL class does not reduce inputs below this
 * @param error for CORRECT, bounds the fast path's sine; for FAITHFUL, the relative error of all three functions
 *     before they are rounded
 */
public record TrigProof(
        CodyWaiteProof shortReduction,
        SlackSteps shortSlack,
        ReductionKernel tableReduction,
        double tableSlack,
        Degrees degrees,
        TrigKernel sine,
        TrigKernel tangent,
        double tinyBelow,
        double error) {

    /** Of the Taylor polynomials. */
    public record Degrees(int sine, int cosine, int tangent) {}
}
