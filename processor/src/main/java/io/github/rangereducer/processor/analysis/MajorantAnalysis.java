package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.kernel.Node;
import java.util.Arrays;
import java.util.Map;

/**
 * Bounds each rounding error of a kernel by 2^-p times the {@link Majorant} of what is rounded. It checks no
 * hypothesis: a {@link RangeAnalysis} of the same kernel must pass.
 */
public final class MajorantAnalysis {
    private final Majorant.Domain domain;
    private final Majorant[] atoms;

    /** Takes the bounds of the inputs' atoms and the free atoms, by number. */
    public MajorantAnalysis(Forms forms, Majorant.Domain domain, Map<Integer, Majorant> given) {
        this.domain = domain;
        atoms = new Majorant[forms.atomCount()];
        Arrays.fill(atoms, domain.constant(Double.POSITIVE_INFINITY));
        given.forEach((atom, bound) -> atoms[atom] = bound);
        for (Node node : forms.nodes()) {
            atoms[forms.atom(node)] = switch (node.op()) {
                case INPUT, CONSTANT, NEGATE -> atoms[forms.atom(node)];
                case ADD, SUBTRACT -> relativeError(forms, node);
                case MULTIPLY, FMA -> relativeError(forms, node).plus(underflow(node, 1));
                case PRODUCT_ERROR -> underflow(node, 1);
                case SUM_ERROR -> underflow(node, 4);
                case ABS, CONVERT, DIVIDE, NEAREST_MULTIPLE ->
                    throw new IllegalArgumentException("cannot bound " + node.op());
            };
        }
    }

    private Majorant relativeError(Forms forms, Node node) {
        return bound(forms.unrounded(node)).times(Math.scalb(1.0, -node.type().p()));
    }

    private Majorant underflow(Node node, int times) {
        return domain.constant(times * RangeAnalysis.underflowError(node.type()));
    }

    public Majorant bound(Polynomial polynomial) {
        Majorant sum = domain.constant(0);
        for (Polynomial.Term term : polynomial.terms()) {
            Majorant product = domain.constant(term.size);
            for (int atom : term.atoms) {
                product = product.times(atoms[atom]);
            }
            sum = sum.plus(product);
        }
        return sum;
    }
}
