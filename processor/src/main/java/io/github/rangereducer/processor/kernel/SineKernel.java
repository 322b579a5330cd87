package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.exact.Dyadic;
import io.github.rangereducer.processor.spec.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The sine near a table entry, in double: S * cos(y) + D * sin(y), with S the entry's sine and D its slope.
 *
 * <p>The cosine is the same steps on the entry a quarter period later. The two share the powers of y.
 */
public final class SineKernel {
    private static final Precision TYPE = Precision.DOUBLE;

    /** How the leading terms S + D * y are summed. */
    public enum Summation {
        /** In one double, which is plenty for a float result. */
        PLAIN,
        /** With two FMAs, which needs the sum to stay near S. */
        FUSED,
        /** With an exact product and a Fast2Sum. */
        SPLIT
    }

    /** The degrees of the two Taylor polynomials. */
    public record Degrees(int sine, int cosine) {}

    /**
     * One use of a table entry.
     *
     * @param sine S in one or two parts
     * @param slope D likewise
     * @param value the result likewise
     */
    public record Wave(List<Node> sine, List<Node> slope, List<Node> value) {
        /** The entry's parts in the order of a table row. */
        public List<Node> entry() {
            List<Node> parts = new ArrayList<>(sine);
            parts.addAll(slope);
            return parts;
        }
    }

    private final Steps steps;
    private final Summation summation;
    private final Pair residual = new Pair(Node.input(TYPE, "yh"), Node.input(TYPE, "yl"));
    private final Node y;
    private final Node square;
    private final Node sineSeries;
    private final Node cosineSeries;

    /** Starts a kernel; {@code taylor} gives the coefficient of each degree. */
    public SineKernel(boolean fma, Summation summation, Degrees degrees, IntFunction<Dyadic> taylor) {
        this.steps = new Steps(fma);
        this.summation = summation;
        y = steps.let("y", residual.hi().plus(residual.lo()));
        square = steps.let("z", y.times(y));
        sineSeries = steps.let("ps", horner("SIN", 3, degrees.sine(), taylor), "sin(y) = y * (1 + z * ps)");
        cosineSeries = steps.let("pc", horner("COS", 2, degrees.cosine(), taylor), "cos(y) = 1 + z * pc");
    }

    private Node horner(String name, int degree, int last, IntFunction<Dyadic> taylor) {
        Node coefficient = Node.constant(
                TYPE, name + "_" + degree, taylor.apply(degree), "The Taylor coefficient of y^" + degree + ".");
        return degree == last
                ? coefficient
                : steps.multiplyAdd(square, horner(name, degree + 2, last, taylor), coefficient);
    }

    /** Adds the steps for one table entry, with a suffix on their names. */
    public Wave wave(String suffix) {
        Node sh = Node.input(TYPE, "sh" + suffix);
        Node dh = Node.input(TYPE, "dh" + suffix);
        Node dy = steps.let("dy" + suffix, dh.times(y));
        Node curve = steps.let(
                "curve" + suffix,
                steps.multiplyAdd(dy, sineSeries, sh.times(cosineSeries)),
                "z * curve = the terms past S + D * y");
        if (summation == Summation.PLAIN) {
            Node value =
                    steps.let("value" + suffix, sh.plus(steps.multiplyAdd(square, curve, dy)), "S cos(y) + D sin(y)");
            return new Wave(List.of(sh), List.of(dh), List.of(value));
        }
        Node sl = Node.input(TYPE, "sl" + suffix);
        Node dl = Node.input(TYPE, "dl" + suffix);
        Pair line = line(sh, dh, suffix);
        Node low = steps.multiplyAdd(dh, residual.lo(), steps.multiplyAdd(dl, y, sl));
        Node rest = steps.let("rest" + suffix, low.plus(line.lo()), "hi + rest = S + D * y");
        Node lo = steps.let("lo" + suffix, steps.multiplyAdd(square, curve, rest), "hi + lo = S cos(y) + D sin(y)");
        return new Wave(List.of(sh, sl), List.of(dh, dl), List.of(line.hi(), lo));
    }

    private Pair line(Node sh, Node dh, String suffix) {
        if (summation == Summation.FUSED) {
            Node hi = steps.let("hi" + suffix, Node.of(Op.FMA, dh, residual.hi(), sh));
            Node error = Node.of(Op.FMA, dh, residual.hi(), sh.minus(hi).exactly());
            return new Pair(hi, steps.let("e" + suffix, error, "the rounding error of hi; sh - hi is exact"));
        }
        Pair product = steps.exactProduct("ph" + suffix, "pl" + suffix, dh, residual.hi(), "dh * yh, exact");
        Pair sum = steps.fast2Sum("hi" + suffix, "e" + suffix, sh, product.hi(), "sh + ph, exact");
        return new Pair(sum.hi(), sum.lo().plus(product.lo()));
    }

    public Steps steps() {
        return steps;
    }

    public Pair residual() {
        return residual;
    }

    Node square() {
        return square;
    }
}
