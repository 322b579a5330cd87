package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.FrequencyProduct;
import io.github.rangereducer.processor.kernel.Reduction;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.AnyPeriodProof;
import io.github.rangereducer.processor.proof.FrequencyProductProof;
import io.github.rangereducer.processor.proof.Supplied;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reduces to steps for a period that is known only at run time: by a product if x is small, and else by rows. */
final class AnyPeriodReductions {
    /**
     * The parameters of a routine, and their reduction.
     *
     * @param suffix tells the routines of a pair from those of a double
     * @param parts the argument as a double, or as a head and a tail
     * @param steps the argument in steps, rounded
     * @param angle k, the two parts of the residual, and the slack of sin, cos and tan
     */
    record Reduced(String suffix, List<Node> parameters, List<Node> parts, Node steps, List<Node> angle) {}

    private final Plumbing plumbing;
    private final AnyPeriodProof proof;
    private final Node limit;
    private final Routine byRow;
    private final WideArguments wide;

    AnyPeriodReductions(Plumbing plumbing, RowTable rows, AnyPeriodProof proof) {
        this.plumbing = plumbing;
        this.proof = proof;
        limit = plumbing.limit(
                "PRODUCT_LIMIT", FrequencyProductProof.LIMIT, "The product with the frequency is proved below this.");
        byRow = byRow(proof.byRow().kernel());
        Reduced part = ofDouble();
        Routine inSteps = Routine.of(
                "inSteps",
                "The whole steps in one part of an argument, and the residual.",
                part.parameters(),
                SumRoutine.reduction(part.angle().get(0), part.angle().subList(1, 3)));
        wide = new WideArguments(proof.parts(), new SumRoutine("sum", proof.sum(), rows, inSteps::call));
    }

    /** A method of a double, of a long and of a pair. The plan is for an array of doubles. */
    List<Offered> forms(
            String name,
            Function<List<Node>, Node> ofDouble,
            Function<List<Node>, Node> ofPair,
            List<String> outputs,
            ArrayPlan plan) {
        List<Node> x = List.of(Node.input(Type.DOUBLE, "x"));
        List<Node> pair = WideArguments.pair();
        return List.of(
                Offers.of(name, x, ofDouble.apply(x), outputs, plan),
                wide.ofLong(name, whole -> ofDouble.apply(List.of(whole)), ofPair, outputs),
                WideArguments.offer(name, pair, ofPair.apply(pair), List.of()));
    }

    Node limit() {
        return limit;
    }

    Reduced ofDouble() {
        List<Node> x = List.of(Node.input(Type.DOUBLE, "x"));
        return either(
                "OfDouble", x, x, proof.ofDouble(), byRow.call(x).named("reduced"), slack("ROW", proof.rowSlack()));
    }

    Reduced ofPair() {
        List<Node> pair = WideArguments.pair();
        List<Node> parts = wide.normalised(pair).nodes();
        return either("OfPair", pair, parts, proof.ofPair(), wide.sum().inSteps(parts), slack("SUM", proof.sumSlack()));
    }

    private static Node slack(String name, double value) {
        return Node.constant(Precision.DOUBLE, name + "_SLACK", Dyadic.of(value), "Allows for a reduction's error.");
    }

    private Reduced either(
            String suffix,
            List<Node> parameters,
            List<Node> parts,
            FrequencyProductProof small,
            Node large,
            Node slack) {
        List<Node> frequency = Plumbing.namedLike(small.kernel().frequency().nodes(), Inherited.parts("frequency"));
        FrequencyProduct product = small.kernel().at(parts, new Pair(frequency.get(0), frequency.get(1)));
        Node smallSlack = small.slack().at(product.steps());
        Node isSmall = plumbing.isBelow(Plumbing.toBits(product.steps()), limit);
        List<Node> angle = List.of(
                Node.select(isSmall, Plumbing.lowBits(product.shiftedK()), large.part(0))
                        .named("steps"),
                Node.select(isSmall, product.u().hi(), large.part(1)).named("rest"),
                Node.select(isSmall, product.u().lo(), large.part(2)).named("restLow"),
                Node.select(isSmall, smallSlack, slack).named("allowance"));
        return new Reduced(suffix, parameters, parts, product.steps(), angle);
    }

    private Routine byRow(Reduction reduction) {
        Kernel kernel = reduction.to(reduction.u());
        List<Node> inputs = Plumbing.inputsLike(kernel.inputs());
        List<Node> outputs = kernel.apply(inputs).of(kernel.outputs());
        Routine residual = Routine.of(
                "residual",
                "Payne and Hanek's reduction of a scaled input by the limbs of its row.",
                inputs,
                SumRoutine.reduction(Plumbing.lowBits(outputs.get(0)), outputs.subList(1, 3)));

        Precision type = Precision.DOUBLE;
        int fractionBits = type.p() - 1;
        Node x = Node.input(Type.DOUBLE, "x");
        Node bits = Plumbing.toBits(x).named("bits");
        int rowShift = fractionBits + Integer.numberOfTrailingZeros(Supplied.ROW_EXPONENTS);
        Node row = Node.of(Op.SIZE_BITS, bits)
                .shift(Op.SHIFT_RIGHT, rowShift)
                .to(Type.INT)
                .named("row");
        Node shift = row.with(Op.MULTIPLY, Supplied.ROW_EXPONENTS)
                .with(Op.SUBTRACT, type.emax() + Supplied.SCALED_EXPONENT)
                .named("shift", "x is the scaled input times 2 to this power");
        Node scaled = plumbing.fromBits(bits.minus(shift.to(Type.LONG).shift(Op.SHIFT_LEFT, fractionBits)));
        List<Node> arguments = new ArrayList<>();
        arguments.add(Node.select(plumbing.isInfiniteOrNaN(bits), plumbing.literal(Double.NaN), scaled));
        for (int j = 0; j < Supplied.LIMBS; j++) {
            arguments.add(SupportCall.inherited("limb", Type.DOUBLE, List.of(row, shift, Plumbing.integer(j))));
        }
        return Routine.of(
                "byRow",
                "The whole steps in a large x, and the residual, which is NaN if x is not finite.",
                List.of(x),
                residual.call(arguments));
    }
}
