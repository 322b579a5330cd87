package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.TinyProduct;
import java.util.List;
import java.util.Map;

/**
 * That a {@link TinyProduct} is under 1 ulp from its true value, for {@code 0 < |x| < limit}.
 *
 * @param routine takes any x below the limit, zero included
 */
public record TinyProductProof(Routine routine, Theorem theorem) {
    /** Rounding twice can cost three quarters of an ulp, so the error before that must be far less than the rest. */
    private static final int GUARD_BITS = 8;

    /** The true value is x times the factor, to within the relative deviation. The parts approximate that factor. */
    public static TinyProductProof of(
            Arithmetic math,
            Precision format,
            Dyadic factor,
            Pair parts,
            double deviation,
            double limit,
            String name,
            String doc)
            throws Unproved {
        TinyProduct kernel = TinyProduct.of(math, format, parts);
        Node rest = Node.input(Precision.DOUBLE, "rest");
        Formula product = Formula.of(kernel.x()).times(factor.scale(kernel.power()));
        Goal.Graded error = new Goal.Graded(
                "the error",
                new Formula.Unrounded(kernel.product()).minus(product).minus(product.times(Formula.of(rest))));
        Node unscaled = kernel.product().with(Op.MULTIPLY, Math.scalb(1.0, -kernel.power()));
        Theorem theorem = Prover.prove(Obligation.graded(
                "tiny product",
                List.of(Case.of(Map.of(kernel.x(), Range.upTo(format, limit)))),
                List.of(Size.variable(kernel.x(), limit), Size.atMost(rest, addUp(deviation, 0x1p-200))),
                Map.of(),
                List.of(error, new Goal.Matches("rescaling", kernel.result(), unscaled.to(format)))));
        double[] factors = theorem.majorant(error).inTermsOf(Majorant.Powers.of(kernel.x()), Majorant.Powers.of());
        double perX = addUp(factors[0], divideUp(factors[1], Directed.power(format.etiny())));
        double relative = divideUp(perX, factor.scale(kernel.power()).absDown());
        Unproved.unless(relative < Directed.power(-format.p() - GUARD_BITS), "a tiny product may be off");

        Node x = Node.input(format, "x");
        Node value = new Kernel(List.of(kernel.x()), List.of(kernel.result()))
                .apply(List.of(x))
                .of(kernel.result());
        List<Routine.Exit> exits = List.of(Routine.Exit.when(Plumbing.isZero(x), x), Routine.Exit.otherwise(value));
        return new TinyProductProof(new Routine(name, doc, List.of(x), exits), theorem);
    }
}
