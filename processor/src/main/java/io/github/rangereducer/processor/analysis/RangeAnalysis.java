package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Walks a kernel for one class of inputs. Each operation checks its hypothesis, bounds its rounding error, and passes on
 * a {@link Range}. An instance is reused from one class of inputs to the next.
 */
public final class RangeAnalysis {
    /** A step that undoes another has its operand and a few rounding errors. */
    private static final int MAX_RESTORING_TERMS = 4;

    private final Map<Node, Slot> slots = new HashMap<>();
    private final Slot[] walk;
    private final double[] atoms;
    private double residualBound = Double.POSITIVE_INFINITY;

    /** A node with its look-ups done once, and what is known of it in the current run. */
    private final class Slot {
        final Node node;
        final int atom;
        final int wholeAtom;
        final int quotientAtom;
        final Slot[] operands;
        final Polynomial unrounded;
        final Polynomial offResidual;
        final double overflow;

        /** Until it is set, an input may be anything, and so fails the first operation that reads it. */
        Range range = Range.ANY;

        double error;

        /** A given value that this one is but for earlier rounding errors, and those errors. */
        @Nullable
        Slot restored;

        Polynomial offRestored = Polynomial.ZERO;

        /** The operand that this sum equals, because the other is too small to change it. */
        @Nullable
        Slot absorbedBy;

        Slot(Node node, Forms forms, Polynomial residual) throws Unproved {
            this.node = node;
            atom = forms.atom(node);
            wholeAtom = forms.wholeAtom(node);
            quotientAtom = forms.quotientAtom(node);
            operands = new Slot[forms.isGiven(node) ? 0 : node.operands().size()];
            for (int i = 0; i < operands.length; i++) {
                operands[i] = slot(node.operand(i));
            }
            unrounded = forms.unrounded(node);
            offResidual = unrounded.minus(residual);
            // Veltkamp's split multiplies by about 2^(p/2).
            overflow = Directed.power(node.precision().emax() - node.precision().p() / 2 - 2);
        }

        void findRestored(List<Slot> given) {
            for (Slot candidate : given) {
                Polynomial rest = unrounded.minus(Polynomial.atom(candidate.atom));
                if (rest.terms.length < unrounded.terms.length
                        && candidate.node.type().equals(node.type())) {
                    restored = candidate;
                    offRestored = rest;
                }
            }
        }

        void setError(double bound) {
            error = bound;
            if (atom >= 0) {
                atoms[atom] = bound;
            }
        }
    }

    /**
     * Walks the nodes that the forms have reached.
     *
     * @param residual a quantity that {@link #run} may assume to be small
     */
    public RangeAnalysis(Forms forms, Polynomial residual) throws Unproved {
        atoms = new double[forms.atomCount()];
        Arrays.fill(atoms, Double.POSITIVE_INFINITY);
        List<Slot> operations = new ArrayList<>();
        List<Slot> given = new ArrayList<>();
        for (Node node : forms.nodes()) {
            Slot slot = new Slot(node, forms, residual);
            slots.put(node, slot);
            if (slot.operands.length > 0) {
                operations.add(slot);
                if (slot.unrounded.terms.length <= MAX_RESTORING_TERMS) {
                    slot.findRestored(given);
                }
            } else if (slot.atom >= 0) {
                given.add(slot);
            } else if (node.op() == Op.CONSTANT) {
                slot.range = Range.of(Dyadic.of(node.value()));
            }
        }
        walk = operations.toArray(new Slot[0]);
    }

    /** Bounds the error of an exact product whose low part underflows; docs/accuracy.md derives it. */
    static double underflowError(Precision type) {
        return Directed.powerUp(type.etiny() + type.p());
    }

    /** Sets the range of a given node. One that the walk does not reach is ignored. */
    public void assume(Node given, Range range) {
        Slot slot = slots.get(given);
        if (slot != null) {
            slot.range = range;
            slot.setError(range.upper());
        }
    }

    /** Walks the kernel for those inputs whose residual is within the bound, which may be infinite. */
    public void run(double newResidualBound) throws Unproved {
        residualBound = newResidualBound;
        // The residual may hold errors that this run has yet to bound.
        for (Slot slot : walk) {
            slot.setError(Double.POSITIVE_INFINITY);
            if (slot.quotientAtom >= 0) {
                atoms[slot.quotientAtom] = Double.POSITIVE_INFINITY;
            }
        }
        for (Slot slot : walk) {
            slot.absorbedBy = null;
            slot.range = evaluate(slot);
            if (slot.wholeAtom >= 0) {
                atoms[slot.wholeAtom] = slot.range.upper();
            }
            if (!(slot.range.upper() < slot.overflow)) {
                throw Unproved.at(slot.node, "may overflow");
            }
        }
    }

    public Range range(Node node) {
        return slot(node).range;
    }

    public double bound(Polynomial polynomial) {
        return polynomial.bound(atoms);
    }

    private Slot slot(Node node) {
        return Objects.requireNonNull(slots.get(node), "not a node of this kernel");
    }

    private Range evaluate(Slot slot) throws Unproved {
        Range a = slot.operands[0].range;
        Range b = slot.operands.length > 1 ? slot.operands[1].range : Range.ZERO;
        return switch (slot.node.op()) {
            case NEGATE -> a.negate();
            case ABS -> {
                slot.setError(a.upper());
                yield a;
            }
            case CONVERT -> round(slot, a, Forms.widens(slot.node) ? 0 : Double.POSITIVE_INFINITY);
            case ADD -> sum(slot, a, b);
            case SUBTRACT -> sum(slot, a, b.negate());
            case MULTIPLY -> round(slot, a.times(b), onlyScales(slot, a, b) ? 0 : Double.POSITIVE_INFINITY);
            case DIVIDE -> quotient(slot, a, b);
            case FMA -> {
                Range product = a.times(b);
                Range addend = slot.operands[2].range;
                boolean scales = addend.isZero() && onlyScales(slot, a, b);
                yield round(slot, cancel(slot, product.plus(addend)), scales ? 0 : product.upper());
            }
            case PRODUCT_ERROR -> productError(slot, a.times(b));
            case DEKKER_ERROR -> {
                // A given factor may be too large to split although the product is small.
                require(slot, Math.max(a.upper(), b.upper()) < slot.overflow);
                yield productError(slot, a.times(b));
            }
            case SUM_ERROR -> sumError(slot, a, b);
            case TWO_SUM_ERROR -> lowPart(slot, 0, Math.min(a.grid(), b.grid()));
            case FMA_ERROR -> fusedError(slot, a.onGrid().times(b), slot.operands[3].range);
            case FLOOR -> {
                require(slot, !slot.node.isClaimedExact());
                slot.setError(1);
                yield new Range(0, Math.ceil(a.upper()), 0);
            }
            case NEAREST_MULTIPLE -> {
                require(slot, slot.node.operand(1).op() == Op.CONSTANT && isPowerOfTwo(b));
                yield toGrid(slot, a, b.grid());
            }
            case UPPER_HALF -> upperHalf(slot, a);
            default -> throw Unproved.at(slot.node, "has no range");
        };
    }

    private Range sum(Slot slot, Range a, Range b) throws Unproved {
        Precision type = slot.node.precision();
        if (slot.node.op() == Op.ADD && b.absorbs(a, type)) {
            slot.absorbedBy = slot.operands[1];
        }
        if (slot.node.op() == Op.SUBTRACT && slot.operands[1].equals(slot.operands[0].absorbedBy)) {
            slot.setError(0);
            return Range.ZERO;
        }
        // Either operand is a candidate for the rounded sum, so the error is at most the other.
        return round(slot, cancel(slot, a.plus(b)), Math.min(a.upper(), b.upper()));
    }

    private Range quotient(Slot slot, Range a, Range b) throws Unproved {
        double upper = Directed.divideUp(a.upper(), b.lower());
        if (b.lower() == 0 || !(upper < slot.overflow)) {
            throw Unproved.at(slot.node, "may divide by anything");
        }
        atoms[slot.quotientAtom] = upper;
        return round(slot, a.isZero() ? Range.ZERO : Range.ANY.atMost(upper), Double.POSITIVE_INFINITY);
    }

    private static boolean onlyScales(Slot slot, Range a, Range b) {
        return (isPowerOfTwo(a) || isPowerOfTwo(b))
                && a.grid() + b.grid() >= slot.node.precision().etiny();
    }

    private static boolean isPowerOfTwo(Range range) {
        return range.lower() == range.upper() && Directed.isPowerOfTwo(range.upper());
    }

    /** Tightens a sum by what cancels in its polynomial. */
    private Range cancel(Slot slot, Range sum) {
        if (slot.restored != null && slot.offRestored.bound(atoms) == 0) {
            return slot.restored.range;
        }
        double bound = slot.unrounded.bound(atoms);
        if (residualBound < bound) {
            bound = Math.min(bound, Directed.addUp(slot.offResidual.bound(atoms), residualBound));
        }
        return sum.atMost(bound);
    }

    private Range round(Slot slot, Range exact, double errorLimit) throws Unproved {
        Precision type = slot.node.precision();
        double error = exact.fits(type) ? 0 : Math.min(errorLimit, exact.halfUlp(type));
        require(slot, error == 0 || !slot.node.isClaimedExact());
        slot.setError(error);
        return exact.rounded(type);
    }

    private static Range toGrid(Slot slot, Range a, int grid) throws Unproved {
        require(slot, !slot.node.isClaimedExact());
        slot.setError(Math.min(a.upper(), Directed.power(grid - 1)));
        return new Range(0, Directed.addUp(a.upper(), slot.error), grid).atMost(Double.POSITIVE_INFINITY);
    }

    /** The lemma is for a normal value whose leading bit is known. */
    private static Range upperHalf(Slot slot, Range a) throws Unproved {
        Precision type = slot.node.precision();
        int exponent = Math.getExponent(a.upper());
        require(slot, exponent >= type.emin() && a.lower() >= Directed.power(exponent));
        return toGrid(slot, a, exponent + 1 - type.p() / 2).atMost(Directed.power(exponent + 1));
    }

    private Range productError(Slot slot, Range product) throws Unproved {
        Precision type = slot.node.precision();
        double underflow = product.grid() >= type.etiny() ? 0 : underflowError(type);
        return lowPart(slot, underflow, Math.max(product.grid(), type.etiny()));
    }

    private Range sumError(Slot slot, Range a, Range b) throws Unproved {
        Precision type = slot.node.precision();
        boolean exact =
                recovered(slot) == 0 || a.lower() >= b.upper() || a.grid() >= type.log2Ulp(Directed.log2Ufp(b.upper()));
        // Among underflowing products the hypothesis may fail. Then the two subtractions each round once.
        require(slot, exact || b.upper() < Directed.power(type.etiny() + 2 * type.p()));
        Range difference = Range.upTo(type, Directed.addUp(b.upper(), recovered(slot)));
        return lowPart(slot, exact ? 0 : 2 * difference.halfUlp(type), Math.min(a.grid(), b.grid()));
    }

    private Range fusedError(Slot slot, Range product, Range addend) throws Unproved {
        Precision type = slot.node.precision();
        boolean isFast2Sum = product.fits(type) && product.grid() >= type.log2Ulp(Directed.log2Ufp(addend.upper()));
        require(slot, recovered(slot) == 0 || isFast2Sum);
        return lowPart(slot, 0, Math.min(product.grid(), addend.grid()));
    }

    /** The rounding error that an error-free transformation recovers. */
    private double recovered(Slot slot) {
        Slot rounded = slot.operands[2];
        return (rounded.node.op() == Op.NEGATE ? rounded.operands[0] : rounded).error;
    }

    private Range lowPart(Slot slot, double ownError, int grid) throws Unproved {
        require(slot, ownError == 0 || !slot.node.isClaimedExact());
        slot.setError(ownError);
        return new Range(0, Directed.addUp(recovered(slot), ownError), grid).atMost(Double.POSITIVE_INFINITY);
    }

    private static void require(Slot slot, boolean hypothesis) throws Unproved {
        if (!hypothesis) {
            throw Unproved.at(slot.node, "may not be exact");
        }
    }
}
