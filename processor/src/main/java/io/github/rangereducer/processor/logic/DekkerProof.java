package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Map;

/** That Dekker's kernel gives exactly the error of a product, where nothing underflows. */
record DekkerProof(Dekker kernel, Theorem theorem) {
    static DekkerProof of(Arithmetic math, Precision type) throws Unproved {
        Dekker kernel = Dekker.of(math, type);
        Unproved.unless(degree(kernel, kernel.error()) > 0, "Dekker's product may depend on its factors' exponents");
        Range binade = Range.binade(type, 0, 0);
        Formula lost = Formula.of(kernel.a()).times(Formula.of(kernel.b())).minus(Formula.of(kernel.product()));
        Goal exact = Goal.Bound.zero(
                "the error of Dekker's product", Formula.of(kernel.error()).minus(lost));
        Case oneBinade = Case.of(Map.of(kernel.a(), binade, kernel.b(), binade));
        return new DekkerProof(
                kernel, Prover.prove(Obligation.of("Dekker's product", List.of(oneBinade), List.of(exact))));
    }

    /**
     * A value's degrees in a and in b, as the digits of one number, or a negative number if some sum mixes degrees. If
     * none does, scaling a factor by a power of two only scales each step, and so one binade stands for all.
     */
    private static int degree(Dekker kernel, Node node) {
        if (node.operands().isEmpty()) {
            return node.equals(kernel.a()) ? 1 : node.equals(kernel.b()) ? 100 : -1;
        }
        int first = degree(kernel, node.operand(0));
        int last = degree(kernel, node.operand(node.operands().size() - 1));
        if (node.op() == Op.MULTIPLY) {
            return first < 0 || last < 0 ? -1 : first + last;
        }
        return first == last && node.operands().size() < 3 ? first : -1;
    }

    Routine routine() {
        List<Node> inputs = kernel.inputs();
        List<Node> parameters = Plumbing.inputsLike(inputs);
        Node error =
                new Kernel(inputs, List.of(kernel.error())).apply(parameters).of(kernel.error());
        String doc = "Dekker's product: a * b - product, exact. Products of the factors' halves do not round.";
        return Routine.of("productError", doc, parameters, error);
    }
}
