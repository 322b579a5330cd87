package io.github.rangereducer.processor.wrap.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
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
import io.github.rangereducer.processor.logic.Guard;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.Parts;
import io.github.rangereducer.processor.reduce.contract.Supplied;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The wraps for a period that is a value of the format. Each result then rounds once, with nothing to doubt. */
public final class ExactWrap extends Contract {
    private static final String LEMMA = "exact periods";
    private static final Precision TYPE = Precision.DOUBLE;

    /** The lemma is for counts of so many bits. */
    private static final int COUNT_BITS = 50;

    /** A kernel that reaches fewer periods than 2 to this power is not worth having. */
    private static final int LEAST_COUNT_BITS = 16;

    /** Keeps the fraction of a pair from rounding again as a subnormal. */
    private static final double LEAST_SCALED = 0x1p-900;

    private final Arithmetic steps;

    public ExactWrap(Context context) {
        super(context);
        steps = Arithmetic.of(math.fma());
    }

    /** Without FMA, the product of the count and the period must not round. */
    private int countBits() {
        int periodBits =
                spec.precision().round(spec.periodValue()).significand().bitLength();
        return math.fma() ? COUNT_BITS : Math.min(COUNT_BITS, TYPE.p() - 1 - periodBits);
    }

    /** Whether {@link #of} may be used. At run time it then fails for a period that does not suit it. */
    public boolean has(Wrap wrap) {
        if (context.isRunTime()) {
            return math.fma();
        }
        return spec.hasExactPeriod()
                && countBits() >= LEAST_COUNT_BITS
                && (wrap != Wrap.FRACTION
                        || Directed.isPowerOfTwo(spec.periodValue().toDouble()));
    }

    /** It is NaN if a period at run time does not suit the wrap. */
    private Node period(Wrap wrap) {
        if (!context.isRunTime()) {
            return Node.constant(TYPE, "PERIOD", spec.periodValue(), "The period, exact.");
        }
        Node period = SupportCall.inherited("doublePeriod", Type.DOUBLE, List.of());
        Node isPowerOfTwo = Plumbing.isZero(Plumbing.toBits(period).shift(Op.SHIFT_LEFT, Long.SIZE - TYPE.p() + 1));
        return wrap == Wrap.FRACTION ? Node.select(isPowerOfTwo, period, Node.literal(TYPE, Double.NaN)) : period;
    }

    /** Chunks suit it up to about this size, which is the given one at run time. */
    public Node suitsBelow(Wrap wrap, Node atRunTime) {
        return context.isRunTime()
                ? Node.select(Plumbing.isNumber(period(wrap)), atRunTime, Node.literal(TYPE, 0))
                : limit();
    }

    private Node limit() {
        double limit = Directed.power(spec.periodValue().log2Ufp() + countBits());
        return plumbing.limit("EXACT_LIMIT", limit, "Below this, the count of periods and its product are exact.");
    }

    /** The greatest value of the format that is less than the period, or than half of it. */
    private Node below(Node period, boolean isHalf) {
        if (context.isRunTime()) {
            long less = isHalf ? (1L << (TYPE.p() - 1)) + 1 : 1;
            return plumbing.fromBits(Plumbing.toBits(period).with(Op.SUBTRACT, (double) less))
                    .named("greatest");
        }
        Dyadic end = spec.precision().below(spec.periodValue().scale(isHalf ? -1 : 0));
        return isHalf
                ? Node.constant(TYPE, "BELOW_HALF", end, "The greatest value below half the period.")
                : Node.constant(TYPE, "BELOW_PERIOD", end, "The greatest value below the period.");
    }

    /** Of a value or a pair. A single call asks first whether the period suits it; a chunk has asked already. */
    public Attempt of(Wrap wrap, Argument x, boolean isSingle) {
        require(has(wrap), "the period does not suit an exact wrap");
        Node given = period(wrap);
        Node period = given.isFixed() ? given : given.named("period");
        Optional<Pair> parts = x.isValue() ? Optional.empty() : Optional.of(new Parts(context).headAndTail(x));
        Node head = parts.map(Pair::hi).orElseGet(x::asDouble);
        Optional<Node> tail = parts.map(Pair::lo);
        Pair frequency = new Supplied(context).frequency(0).parts();

        Node estimate;
        if (wrap.isCentered()) {
            estimate = head.times(frequency.hi());
        } else {
            Node rest = head.times(frequency.lo());
            estimate = math.fma() ? Node.of(Op.FMA, head, frequency.hi(), rest) : Node.of(Op.DIVIDE, head, period);
        }
        estimate = estimate.named("periods", wrap.isCentered() ? "" : "never below a whole number that x reaches");
        Answer answer = wrap.isCentered()
                ? centered(head, tail, estimate, period)
                : floored(wrap, head, tail, estimate, period);
        byLemma(
                LEMMA,
                Graph.concat(List.of(head), tail.stream().toList()),
                answer.nodes().toArray(new Node[0]));

        List<Guard> guards = new ArrayList<>();
        if (context.isRunTime()) {
            if (isSingle) {
                guards.add(when(Plumbing.isNumber(period)));
            }
            Node most =
                    plumbing.limit("EXACT_LIMIT", Directed.power(COUNT_BITS), "So many periods are counted exactly.");
            guards.add(below(Plumbing.toBits(estimate), estimate, most));
        } else {
            guards.add(below(x.isValue() ? x.bits() : Plumbing.toBits(head), head, limit()));
        }
        return attempt(x, meaning(wrap.method()), Accuracy.nearest(this), guards, answer.tests(), answer.result());
    }

    private Answer centered(Node head, Optional<Node> tail, Node estimate, Node period) {
        Node rounder = Arithmetic.rounder(TYPE);
        Node k = estimate.plus(rounder).minus(rounder).named("k");
        Node excess = (math.fma()
                        ? Node.of(Op.FMA, k, period, head.negate())
                        : k.times(period).minus(head))
                .named("excess", "minus the remainder, exact if it is inside");
        Node greatest = below(period, true);
        List<Node> tests = new ArrayList<>(List.of(excess.abs().is(Op.AT_MOST, greatest)));
        if (tail.isPresent()) {
            excess = excess.minus(tail.get()).named("total");
            tests.add(excess.abs().is(Op.AT_MOST, greatest));
        }
        Node y = head.with(Op.MULTIPLY, 0).minus(excess).to(spec.precision()).named("y", "a zero has the sign of x");
        return new Answer(y, tests);
    }

    private Answer floored(Wrap wrap, Node head, Optional<Node> tail, Node estimate, Node period) {
        Node k = Node.of(Op.FLOOR, estimate).named("k");
        Node y = (math.fma() ? Node.of(Op.FMA, k, period.negate(), head) : head.minus(k.times(period)))
                .named("y", "rounds once, if at all");
        Node greatest = below(period, false);
        Node zero = Node.literal(TYPE, 0);
        List<Node> tests;
        Node value;
        if (tail.isPresent()) {
            Node lost = head.minus(steps.multiplyAdd(k, period, y)).named("lost", "the rounding error in y, exact");
            Node rest = lost.plus(tail.get()).named("rest", "all that y lacks, if this does not round");
            value = y.plus(rest).named("sum");
            Node least = wrap == Wrap.FRACTION ? Node.literal(TYPE, LEAST_SCALED) : zero;
            tests = List.of(
                    rest.minus(lost).is(Op.EQUAL, tail.get()),
                    least.is(Op.AT_MOST, value),
                    value.is(Op.AT_MOST, greatest));
        } else {
            value = Node.of(Op.CAP, y, greatest).named("inside", "rounding must not reach the period");
            tests = List.of(zero.is(Op.AT_MOST, y));
        }
        Node result = wrap == Wrap.FRACTION ? Node.of(Op.DIVIDE, value, period) : value.to(spec.precision());
        return new Answer(result.isNamed() ? result : result.named("result"), tests);
    }

    /** {@code mod}, from a remainder, which is exact for such a period. */
    public Result modFrom(Result remainder) {
        require(!context.isRunTime() && spec.hasExactPeriod(), "the period is no value of the format");
        remainder.meaning().requireSameAs(meaning(Wrap.REMAINDER.method()));
        require(remainder.subject().isValue() && remainder.accuracy().isUnique(), "the remainder may not be exact");
        Node y = remainder.value().to(TYPE).named("y");
        Node period = period(Wrap.MOD);
        Node moved = Node.of(Op.CAP, y.plus(period), below(period, false));
        Node value = Node.select(Plumbing.isNegative(y), moved, y.abs()).to(spec.precision());
        byLemma(LEMMA, List.of(y), value);
        return result(remainder.subject(), meaning(Wrap.MOD.method()), remainder.accuracy(), value);
    }
}
