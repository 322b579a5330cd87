package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The paper's algorithm, from a scaled input and its row to k and the residual.
 *
 * @param periods the part of the product that is dropped, which must be a multiple of 2^(n+1)
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param v the residual but for the small terms
 * @param u the residual in steps
 * @param y the residual in the units of x, computed from u alone
 */
public record ReductionKernel(
        Steps steps,
        Node xr,
        List<Node> limbs,
        Node periods,
        Node shiftedK,
        Node k,
        Node v,
        Pair u,
        Pair y,
        Options options) {

    /**
     * The choices that the proof makes.
     *
     * @param guarded whether the rounding error of v is kept
     * @param flushPower if present, u is rounded to the grid of x_r * 2^flushPower, so that a residue becomes zero
     * @param rough whether to stop at the third limb and leave u as it falls, for a caller that tests its result
     */
    public record Options(boolean fma, boolean guarded, OptionalInt flushPower, boolean rough) {}

    /** Those that the steps read. */
    public List<Node> usedLimbs() {
        return options.rough() ? limbs.subList(0, 3) : limbs;
    }

    public static ReductionKernel of(Spec spec, Options options) {
        Builder builder = new Builder(spec, options);
        return spec.isWide() ? builder.wide() : builder.paper();
    }

    private static final class Builder {
        private final Spec spec;
        private final Options options;
        private final Precision type;
        private final Steps steps;
        private final Node xr;
        private final List<Node> d;

        Builder(Spec spec, Options options) {
            this.spec = spec;
            this.options = options;
            type = spec.arithmetic();
            steps = new Steps(options.fma());
            xr = Node.input(type, "xr");
            d = IntStream.range(0, spec.limbs())
                    .mapToObj(j -> Node.input(spec.arithmetic(), "d" + j))
                    .toList();
        }

        ReductionKernel paper() {
            Pair a = steps.productWithNegatedHi(
                    "ah", "al", xr, d.get(0), "ah + al = xr * D0; ah is whole periods; exact");
            Pair b = steps.productWithNegatedHi("bh", "bl", xr, d.get(1), "bh + bl = xr * D1, exact");
            Node shiftedK = shift(a.lo().plus(b.hi()));
            Node k = unshift(shiftedK, "k = the integer nearest to al + bh, exact");
            List<Node> v;
            if (options.guarded()) {
                Node w = steps.let("w", a.lo().minus(k).exactly(), "w = al - k, exact");
                v = steps.fast2Sum("v", "vl", w, b.hi(), "the guard: v + vl = w + bh, exact")
                        .nodes();
            } else {
                Node sum = a.lo().minus(k).exactly().plus(b.hi()).exactly();
                v = List.of(steps.let("v", sum, "v = al + bh - k, exact"));
            }
            Pair u = addTail(v.get(0), b.lo(), v.subList(1, v.size()));
            if (options.flushPower().isPresent()) {
                u = flush(u);
            }
            Pair y = steps.scale(u, Steps.split(type, "STEP", spec.step(), "The step"), "yh + yl = u * step");
            return new ReductionKernel(steps, xr, d, a.hi(), shiftedK, k, v.get(0), u, y, options);
        }

        private Pair addTail(Node v, Node bl, List<Node> guard) {
            if (options.rough()) {
                Node q = guard.stream().reduce(steps.multiplyAdd(xr, d.get(2), bl), Node::plus);
                return new Pair(v, steps.let("q", q, "v + q = u, roughly"));
            }
            steps.endLoop();
            if (spec.limbs() == 3) {
                Node q = steps.let("q", steps.multiplyAdd(xr, d.get(2), bl), "q = xr * D2 + bl");
                Pair u = steps.fast2Sum("uh", guard.isEmpty() ? "ul" : "tl", v, q, "the sum of v and q, exact");
                return guard.isEmpty()
                        ? u
                        : new Pair(u.hi(), steps.let("ul", u.lo().plus(guard.get(0)), "uh + ul = u"));
            }
            Pair c = steps.productWithNegatedLo("ch", "cl", xr, d.get(2), "ch + cl = xr * D2, exact");
            Pair q = steps.fast2Sum("qh", "ql", bl, c.hi(), "qh + ql = bl + ch, exact");
            Node r = steps.let("r", steps.multiplyAdd(xr, d.get(3), c.lo()), "r = xr * D3 + cl");
            Pair t = steps.fast2Sum("uh", "tl", v, q.hi(), "uh + tl = v + qh, exact");
            Node low = guard.stream().reduce(q.lo().plus(r), Node::plus);
            return new Pair(t.hi(), steps.let("ul", t.lo().plus(low), "uh + ul = u"));
        }

        private Pair flush(Pair u) {
            steps.endLoop();
            Node grid = flushGrid();
            Node hi = steps.let("fh", u.hi().plus(u.lo()).plus(grid).minus(grid));
            Node lo = u.hi().minus(hi).plus(u.lo()).plus(grid).minus(grid);
            Pair flushed = new Pair(hi, steps.let("fl", lo, "fh + fl = u, and 0 + 0 at a multiple of the step"));
            steps.endLoop();
            return flushed;
        }

        private Node flushGrid() {
            Node scale =
                    Node.literal(type, Dyadic.powerOfTwo(options.flushPower().orElseThrow()));
            return steps.let("grid", xr.times(scale), "adding this rounds away the table's own error");
        }

        /** Two binary64 limbs for a binary32 input. One double holds the residual until it is split. */
        ReductionKernel wide() {
            Pair a = steps.exactProduct("ah", "al", xr, d.get(0), "ah + al = xr * D0, exact");
            Node period = Node.literal(type, Dyadic.powerOfTwo(spec.n() + 1));
            Node periods = steps.let("periods", Node.of(Op.NEAREST_MULTIPLE, a.hi(), period));
            Node am = steps.let("am", a.hi().minus(periods), "am = ah without its whole periods");
            Node shiftedK = shift(steps.multiplyAdd(xr, d.get(1), am.plus(a.lo())));
            Node k = unshift(shiftedK, "k = the integer nearest to am + al + xr * D1, exact");
            steps.endLoop();
            Node u = steps.let("u", steps.multiplyAdd(xr, d.get(1), am.minus(k).plus(a.lo())), "u = the rest");
            if (options.flushPower().isPresent()) {
                Node grid = flushGrid();
                u = steps.let("f", u.plus(grid).minus(grid), "f = u, and 0 at a multiple of the step");
            }
            Pair inSteps = narrow("u", u);
            Node step = Node.constant(type, "STEP", spec.step(), "The step, rounded.");
            Node y = steps.let(
                    "y", inSteps.hi().to(type).plus(inSteps.lo().to(type)).times(step), "y = u * step");
            return new ReductionKernel(steps, xr, d, periods, shiftedK, k, u, inSteps, narrow("y", y), options);
        }

        private Pair narrow(String name, Node value) {
            Node hi = steps.let(name + "h", value.to(spec.precision()));
            steps.endLoop();
            return new Pair(hi, steps.let(name + "l", value.minus(hi.to(type)).to(spec.precision())));
        }

        private Node shift(Node value) {
            return steps.let("shiftedK", value.plus(Steps.rounder(type)));
        }

        private Node unshift(Node shiftedK, String comment) {
            return steps.let("k", shiftedK.minus(Steps.rounder(type)).exactly(), comment);
        }
    }
}
