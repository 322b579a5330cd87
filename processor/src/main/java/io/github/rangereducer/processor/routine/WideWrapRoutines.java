package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Routine.Exit;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.TestedWrap;
import io.github.rangereducer.processor.kernel.WholePeriods;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.RemainderProof;
import io.github.rangereducer.processor.proof.WideWrapsProof;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The wraps of a long or a pair, and {@code centeredMod}, {@code fraction} and {@code quotient}. Each argument is first
 * brought to one form, a double if it is one and otherwise a head and a tail. So equal values give equal bits.
 */
final class WideWrapRoutines {
    private static final List<String> OUT = List.of("out");

    private final Plumbing plumbing;
    private final RowTable rows;
    private final ReduceRoutines reduce;
    private final WideArguments arguments;
    private final WideWrapsProof proof;
    private final RemainderProof ofDoubles;
    private final Node half;

    WideWrapRoutines(
            Plumbing plumbing,
            RowTable rows,
            ReduceRoutines reduce,
            WideArguments arguments,
            WideWrapsProof proof,
            RemainderProof ofDoubles) {
        this.plumbing = plumbing;
        this.rows = rows;
        this.reduce = reduce;
        this.arguments = arguments;
        this.proof = proof;
        this.ofDoubles = ofDoubles;
        half = plumbing.limit("HALF_PERIOD", ofDoubles.ends().half().toDouble(), "Half the period, rounded down.");
    }

    /** Beside the given {@code remainder} and {@code mod} of a double. */
    List<Offered> offered(List<Offered> narrow) {
        Routine centered = orNaN("centeredAt", proof.centered().kernel());
        Routine mod = orNaN("modAt", proof.mod().kernel());
        Routine fraction = orNaN("fractionAt", proof.fraction().kernel());
        UnaryOperator<Node> remainderOfDouble = x -> WideArguments.valueOf(narrow, "remainder", x);
        UnaryOperator<Node> modOfDouble = x -> WideArguments.valueOf(narrow, "mod", x);
        Routine centeredOfDouble =
                ofDoubles.faithful() ? centeredMod(remainderOfDouble) : ofDouble("centeredMod", centered);
        Routine fractionOfDouble = ofDouble("fraction", fraction);
        Routine fractionOfPair = ofPair("fraction", fractionOfDouble::call, fraction, false);

        List<Offered> offered = new ArrayList<>();
        addWide(offered, "remainder", remainderOfDouble, ofPair("remainder", remainderOfDouble, centered, true), OUT);
        addWide(offered, "mod", modOfDouble, ofPair("mod", modOfDouble, mod, false), OUT);
        addAll(
                offered,
                "centeredMod",
                centeredOfDouble,
                ofPair("centeredMod", centeredOfDouble::call, centered, true),
                OUT);
        addAll(offered, "fraction", fractionOfDouble, fractionOfPair, OUT);
        addAll(
                offered,
                "quotient",
                quotient("quotientOf", fractionOfDouble),
                quotient("quotientOfPair", fractionOfPair),
                List.of());
        return offered;
    }

    private void addAll(List<Offered> offered, String name, Routine ofDouble, Routine ofPair, List<String> outputs) {
        Node x = Node.input(Type.DOUBLE, "x");
        offered.add(WideArguments.offer(name, List.of(x), ofDouble.call(x), outputs));
        addWide(offered, name, ofDouble::call, ofPair, outputs);
    }

    private void addWide(
            List<Offered> offered, String name, UnaryOperator<Node> ofDouble, Routine ofPair, List<String> outputs) {
        List<Node> pair = WideArguments.pair();
        offered.add(arguments.ofLong(name, ofDouble, ofPair::call, outputs));
        offered.add(WideArguments.offer(name, pair, ofPair.call(pair), List.of()));
    }

    /** Any count of steps that is k modulo the period is sound for a tested wrap: with the wrong one, its tests fail. */
    static Node movedInside(Node k, List<Node> u, Node stepMask, boolean isCentered) {
        // A leading part that cancels is +0 for x and -x alike. They must take the same path, or remainder is not odd.
        Node residual = isCentered
                ? Node.select(Plumbing.isZero(u.get(0)), u.get(1), u.get(0)).named("leading")
                : u.get(0);
        double halfPeriod = (stepMask.value() + 1) / 2;
        Node borrow = Plumbing.toBits(residual)
                .shift(Op.SHIFT_RIGHT_UNSIGNED, Long.SIZE - 1)
                .to(Type.INT)
                .named("borrow", "1 if the residual is negative");
        Node below = isCentered ? k.minus(borrow).with(Op.ADD, halfPeriod) : k.minus(borrow);
        Node inside = Node.of(Op.BIT_AND, below, stepMask);
        return (isCentered ? inside.with(Op.SUBTRACT, halfPeriod) : inside)
                .plus(borrow)
                .to(Type.DOUBLE)
                .named("steps", "k, moved by whole periods");
    }

    /** In the top binade TwoSum may overflow for one order of the parts alone, so no order may take a fast wrap there. */
    static Node isBelowTopBinade(Plumbing plumbing, Node head) {
        Node limit = plumbing.limit("TOP_BINADE", 0x1p1023, "A sum below this has the same tail in either order.");
        return plumbing.isBelow(Plumbing.toBits(head), limit);
    }

    /** The whole periods in a head, as a long. */
    static Node whole(WholePeriods kernel, Node head, Node fraction) {
        Node shifted = kernel.at(head, fraction.named("fraction"));
        return Plumbing.toBits(shifted).minus(Plumbing.toBits(Arithmetic.rounder(Precision.DOUBLE)));
    }

    private Routine orNaN(String name, TestedWrap kernel) {
        Node k = Node.input(Type.INT, "k");
        List<Node> u = Plumbing.inputsLike(kernel.u().nodes());
        Node steps = movedInside(k, u, rows.stepMask(), kernel.window().isCentered());
        return new Routine(
                name,
                "The wrap of k steps plus a residual. It is NaN if that is too near zero or an end to be sure of.",
                Graph.concat(List.of(k), u),
                List.of(Exit.when(List.of(), kernel.at(steps, u)), Exit.otherwise(plumbing.literal(Double.NaN))));
    }

    private Routine centeredMod(UnaryOperator<Node> remainder) {
        Node x = Node.input(Type.DOUBLE, "x");
        Node y = remainder.apply(x).named("y");
        return new Routine(
                "centeredModOf",
                "The remainder, unless that is at an end.",
                List.of(x),
                List.of(Exit.when(isInside(y), y), Exit.otherwise(exactly("centeredMod", Type.DOUBLE, List.of(x)))));
    }

    private Node isInside(Node value) {
        return plumbing.isBelow(Plumbing.toBits(value), half);
    }

    private Routine ofDouble(String name, Routine orNaN) {
        Node x = Node.input(Type.DOUBLE, "x");
        return new Routine(
                name + "Of",
                "By the table, and exactly where that leaves doubt.",
                List.of(x),
                settled(name, orNaN, reduce.inSteps(x).named("reduced"), List.of(), List.of(x)));
    }

    private Routine ofPair(String name, UnaryOperator<Node> ofDouble, Routine orNaN, boolean isCentered) {
        List<Node> pair = WideArguments.pair();
        Pair x = arguments.normalised(pair);
        List<Exit> exits = new ArrayList<>(List.of(Exit.when(Plumbing.isZero(x.lo()), ofDouble.apply(x.hi()))));
        if (isCentered) {
            exits.add(Exit.when(isInside(x.hi()), x.hi()));
        }
        exits.addAll(settled(
                name, orNaN, arguments.sum().inSteps(x.nodes()), List.of(isBelowTopBinade(plumbing, x.hi())), pair));
        return new Routine(
                name + "OfPair",
                "The " + name + " of hi + lo. A sum that overflows leaves doubt, and is settled exactly too.",
                pair,
                exits);
    }

    private static List<Exit> settled(
            String name, Routine orNaN, Node reduced, List<Node> applies, List<Node> argument) {
        Node fast =
                orNaN.call(reduced.part(0), reduced.part(1), reduced.part(2)).named("fast");
        return List.of(
                new Exit(Graph.concat(applies, List.of(Plumbing.isNumber(fast))), fast),
                Exit.otherwise(exactly(name, Type.DOUBLE, argument)));
    }

    private Routine quotient(String name, Routine fraction) {
        List<Node> argument = Plumbing.inputsLike(fraction.parameters());
        Node head = argument.size() == 1
                ? argument.get(0)
                : arguments.normalised(argument).hi();
        Node limit = plumbing.limit(
                "QUOTIENT_LIMIT", proof.quotientLimit(), "Below this, an estimate of the quotient rounds to it.");
        Node whole = whole(proof.wholePeriods(), head, fraction.call(argument));
        return new Routine(
                name,
                "The whole periods: what is left of the ratio without its fraction.",
                argument,
                List.of(
                        Exit.when(plumbing.isBelow(Plumbing.toBits(head), limit), whole),
                        Exit.otherwise(exactly("quotient", Type.LONG, argument))));
    }

    private static Node exactly(String method, Type type, List<Node> argument) {
        return SupportCall.ofPeriod("ExactWraps", method, type, argument);
    }
}
