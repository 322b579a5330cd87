package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.function.IntFunction;

/** The sine itself: S * cos(y) + D * sin(y). */
public final class SineKernel extends WaveKernel {
    private final Node sineSeries;
    private final Node cosineSeries;

    /** {@code taylor} gives the coefficient of each degree. */
    public SineKernel(boolean fma, Summation summation, int sineDegree, int cosineDegree, IntFunction<Dyadic> taylor) {
        super(fma, summation);
        sineSeries = steps.let("ps", horner("SIN", 3, sineDegree, taylor), "sin(y) = y * (1 + z * ps)");
        cosineSeries = steps.let("pc", horner("COS", 2, cosineDegree, taylor), "cos(y) = 1 + z * pc");
    }

    @Override
    Node plain(Node sine, Node slope, String suffix) {
        Node dy = steps.let("dy" + suffix, slope.times(y));
        Node rest = steps.multiplyAdd(square, curve(sine, dy, suffix), dy);
        return steps.let("value" + suffix, sine.plus(rest), "S cos(y) + D sin(y)");
    }

    @Override
    Pair paired(Pair sine, Pair slope, String suffix) {
        Node curve = curve(sine.hi(), steps.let("dy" + suffix, slope.hi().times(y)), suffix);
        steps.endLoop();
        Pair line = line(sine, slope, residual.lo(), suffix);
        Node rest = steps.let("rest" + suffix, line.lo(), "hi + rest = S + D * y");
        return new Pair(
                line.hi(),
                steps.let("lo" + suffix, steps.multiplyAdd(square, curve, rest), "hi + lo = S cos(y) + D sin(y)"));
    }

    private Node curve(Node sine, Node dy, String suffix) {
        Node curve = steps.multiplyAdd(dy, sineSeries, sine.times(cosineSeries));
        return steps.let("curve" + suffix, curve, "z * curve = the terms past S + D * y");
    }
}
