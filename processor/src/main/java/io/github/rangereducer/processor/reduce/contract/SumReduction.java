package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.ResidualSum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The reduction of a sum, as the sum of its parts' reductions. It is proved for the bounds that they have. */
public final class SumReduction extends Contract {
    private static final Precision TYPE = Precision.DOUBLE;

    private final ResidualSum kernel;

    private final Residue.Steps steps;
    private final Routine add;

    private final Map<List<Double>, Residue.Bounds> sums = new HashMap<>();

    public SumReduction(Context context) throws Unproved {
        super(context);
        kernel = ResidualSum.of(math);
        for (Pair residual : kernel.residuals()) {
            requireNaNsToReach(kernel.u().nodes(), residual.nodes());
        }
        steps = Residue.Steps.fractions(spec.n() + 1);
        Node k = Node.input(Type.INT, "k");
        List<Node> residuals = Plumbing.inputsLike(residuals());
        Kernel.Use sum = apply(
                bind(residuals(), residuals),
                kernel.shiftedCarry(),
                kernel.u().hi(),
                kernel.u().lo());
        Node whole = Node.of(Op.BIT_AND, k.plus(Plumbing.lowBits(sum.of(kernel.shiftedCarry()))), Rows.stepMask(spec));
        add = Routine.of(
                "addResiduals",
                "Adds k steps and the residuals of two parts of an argument, and carries whole steps into k.",
                Graph.concat(List.of(k), residuals),
                Plumbing.reduction(whole, sum.of(kernel.u().nodes())));
    }

    private List<Node> residuals() {
        require(kernel.residuals().size() == 2, "a sum takes two residuals");
        return Graph.concat(
                kernel.residuals().get(0).nodes(), kernel.residuals().get(1).nodes());
    }

    /** In steps, from a reduction of any double. Each call in this is small enough to inline, so no record is made. */
    public Residue of(Argument x, Function<Argument, Residue> ofPart) throws Unproved {
        List<Residue> residues = new ArrayList<>();
        for (Node value : new Parts(context).of(x)) {
            Argument part = argument(Argument.Form.VALUE, value);
            Residue residue = ofPart.apply(part);
            residue.subject().requireSameAs(part);
            require(residue.guards().isEmpty() && residue.steps().equals(steps), "a part may not be reduced to steps");
            residues.add(residue);
        }
        Residue sum = residues.get(0);
        for (Residue next : residues.subList(1, residues.size())) {
            List<Node> arguments = Graph.concat(
                    List.of(sum.k().plus(next.k())),
                    sum.rest().nodes(),
                    next.rest().nodes());
            Node record = add.call(arguments).named("sum");
            Residue.Bounds bounds = bounds(sum.bounds().flat(), next.bounds().flat());
            sum = residue(x, List.of(), steps, record.part(0), new Pair(record.part(1), record.part(2)), bounds, "");
        }
        return sum;
    }

    /** All that there is to flat bounds. A record's own hash is slow to link in a cold JVM. */
    private static List<Double> key(Residue.Bounds... flat) {
        List<Double> key = new ArrayList<>();
        for (Residue.Bounds each : flat) {
            key.addAll(List.of(each.size().max(), each.low().max(), each.error().max()));
        }
        return key;
    }

    private Residue.Bounds bounds(Residue.Bounds first, Residue.Bounds second) throws Unproved {
        Residue.Bounds known = sums.get(key(first, second));
        if (known != null) {
            return known;
        }
        Map<Node, Range> ranges = new HashMap<>(first.ranges(kernel.residuals().get(0)));
        ranges.putAll(second.ranges(kernel.residuals().get(1)));
        Formula carry = Formula.of(kernel.shiftedCarry()).minus(Formula.of(Arithmetic.rounder(TYPE)));
        Formula truth = Formula.sum(residuals()).minus(carry);
        Goal.Bound high = Goal.Bound.of("the high part", Formula.of(kernel.u().hi()));
        Goal.Bound low = Goal.Bound.of("the low part", Formula.of(kernel.u().lo()));
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(kernel.u().nodes()).minus(truth));
        Theorem sum = prove(Obligation.of(
                "sum of residuals",
                List.of(Case.of(ranges)),
                List.of(new Goal.HoldsInteger(kernel.shiftedCarry()), high, low, error)));
        double total = sumUp(first.error().max(), second.error().max(), sum.bound(error));
        Residue.Bounds bounds = Residue.Bounds.of(sumUp(sum.bound(high), sum.bound(low), total), sum.bound(low), total);
        Unproved.unless(bounds.size().max() < 1, "k may be off by half a step or more");
        sums.put(key(first, second), bounds);
        return bounds;
    }
}
