package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.ReductionOptions;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's algorithm, from a scaled input and its row to k and the residual.
 *
 * @param periods the part of the product that is dropped, which must be a multiple of 2^(n+1)
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param v the residual but for the small terms
 * @param unflushed u before any flush
 * @param u the residual in steps
 * @param y the residual in the units of x, computed from u alone
 * @param step the sum of the parts that the kernel holds of the step
 */
public record Reduction(
        Node xr,
        List<Node> limbs,
        Node periods,
        Node shiftedK,
        Node k,
        Node v,
        Pair unflushed,
        Pair u,
        Pair y,
        Dyadic step,
        ReductionOptions options) {

    public static Reduction of(Arithmetic math, Spec spec, ReductionOptions options) {
        Builder builder = new Builder(math.in(options.rough() ? "rough reduction" : "reduction"), spec, options);
        return spec.hasDoubleLimbs() ? builder.wide() : builder.paper();
    }

    private static final class Builder {
        private final Spec spec;
        private final ReductionOptions options;
        private final Precision type;
        private final Arithmetic math;
        private final Node xr;
        private final List<Node> d;

        Builder(Arithmetic math, Spec spec, ReductionOptions options) {
            this.spec = spec;
            this.options = options;
            type = spec.arithmetic();
            this.math = math;
            xr = Node.input(type, "xr");
            d = IntStream.range(0, spec.limbs())
                    .mapToObj(j -> Node.input(spec.arithmetic(), "d" + j))
                    .toList();
        }

        Reduction paper() {
            Pair a = math.productWithNegatedHi("ah", "al", xr, d.get(0), "the whole periods, which are dropped");
            Pair b = math.productWithNegatedHi("bh", "bl", xr, d.get(1), "");
            Node shiftedK = shift(a.lo().plus(b.hi()));
            Node k = unshift(shiftedK, "the whole steps");
            List<Node> v;
            if (options.guarded()) {
                Node w = math.let("w", a.lo().minus(k).exactly());
                v = math.fast2Sum("v", "vl", w, b.hi(), "the fraction of a step; its rounding error is kept")
                        .nodes();
            } else {
                Node sum = a.lo().minus(k).exactly().plus(b.hi()).exactly();
                v = List.of(math.let("v", sum, "the fraction of a step, so far"));
            }
            Pair sum = addTail(v.get(0), b.lo(), v.subList(1, v.size()));
            Pair u = options.flushPower().isPresent() ? flush(sum) : sum;
            Pair step = Pair.constant(type, "STEP", spec.step(), "a step");
            Pair y = math.scale(u, step, "the residual times the length of a step");
            return new Reduction(xr, d, a.hi(), shiftedK, k, v.get(0), sum, u, y, step.value(), options);
        }

        private Pair addTail(Node v, Node bl, List<Node> guard) {
            if (options.rough()) {
                Node q = guard.stream().reduce(math.multiplyAdd(xr, d.get(2), bl), Node::plus);
                return new Pair(v, math.let("q", q, "the rest of it, roughly"));
            }
            if (spec.limbs() == 3) {
                Node q = math.let("q", math.multiplyAdd(xr, d.get(2), bl), "the small terms");
                Pair u = math.fast2Sum("uh", guard.isEmpty() ? "ul" : "tl", v, q, "the residual in steps");
                return guard.isEmpty()
                        ? u
                        : new Pair(u.hi(), math.let("ul", u.lo().plus(guard.get(0)), "its low part"));
            }
            Pair c = math.productWithNegatedLo("ch", "cl", xr, d.get(2), "");
            Pair q = math.fast2Sum("qh", "ql", bl, c.hi(), "the small terms");
            Node r = math.let("r", math.multiplyAdd(xr, d.get(3), c.lo()), "the smallest terms");
            Pair t = math.fast2Sum("uh", "tl", v, q.hi(), "the residual in steps");
            Node low = guard.stream().reduce(q.lo().plus(r), Node::plus);
            return new Pair(t.hi(), math.let("ul", t.lo().plus(low), "its low part"));
        }

        private Pair flush(Pair u) {
            Node grid = flushGrid();
            Node hi = math.let("fh", u.hi().plus(u.lo()).plus(grid).minus(grid));
            Node lo = u.hi().minus(hi).plus(u.lo()).plus(grid).minus(grid);
            Pair flushed = new Pair(hi, math.let("fl", lo, "these two are zero at a multiple of the step"));
            return flushed;
        }

        private Node flushGrid() {
            Node scale = Node.literal(type, Math.scalb(1.0, options.flushPower().orElseThrow()));
            return math.let("grid", xr.times(scale), "adding this rounds away the table's own error");
        }

        /** Two binary64 limbs for a binary32 input. One double holds the residual until it is split. */
        Reduction wide() {
            Pair a = math.exactProduct("ah", "al", xr, d.get(0), "");
            Node period = Node.literal(type, Math.scalb(1.0, spec.n() + 1));
            Node periods = math.let("periods", Node.of(Op.NEAREST_MULTIPLE, a.hi(), period));
            Node am = math.let("am", a.hi().minus(periods), "what the whole periods leave");
            Node shiftedK = shift(math.multiplyAdd(xr, d.get(1), am.plus(a.lo())));
            Node k = unshift(shiftedK, "the whole steps");
            Node u = math.let("u", math.multiplyAdd(xr, d.get(1), am.minus(k).plus(a.lo())), "the residual in steps");
            if (options.flushPower().isPresent()) {
                Node grid = flushGrid();
                u = math.let("f", u.plus(grid).minus(grid), "the same, but zero at a multiple of the step");
            }
            Pair inSteps = narrow("u", u);
            Node step = Node.constant(type, "STEP", spec.step(), "The step, rounded.");
            Node y = math.let(
                    "y",
                    inSteps.hi().to(type).plus(inSteps.lo().to(type)).times(step),
                    "the residual in the units of x");
            return new Reduction(
                    xr, d, periods, shiftedK, k, u, inSteps, inSteps, narrow("y", y), Dyadic.of(step.value()), options);
        }

        private Pair narrow(String name, Node value) {
            Node hi = math.let(name + "h", value.to(spec.precision()));
            return new Pair(hi, math.let(name + "l", value.minus(hi.to(type)).to(spec.precision())));
        }

        private Node shift(Node value) {
            return math.let("shiftedK", value.plus(Arithmetic.rounder(type)));
        }

        private Node unshift(Node shiftedK, String comment) {
            return math.let("k", shiftedK.minus(Arithmetic.rounder(type)).exactly(), comment);
        }
    }
}
