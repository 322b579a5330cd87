package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A sine near a table entry, in double, from the entry's sine S and slope D. The cosine is the same steps on the entry a
 * quarter period later, and the two share the series in y.
 */
public abstract sealed class WaveKernel permits SineKernel, SecantKernel {
    static final Precision TYPE = Precision.DOUBLE;

    /** How the leading terms S + D * y are summed. */
    public enum Summation {
        /** In one double, which is plenty for a float result. */
        PLAIN,
        /** With two FMAs, which needs the sum to stay near S. */
        FUSED,
        /** With an exact product and a Fast2Sum. */
        SPLIT
    }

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

    final Steps steps;
    final Summation summation;
    final Pair residual = new Pair(Node.input(TYPE, "yh"), Node.input(TYPE, "yl"));
    final Node y;
    final Node square;

    WaveKernel(boolean fma, Summation summation) {
        this.steps = new Steps(fma);
        this.summation = summation;
        y = steps.let("y", residual.hi().plus(residual.lo()));
        square = steps.let("z", y.times(y));
    }

    /** Adds the steps for one table entry, with a suffix on their names. */
    public final Wave wave(String suffix) {
        Node sh = Node.input(TYPE, "sh" + suffix);
        Node dh = Node.input(TYPE, "dh" + suffix);
        if (summation == Summation.PLAIN) {
            return new Wave(List.of(sh), List.of(dh), List.of(plain(sh, dh, suffix)));
        }
        Pair sine = new Pair(sh, Node.input(TYPE, "sl" + suffix));
        Pair slope = new Pair(dh, Node.input(TYPE, "dl" + suffix));
        return new Wave(sine.nodes(), slope.nodes(), paired(sine, slope, suffix).nodes());
    }

    abstract Node plain(Node sine, Node slope, String suffix);

    abstract Pair paired(Pair sine, Pair slope, String suffix);

    /** The terms from {@code degree} to {@code last} of a series in y, divided by y^degree. */
    final Node horner(String name, int degree, int last, IntFunction<Dyadic> taylor) {
        Node coefficient = Node.constant(
                TYPE, name + "_" + degree, taylor.apply(degree), "The Taylor coefficient of y^" + degree + ".");
        return degree == last
                ? coefficient
                : steps.multiplyAdd(square, horner(name, degree + 2, last, taylor), coefficient);
    }

    /** S + D * (yh + low), as a named leading part and an expression for the rest. */
    final Pair line(Pair sine, Pair slope, Node low, String suffix) {
        Node sh = sine.hi();
        Node dh = slope.hi();
        if (summation == Summation.FUSED) {
            Node hi = steps.let("hi" + suffix, Node.of(Op.FMA, dh, residual.hi(), sh));
            Node error = steps.let(
                    "e" + suffix,
                    Node.of(Op.FMA, dh, residual.hi(), sh.minus(hi).exactly()),
                    "the rounding error of hi; sh - hi is exact");
            return new Pair(hi, rest(sine, slope, low, error));
        }
        Pair product = steps.exactProduct("ph" + suffix, "pl" + suffix, dh, residual.hi(), "dh * yh, exact");
        Pair sum = steps.fast2Sum("hi" + suffix, "e" + suffix, sh, product.hi(), "sh + ph, exact");
        return new Pair(sum.hi(), rest(sine, slope, low, sum.lo().plus(product.lo())));
    }

    private Node rest(Pair sine, Pair slope, Node low, Node error) {
        return steps.multiplyAdd(
                slope.hi(), low, steps.multiplyAdd(slope.lo(), y, sine.lo().plus(error)));
    }

    public final Steps steps() {
        return steps;
    }

    public final Pair residual() {
        return residual;
    }
}
