package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.ScaledEnds;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Factor;
import io.github.rangereducer.processor.logic.Guard;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.number.Precision;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the contracts of the inverses share: the unit, the rounding test, and the accurate path. */
abstract class InverseContract extends Contract {
    /** The name of the certificate's bound on the error of a fast path, before it rounds. */
    public static final String ERROR = "fastInverseError";

    final Precision format;
    final Span span;

    /** How many doubles hold a value that must be more accurate than the format. */
    final int width;

    /** The steps from the inputs to a result and its tests, with what is known of it. */
    final class Fast {
        private final Factor factor;
        private final Pair unit = new Pair(Node.input(Type.DOUBLE, "unit"), Node.input(Type.DOUBLE, "unitLo"));
        private final Node margin = Node.input(Type.DOUBLE, "margin");
        private final Node chosenMargin;
        private final Node size;
        private final Node limit;
        private final List<Node> tests;
        private final Node result;
        private final Accuracy accuracy;

        /**
         * Proves the rounding test.
         *
         * @param name starts the name of the margin
         * @param lesser of the format; the angle's estimate needs it to be a multiple of the span's least value
         * @param size likewise, it must be below the limit
         * @param sign a value of the format with the sign of the result
         */
        Fast(String name, Estimate angle, Factor factor, Node lesser, Node size, Node limit, Node sign)
                throws Unproved {
            this.factor = factor;
            this.size = size;
            this.limit = limit;
            RoundingProof proof = RoundingProof.of(math, format, angle, factor, unit, margin);
            keep(proof.theorems());
            ScaledEnds ends = proof.ends();
            context.endLoopsAfter(angle.parts().get(0));
            ends.shared().forEach(context::endLoopsAfter);
            Node agree = ends.outer().is(Op.EQUAL, ends.inner());
            byLemma("rounding tests", List.of(ends.outer(), ends.inner()), agree);
            List<Node> isMultiple = span.isMultiple(lesser);
            byLemma("the span", List.of(lesser), isMultiple.toArray(new Node[0]));
            tests = Graph.concat(isMultiple, List.of(agree));
            result = Node.of(Op.COPY_SIGN, ends.outer(), sign);
            chosenMargin = Node.constant(
                    Type.DOUBLE, name + "_MARGIN", proof.margin(), "Bounds the relative error before rounding.");
            accuracy = Accuracy.nearest(InverseContract.this).with(ERROR, proof.margin());
        }

        /** For these values of the inputs. A loop tests the limit last, so it may take only steps that are safe past it. */
        Attempt attempt(Argument x, Meaning meaning, Map<Node, Node> inputs, boolean isSafePastLimit) {
            Map<Node, Node> values = new HashMap<>(inputs);
            values.putAll(factor.bind(unit));
            values.put(margin, chosenMargin);
            Kernel.Use use = apply(values, Graph.concat(tests, List.of(result)).toArray(new Node[0]));
            Guard isBelow = below(use.of(size).bits(), use.of(size), limit);
            return InverseContract.this.attempt(
                    x,
                    meaning,
                    accuracy,
                    List.of(isSafePastLimit ? isBelow : when(isBelow.condition())),
                    use.of(tests),
                    use.of(result));
        }
    }

    InverseContract(Context context) {
        super(context);
        format = spec.precision();
        span = Span.of(format);
        width = format.equals(Precision.DOUBLE) ? 2 : 1;
    }

    /** A call of the accurate path. */
    final Node accurate(String function, List<Node> arguments) {
        return SupportCall.ofPeriod("AccurateInverses", function, Type.of(format), arguments);
    }

    final Node widened(Node value, String name) {
        return width == 2 ? value : value.to(Type.DOUBLE).named(name);
    }

    @Override
    protected final boolean isPeriodic() {
        return false;
    }
}
