package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Routine.Exit;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.TinyAngle;
import io.github.rangereducer.processor.proof.NearZeroProof;
import io.github.rangereducer.processor.proof.TinyAngleProof;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What settles a sine or a tangent that the fast path leaves in doubt.
 *
 * @param sine takes the bits of x, and the steps to turn by: none, or a quarter period
 * @param tangent takes the bits of x
 * @param besideZero the middle stage, if there is one: it takes the same as the sine, and gives NaN if it cannot tell
 */
record SlowTrig(Routine sine, Routine tangent, Optional<Routine> besideZero) {
    /** The runtime's accurate path, but for tiny angles and for sines that are merely close to zero. */
    static SlowTrig correct(
            Plumbing plumbing, ReduceRoutines reduce, Evaluations evaluations, Optional<NearZeroProof> middle) {
        Node bits = plumbing.bits();
        Node turn = Node.input(Type.INT, "turn");
        Node x = plumbing.restore(bits);
        Type format = plumbing.format();
        Node isTiny = plumbing.isBelow(bits, ownSineBelow(plumbing, evaluations));
        Optional<Routine> besideZero = middle.map(proof -> besideZero(plumbing, reduce, evaluations, proof));
        List<Exit> exits = new ArrayList<>(List.of(Exit.when(isTiny, ofTiny(plumbing, x, turn))));
        besideZero.ifPresent(routine -> exits.add(ifNumber(routine.call(bits, turn))));
        exits.add(Exit.otherwise(Node.select(
                Plumbing.isZero(turn), SlowTrig.accurately("sin", format, x), SlowTrig.accurately("cos", format, x))));
        return new SlowTrig(
                new Routine("sineSlowly", "Settles a sine that is in doubt.", List.of(bits, turn), exits),
                Routine.of(
                        "tangentSlowly",
                        "Settles a tangent that is in doubt.",
                        List.of(bits),
                        Node.select(isTiny, x, SlowTrig.accurately("tan", format, x))),
                besideZero);
    }

    private static Routine besideZero(
            Plumbing plumbing, ReduceRoutines reduce, Evaluations evaluations, NearZeroProof proof) {
        Node bits = plumbing.bits();
        Node turn = Node.input(Type.INT, "turn");
        Node least = plumbing.limit("NEAR_ZERO_FROM", proof.leastX(), "Smaller inputs are near no zero but 0.");
        Node reduced = reduce.inUnits(plumbing.restore(bits)).named("reduced");
        Node k = reduced.part(0).plus(turn).named("k");
        Node hi = reduced.part(1).named("hi");
        Node sine = evaluations.sineOrNaN(
                k, List.of(hi, reduced.part(2), proof.slack().kernel().at(hi)));
        Node isLarge = Plumbing.toBits(least).is(Op.AT_MOST, Node.of(Op.SIZE_BITS, bits));
        return new Routine(
                "sineBesideZero",
                "Beside a zero, the full reduction is often enough. The result is NaN elsewhere, or if in doubt.",
                List.of(bits, turn),
                List.of(
                        new Exit(List.of(isLarge, evaluations.isAtZero(k)), sine),
                        Exit.otherwise(plumbing.literal(Double.NaN))));
    }

    static Exit ifNumber(Node sine) {
        Node named = sine.named("sine");
        return Exit.when(Plumbing.isNumber(named), named);
    }

    /** Below this, the nearest sine and tangent are x and the nearest cosine is 1. In radians x^2 is under 2^(-p-1). */
    static Node ownSineBelow(Plumbing plumbing, Evaluations evaluations) {
        int p = plumbing.format().precision().p();
        return evaluations.isRadians()
                ? plumbing.limit("TINY", Math.scalb(1.0, -p / 2 - 1), "Below this, x is its own sine and tangent.")
                : plumbing.leastPositive();
    }

    static Node ofTiny(Plumbing plumbing, Node x, Node turn) {
        return Node.select(Plumbing.isZero(turn), x, plumbing.literal(1));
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
        return new SlowTrig(slowSine, slowTangent, Optional.empty());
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

    static Node accurately(String function, Type type, Node... arguments) {
        return SupportCall.ofPeriod("AccurateTrig", function, type, List.of(arguments));
    }
}
