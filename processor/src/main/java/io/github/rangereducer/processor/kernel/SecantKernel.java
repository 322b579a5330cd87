package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.function.IntFunction;

/** The sine times sec(y): S + D * tan(y). It is shorter than the sine, and the factor cancels in a tangent. */
public final class SecantKernel extends WaveKernel {
    /** tan(y), or with two parts tan(y) - yh. */
    private final Node tangent;

    /** {@code taylor} gives the tangent's coefficient of each degree. */
    public SecantKernel(boolean fma, Summation summation, int degree, IntFunction<Dyadic> taylor) {
        super(fma, summation);
        Node series = steps.let("pt", horner("TAN", 3, degree, taylor), "tan(y) = y * (1 + z * pt)");
        tangent = summation == Summation.PLAIN
                ? steps.let("t", steps.multiplyAdd(y.times(square), series, y), "t = tan(y)")
                : steps.let("tl", steps.multiplyAdd(y.times(square), series, residual.lo()), "yh + tl = tan(y)");
        if (summation == Summation.PLAIN) {
            steps.endLoop();
        }
    }

    @Override
    Node plain(Node sine, Node slope, String suffix) {
        return steps.let("value" + suffix, steps.multiplyAdd(slope, tangent, sine), "S + D tan(y)");
    }

    @Override
    Pair paired(Pair sine, Pair slope, String suffix) {
        Pair line = line(sine, slope, tangent, suffix);
        return new Pair(line.hi(), steps.let("lo" + suffix, line.lo(), "hi + lo = S + D tan(y)"));
    }
}
