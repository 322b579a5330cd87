package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.Op;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Walks a kernel for one class of inputs. Each step checks its hypothesis, bounds its rounding error, and passes on a
 * {@link Range}. An instance is reused from one class of inputs to the next.
 */
public final class RangeAnalysis {
    private final Forms forms;
    private final Step[] walk;
    private final Range[] ranges;
    private final double[] atoms;
    private double residualBound = Double.POSITIVE_INFINITY;
    private @Nullable Node failure;

    /** A node with its look-ups done once. */
    private static final class Step {
        final Node node;
        final int position;
        final int[] operands;
        final Polynomial unrounded;
        final Polynomial offResidual;
        final double overflow;

        /** Of an error-free transformation, the atom of the rounded result, whichever sign that is held with. */
        final int recoveredAtom;

        Step(Node node, Forms forms, Polynomial residual) {
            this.node = node;
            position = forms.position(node);
            operands = node.operands().stream().mapToInt(forms::position).toArray();
            Node rounded = node.operand(operands.length - 1);
            recoveredAtom = forms.atom(rounded.op() == Op.NEGATE ? rounded.operand(0) : rounded);
            unrounded = forms.unrounded(node);
            offResidual = unrounded.minus(residual);
            // Veltkamp's split multiplies by about 2^(p/2).
            overflow = Directed.power(node.type().emax() - node.type().p() / 2 - 2);
        }
    }

    public RangeAnalysis(Forms forms) {
        this(forms, Polynomial.ZERO);
    }

    /** The residual is a quantity that {@link #run(double)} may assume to be small. */
    public RangeAnalysis(Forms forms, Polynomial residual) {
        this.forms = forms;
        ranges = new Range[forms.nodes().size()];
        atoms = new double[forms.atomCount()];
        Arrays.fill(ranges, Range.ZERO);
        List<Step> steps = new ArrayList<>();
        for (Node node : forms.nodes()) {
            if (node.op() == Op.CONSTANT) {
                ranges[forms.position(node)] = Range.of(Dyadic.of(node.value()));
            } else if (node.op() != Op.INPUT) {
                steps.add(new Step(node, forms, residual));
            }
        }
        walk = steps.toArray(new Step[0]);
    }

    /** Bounds the error of an exact product whose low part underflows; docs/accuracy.md derives it. */
    public static double underflowError(Precision type) {
        return Directed.powerUp(type.etiny() + type.p());
    }

    public void setInput(Node input, Range range) {
        ranges[forms.position(input)] = range;
        atoms[forms.atom(input)] = range.upper();
    }

    public void setFreeAtom(int atom, double bound) {
        atoms[atom] = bound;
    }

    /** Returns the first step whose hypothesis cannot be shown. */
    public Optional<Node> run() {
        return run(Double.POSITIVE_INFINITY);
    }

    /** The same, for those inputs whose residual is within the bound. */
    public Optional<Node> run(double newResidualBound) {
        residualBound = newResidualBound;
        failure = null;
        for (Step step : walk) {
            setError(step, Double.POSITIVE_INFINITY);
        }
        for (Step step : walk) {
            Range range = evaluate(step);
            ranges[step.position] = range;
            require(step, range.upper() < step.overflow);
        }
        return Optional.ofNullable(failure);
    }

    public Range range(Node node) {
        return ranges[forms.position(node)];
    }

    public double bound(Polynomial polynomial) {
        return polynomial.bound(atoms);
    }

    /** Whether the node is in the binade whose values are the integers, so that its low bits can be read as one. */
    public boolean holdsInteger(Node node) {
        int p = node.type().p();
        return range(node).lower() >= Directed.power(p - 1) && range(node).upper() <= Directed.power(p);
    }

    private Range evaluate(Step step) {
        Range a = ranges[step.operands[0]];
        Range b = step.operands.length > 1 ? ranges[step.operands[1]] : Range.ZERO;
        return switch (step.node.op()) {
            case NEGATE -> a;
            case CONVERT -> round(step, a, widens(step.node) ? 0 : Double.POSITIVE_INFINITY);
            // Either operand is a candidate for the rounded sum, so the error is at most the other.
            case ADD, SUBTRACT -> round(step, cancel(step, a.plus(b)), Math.min(a.upper(), b.upper()));
            case MULTIPLY -> round(step, a.times(b), onlyScales(step, a, b) ? 0 : Double.POSITIVE_INFINITY);
            case FMA -> {
                Range product = a.times(b);
                yield round(step, cancel(step, product.plus(ranges[step.operands[2]])), product.upper());
            }
            case PRODUCT_ERROR -> productError(step, a.times(b));
            case SUM_ERROR -> sumError(step, a, b);
            case NEAREST_MULTIPLE -> {
                double error = Math.min(a.upper(), b.upper() / 2);
                setError(step, error);
                yield new Range(0, Directed.addUp(a.upper(), error), b.grid()).atMost(Double.POSITIVE_INFINITY);
            }
            case INPUT, CONSTANT, ABS, DIVIDE -> throw new IllegalArgumentException("cannot walk " + step.node.op());
        };
    }

    private static boolean widens(Node conversion) {
        return conversion.type().p() > conversion.operand(0).type().p();
    }

    private static boolean onlyScales(Step step, Range a, Range b) {
        return (isPowerOfTwo(a) || isPowerOfTwo(b))
                && a.grid() + b.grid() >= step.node.type().etiny();
    }

    private static boolean isPowerOfTwo(Range range) {
        return range.lower() == range.upper() && Directed.isPowerOfTwo(range.upper());
    }

    /** Tightens a sum by what cancels in its polynomial. */
    private Range cancel(Step step, Range sum) {
        double bound = step.unrounded.bound(atoms);
        if (residualBound < bound) {
            bound = Math.min(bound, Directed.addUp(step.offResidual.bound(atoms), residualBound));
        }
        return sum.atMost(bound);
    }

    private Range round(Step step, Range exact, double errorLimit) {
        Precision type = step.node.type();
        double error = exact.fits(type) ? 0 : Math.min(errorLimit, exact.halfUlp(type));
        require(step, error == 0 || !step.node.isClaimedExact());
        setError(step, error);
        return exact.rounded(type);
    }

    private Range productError(Step step, Range product) {
        Precision type = step.node.type();
        double underflow = product.grid() >= type.etiny() ? 0 : underflowError(type);
        setError(step, underflow);
        return lowPart(step, underflow, Math.max(product.grid(), type.etiny()));
    }

    private Range sumError(Step step, Range a, Range b) {
        Precision type = step.node.type();
        boolean exact =
                recovered(step) == 0 || a.lower() >= b.upper() || a.grid() >= type.log2Ulp(Directed.log2Ufp(b.upper()));
        // Among underflowing products the hypothesis may fail. Then the two subtractions each round once.
        require(step, exact || b.upper() < Directed.power(type.etiny() + 2 * type.p()));
        double error = exact
                ? 0
                : 2
                        * Range.upTo(type, Directed.addUp(b.upper(), recovered(step)))
                                .halfUlp(type);
        setError(step, error);
        return lowPart(step, error, Math.min(a.grid(), b.grid()));
    }

    /** The rounding error that an error-free transformation recovers. */
    private double recovered(Step step) {
        return atoms[step.recoveredAtom];
    }

    private Range lowPart(Step step, double ownError, int grid) {
        return new Range(0, Directed.addUp(recovered(step), ownError), grid).atMost(Double.POSITIVE_INFINITY);
    }

    private void setError(Step step, double error) {
        atoms[Forms.FREE_ATOMS + step.position] = error;
    }

    private void require(Step step, boolean hypothesis) {
        if (!hypothesis && failure == null) {
            failure = step.node;
        }
    }
}
