package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A kernel's value of a real number. If that is zero then so is each part, and otherwise it is from {@code least} to
 * {@code greatest} in size.
 *
 * @param parts one or two doubles
 * @param error bounds the distance from their sum to the true value, as a share of that
 * @param low bounds a second part likewise
 * @param theorems all that this rests on
 */
record Estimate(List<Node> parts, double error, double low, double least, double greatest, List<Theorem> theorems) {
    private static final double MAX_SHARE = 0x1p-10;

    Estimate {
        Contract.require(parts.size() == 1 || parts.size() == 2, "an estimate has one part or two");
    }

    /** Adds what is known of the parts to a graded obligation, in terms of a variable for the true value. */
    void assume(Node truth, List<Size> sizes, Map<Node, Formula> definitions) {
        Formula whole = Formula.of(truth);
        Formula sum = whole.plus(share(whole, error, sizes));
        if (parts.size() == 1) {
            definitions.put(parts.get(0), sum);
        } else {
            Formula second = share(whole, low, sizes);
            definitions.put(parts.get(0), sum.minus(second));
            definitions.put(parts.get(1), second);
        }
    }

    private static Formula share(Formula whole, double max, List<Size> sizes) {
        Node share = Node.input(Type.DOUBLE, "share");
        sizes.add(Size.small(share, max));
        return whole.times(Formula.of(share));
    }

    /** Adds the ranges of the parts, for a true value that is zero or for one that is not. */
    void assume(Map<Node, Range> ranges, boolean isZero) throws Unproved {
        // Twice the share covers the rounding of these bounds.
        Unproved.unless(Directed.addUp(error, low) < MAX_SHARE, "an estimate may be far off");
        Range any = Range.upTo(Precision.DOUBLE, greatest * (1 + 2 * MAX_SHARE));
        Range first = new Range(least * (1 - 2 * MAX_SHARE), any.upper(), any.grid());
        parts.forEach(part -> ranges.put(part, isZero ? Range.ZERO : any));
        ranges.put(parts.get(0), isZero ? Range.ZERO : first);
    }

    /** Its theorems and some more. */
    List<Theorem> and(Theorem... more) {
        return Stream.concat(theorems.stream(), Stream.of(more)).toList();
    }

    /** The second of some parts, or zero. */
    static Formula lowOf(List<Node> parts) {
        return parts.size() == 1 ? Formula.ZERO : Formula.of(parts.get(1));
    }

    /** The exact value of a polynomial, from the parts of its coefficients, lowest first. */
    static Formula polynomial(List<List<Node>> coefficients, Formula argument) {
        Formula sum = Formula.ZERO;
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            sum = sum.times(argument).plus(Formula.sum(coefficients.get(power)));
        }
        return sum;
    }

    /** That some nodes are zero, where the given ones have these ranges. */
    static Theorem vanishes(String title, Map<Node, Range> ranges, List<Node> nodes) throws Unproved {
        List<Goal> goals = new ArrayList<>();
        nodes.forEach(node -> goals.add(Goal.Bound.zero("a zero angle", Formula.of(node))));
        return Prover.prove(Obligation.of(title, List.of(Case.of(ranges)), goals));
    }
}
