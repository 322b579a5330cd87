package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.Optional;

/**
 * A reduction of inputs that are guessed to lie in one row of the table, as neighbours in an array often do. That needs
 * no look-ups: one multiplication by the row's power of two does what {@link RowTable} does with bits.
 *
 * @param factor the row's power of two
 * @param least the least |xr| in the row
 * @param outputs the shifted k, and the two parts of the residual
 * @param misfit +0.0 if x is in the row, and otherwise negative or NaN
 * @param checkedK the shifted k if x is in the row, and otherwise negative or NaN
 */
public record OneRow(
        Node x, Node factor, Node least, List<Node> limbs, Node v, List<Node> outputs, Node misfit, Node checkedK) {

    /** Two loops that do it all, with only v and k passed between them. So the outputs can be the scratch. */
    public record Halves(Loop first, Loop second) {}

    public static OneRow of(Spec spec, boolean fma, ArrayPlan.ByRows plan) {
        Precision type = spec.arithmetic();
        // A misfit is at least least^2 * 2^-p in size. Magnified, it must outweigh a shifted k, which is at most 2^p,
        // and in a double leave the -2^140 or less that the runtime's ShiftedSteps expects.
        int outweighed = type.equals(Precision.DOUBLE) ? 140 : type.p();
        if (2 * leastExponent(spec, plan.rows()) - type.p() + type.emax() <= outweighed) {
            throw new IllegalStateException("rows that start at 2^" + leastExponent(spec, plan.rows()) + " cannot be guessed");
        }
        Node x = Node.input(type, "x");
        Node factor = Node.input(type, "factor");
        Node least = Node.input(type, "least");
        Dyadic top = type.below(Dyadic.powerOfTwo(plan.rows().firstExponent()));
        Node greatest = Node.constant(type, "GREATEST_XR", top, "The greatest scaled input of any row.");
        Node xr = x.times(factor).named("xr");
        Node size = xr.abs().named("size");
        Node fit = size.minus(least).times(greatest.minus(size)).named("fit");
        Node misfit = fit.minus(fit.abs()).named("misfit");

        Kernel steps = plan.kernel();
        List<Node> limbs = steps.inputs().subList(1, steps.inputs().size());
        Kernel.Use use = steps.apply(Graph.concat(List.of(xr), limbs));
        Node magnifier = Node.literal(type, Math.scalb(1.0, type.emax()));
        Node checkedK = Arithmetic.of(fma)
                .multiplyAdd(misfit, magnifier, use.of(steps.outputs().get(0)))
                .named("checkedK");
        return new OneRow(
                x, factor, least, limbs, use.of(plan.v()), use.of(steps.outputs()), misfit, checkedK);
    }

    /** But for row 0, every scaled input is at least 2 to this power. */
    public static int leastExponent(Spec spec, RowTable rows) {
        return rows.firstExponent() - spec.m();
    }

    public List<Node> uniform() {
        return Graph.concat(List.of(factor, least), limbs);
    }

    /** Loops over scratch memory, which leave the outputs and then the misfit in the first strips. */
    public Pipeline inScratch(Cuts cuts) {
        List<Node> all = Graph.concat(outputs, List.of(misfit));
        return new Pipeline(List.of(x), uniform(), all, cuts).pin(all);
    }

    /** Empty if the steps need more loops. */
    public Optional<Halves> inOutputs(Cuts cuts) {
        List<Node> steps = Graph.statements(List.of(), List.of(v, misfit));
        steps.add(steps.indexOf(outputs.get(0)) + 1, checkedK);
        List<Loop> first = new LoopCutter(steps, uniform(), cuts).cut(List.of(v, checkedK));
        List<Node> residual = outputs.subList(1, outputs.size());
        List<Loop> second = new LoopCutter(Graph.statements(List.of(v), residual), uniform(), cuts).cut(residual);
        return first.size() == 1 && second.size() == 1
                ? Optional.of(new Halves(first.get(0), second.get(0)))
                : Optional.empty();
    }
}
