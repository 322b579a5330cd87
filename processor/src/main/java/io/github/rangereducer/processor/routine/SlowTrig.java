package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.TinyAngle;
import io.github.rangereducer.processor.proof.NearZeroProof;
import io.github.rangereducer.processor.proof.TinyAngleProof;
import io.github.rangereducer.processor.routine.Routine.Exit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What settles a sine or a tangent that the fast path leaves in doubt.
 *
 * @param sine takes the bits of x, and the steps to turn by: none, or a quarter period
 * @param tangent takes the bits of x
 */
record SlowTrig(Routine sine, Routine tangent) {
    /** The runtime's accurate path, after a middle stage for a sine that is merely close to zero. */
    static SlowTrig correct(
            Plumbing plumbing, ReduceRoutines reduce, Evaluations evaluations, Optional<NearZeroProof> middle) {
        Node bits = plumbing.bits();
        Node turn = Node.input(Type.INT, "turn");
        Node x = plumbing.restore(bits);
        Type format = plumbing.format();
        List<Exit> exits = new ArrayList<>();
        middle.ifPresent(proof -> {
            Node least = plumbing.limit("NEAR_ZERO_FROM", proof.leastX(), "Smaller inputs are near no zero but 0.");
            Node reduced = reduce.inUnits(x).named("reduced");
            Node k = reduced.part(0).plus(turn).named("k");
            Node hi = reduced.part(1).named("hi");
            List<Node> rest =
                    List.of(hi, reduced.part(2), proof.slack().kernel().at(hi));
            Node sine = evaluations.sineOrNaN(k, rest).named("sine");
            Node isLarge = Plumbing.toBits(least).is(Op.AT_MOST, Node.of(Op.SIZE_BITS, bits));
            exits.add(new Exit(List.of(isLarge, evaluations.isAtZero(k), Plumbing.isNumber(sine)), sine));
        });
        exits.add(Exit.otherwise(accurateSine(x, turn)));
        return new SlowTrig(
                new Routine(
                        "sineSlowly",
                        "Settles a sine that is in doubt."
                                + (middle.isEmpty() ? "" : " Beside a zero, the full reduction is often enough."),
                        List.of(bits, turn),
                        exits),
                Routine.of(
                        "tangentSlowly",
                        "Settles a tangent that is in doubt.",
                        List.of(bits),
                        SlowCall.accurate("tan", format, x)));
    }

    static Node accurateSine(Node x, Node turn) {
        return Node.select(
                Plumbing.isZero(turn), SlowCall.accurate("sin", x.type(), x), SlowCall.accurate("cos", x.type(), x));
    }

    /** The sine of a whole number of half periods has the sign of x, and a cosine that is zero is positive. */
    static Node zero(Plumbing plumbing, Node bits, Node turn) {
        return Node.select(Plumbing.isZero(turn), plumbing.withSignOf(bits, 0), plumbing.literal(0));
    }

    /** The full reduction, which is accurate enough even beside a zero, so that no slack is needed. */
    static SlowTrig faithful(Plumbing plumbing, ReduceRoutines reduce, Evaluations evaluations, TinyAngleProof proof) {
        Node bits = plumbing.bits();
        Node turn = Node.input(Type.INT, "turn");
        Node x = plumbing.restore(bits);
        TinyAngle kernel = proof.kernel();
        Node argument = Node.input(plumbing.format(), "x");
        Node scaled = new Kernel(List.of(kernel.x()), List.of(kernel.result()))
                .apply(List.of(argument))
                .of(kernel.result());
        Routine tiny = new Routine(
                "tinySine",
                "The sine, and the tangent, of an angle so small that both are the angle itself.",
                List.of(argument),
                List.of(Exit.when(Plumbing.isZero(argument), argument), Exit.otherwise(scaled)));
        Node isTiny = plumbing.isBelow(
                bits, plumbing.limit("TINY", proof.limit(), "Below this, the other kernels' products may underflow."));

        Node reduced = reduce.inUnits(x).named("reduced");
        Node k = reduced.part(0);
        List<Node> rest =
                List.of(reduced.part(1).to(Type.DOUBLE), reduced.part(2).to(Type.DOUBLE), Node.literal(Type.DOUBLE, 0));
        Node sine = evaluations.sineOrNaN(k.plus(turn), rest).named("sine");
        Routine slowSine = new Routine(
                "sineSlowly",
                "A sine so small that it needs the full reduction. An exact zero has the sign that IEEE 754 gives it.",
                List.of(bits, turn),
                List.of(
                        new Exit(List.of(Plumbing.isZero(turn), isTiny), tiny.call(x)),
                        Exit.when(Plumbing.isZero(sine), zero(plumbing, bits, turn)),
                        Exit.otherwise(sine)));
        Routine slowTangent = new Routine(
                "tangentSlowly",
                "The same for a tangent whose sine or cosine is that small.",
                List.of(bits),
                List.of(
                        Exit.when(isTiny, tiny.call(x)),
                        onAxis(plumbing, evaluations.quarter(), bits, reduced),
                        Exit.otherwise(evaluations.tangentOrNaN(k, rest))));
        return new SlowTrig(slowSine, slowTangent);
    }

    /** The tangent at an exact multiple of a quarter period, with the signs of IEEE 754's tanPi. */
    private static Exit onAxis(Plumbing plumbing, Node quarter, Node bits, Node reduced) {
        int steps = (int) quarter.value();
        Node k = reduced.part(0);
        Node isUpperHalf = Plumbing.isZero(k.with(Op.BIT_AND, 2 * steps));
        Node pole = Node.select(
                isUpperHalf, plumbing.literal(Double.POSITIVE_INFINITY), plumbing.literal(Double.NEGATIVE_INFINITY));
        Node zero = plumbing.withSignOf(bits, 0).named("zero");
        Node value = Node.select(
                Plumbing.isZero(Node.of(Op.BIT_AND, k, quarter)), Node.select(isUpperHalf, zero, zero.negate()), pole);
        return new Exit(
                List.of(
                        Plumbing.isZero(k.with(Op.BIT_AND, steps - 1)),
                        Plumbing.isZero(reduced.part(1)),
                        Plumbing.isZero(reduced.part(2))),
                value);
    }
}
