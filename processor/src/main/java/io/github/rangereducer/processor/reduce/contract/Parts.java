package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Guard;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ways to pass an integer or a sum as another form of argument. None of them rounds. */
public final class Parts extends Contract {
    /** The last of a long's three digits has the sign, and one bit more. */
    public static final int DIGIT_BITS = 21;

    private static final String SUPPORT = "Longs";

    public Parts(Context context) {
        super(context);
    }

    /** Doubles whose exact sum is the argument. */
    List<Node> of(Argument x) {
        List<Node> nodes = x.plainly();
        return switch (x.form()) {
            case PAIR -> nodes;
            case LONG -> halves(nodes.get(0));
            case LONG_AND_DOUBLE -> Graph.concat(halves(nodes.get(0)), nodes.subList(1, 2));
            default -> throw new IllegalStateException("a " + x.form() + " has no parts");
        };
    }

    private List<Node> halves(Node x) {
        Node upper = small(x.shift(Op.SHIFT_RIGHT, Integer.SIZE)).named("upper");
        Node first = upper.with(Op.MULTIPLY, 0x1p32).exactly().named("part0");
        Node second = small(x.with(Op.BIT_AND, 0xffffffffL)).named("part1");
        byLemma("fields", List.of(x), first, second);
        return List.of(first, second);
    }

    /** A long's digits as doubles, the lowest first. */
    List<Node> digits(Argument x) {
        Node integer = x.as(Form.LONG).get(0);
        List<Node> digits = new ArrayList<>();
        for (int shift = 0; shift < Long.SIZE - 1; shift += DIGIT_BITS) {
            Node field = integer.shift(Op.SHIFT_RIGHT, shift);
            boolean isLast = shift + DIGIT_BITS == Long.SIZE - 1;
            digits.add(small(isLast ? field : field.with(Op.BIT_AND, (1 << DIGIT_BITS) - 1))
                    .named("digit" + digits.size()));
        }
        return digits;
    }

    static Node small(Node integer) {
        return Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, integer);
    }

    /** A long or a pair as its rounded sum and the error of that. The tail is not finite if anything overflows. */
    public Pair headAndTail(Argument x) {
        List<Node> parts = of(x);
        require(parts.size() == 2, "three parts have no head and tail");
        Pair sum = Arithmetic.of(math.fma()).twoSum("head", "tail", parts.get(0), parts.get(1), "");
        byLemma("TwoSum", parts, sum.hi(), sum.lo());
        return sum;
    }

    /** A long, as a double, if its size is below a limit and 2^51. */
    public Attempt ifSmall(Argument x, double limit, Function<Argument, Result> ofValue) {
        Node integer = x.as(Form.LONG).get(0);
        Result result = ofEqual(ofValue, Form.VALUE, small(integer).named("whole", "exact"));
        return where(x, result, limit, isSmall(integer, limit));
    }

    private static Node[] isSmall(Node integer, double limit) {
        double most = Math.min(Math.ceil(limit), Op.SMALL_LIMIT);
        return new Node[] {
            Node.literal(Type.LONG, -most).is(Op.LESS, integer), integer.is(Op.LESS, Node.literal(Type.LONG, most))
        };
    }

    /** A long, as the value of the format that equals it, if there is one. */
    public Attempt ifValue(Argument x, Function<Argument, Result> ofValue) {
        Node integer = x.as(Form.LONG).get(0);
        Node rounded = integer.to(plumbing.format()).named("rounded");
        Node[] isEqual = {rounded.to(Type.LONG).is(Op.EQUAL, integer), rounded.is(Op.LESS, plumbing.literal(0x1p63))};
        byLemma("fields", List.of(integer), isEqual);
        return where(x, ofEqual(ofValue, Form.VALUE, rounded), "equal", isEqual);
    }

    /** The same, but it throws if there is none.  */
    public Result asValue(Argument x, Function<Argument, Result> ofValue) {
        Type format = plumbing.format();
        String method = format.equals(Type.DOUBLE) ? "toDouble" : "toFloat";
        Node exact =
                SupportCall.ofClass(SUPPORT, method, format, x.as(Form.LONG)).named("exact");
        return same(x, ofEqual(ofValue, Form.VALUE, exact));
    }

    /** A long, as the pair of its halves. */
    public Result asPair(Argument x, Function<Argument, Result> ofPair) {
        return same(x, ofEqual(ofPair, Form.PAIR, halves(x.as(Form.LONG).get(0)).toArray(new Node[0])));
    }

    /** A long and a double, as the long, if the double is zero. */
    public Attempt ifWhole(Argument x, Function<Argument, Result> ofLong) {
        List<Node> parts = x.as(Form.LONG_AND_DOUBLE);
        return where(x, ofEqual(ofLong, Form.LONG, parts.get(0)), "whole", Plumbing.isZero(parts.get(1)));
    }

    /** A long and a double, as a pair, if the long is small. */
    public Attempt ifPair(Argument x, Function<Argument, Result> ofPair) {
        List<Node> parts = x.as(Form.LONG_AND_DOUBLE);
        Result result = ofEqual(ofPair, Form.PAIR, small(parts.get(0)).named("whole", "exact"), parts.get(1));
        return where(x, result, "pair", isSmall(parts.get(0), Op.SMALL_LIMIT));
    }

    /** A double and a long, or two longs, as a long and a double. */
    public Result asLongAndDouble(Argument x, Function<Argument, Result> ofBoth) {
        List<Node> parts = x.plainly();
        if (x.form() == Form.DOUBLE_AND_LONG) {
            return same(x, ofEqual(ofBoth, Form.LONG_AND_DOUBLE, parts.get(1), parts.get(0)));
        }
        Node sum = parts.get(0).plus(parts.get(1)).named("sum", "may overflow");
        Node carry = SupportCall.ofClass(SUPPORT, "carry", Type.DOUBLE, x.as(Form.LONGS))
                .named("carry", "what it loses then");
        return same(x, ofEqual(ofBoth, Form.LONG_AND_DOUBLE, sum, carry));
    }

    private Result ofEqual(Function<Argument, Result> method, Form form, Node... values) {
        Argument equal = argument(form, values);
        Result result = method.apply(equal);
        result.subject().requireSameAs(equal);
        return result;
    }

    /** The choice names the conditions, since with others some arguments may get other bits. */
    private Attempt where(Argument x, Result ofEqual, Object choice, Node... conditions) {
        List<Guard> guards = Stream.of(conditions).map(this::when).toList();
        return attempt(
                x,
                ofEqual.meaning(),
                Accuracy.nearest(choice).or(ofEqual.accuracy()),
                guards,
                List.of(),
                ofEqual.value());
    }

    private Result same(Argument x, Result ofEqual) {
        return result(x, ofEqual.meaning(), ofEqual.accuracy(), ofEqual.value());
    }
}
