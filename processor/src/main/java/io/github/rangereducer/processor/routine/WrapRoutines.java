package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Routine.Exit;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.CodyWaite;
import io.github.rangereducer.processor.kernel.Remainder;
import io.github.rangereducer.processor.kernel.ShortRemainder;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.RemainderProof;
import io.github.rangereducer.processor.proof.ShortModProof;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@code remainder} and {@code mod}: the short reduction, and the table for what that leaves in doubt. */
final class WrapRoutines {
    private final Plumbing plumbing;
    private final Spec spec;
    private final RemainderProof proof;
    private final ReduceRoutines reduce;
    private final Node pastHalf;
    private final Routine wrap;
    private final Routine centered;

    WrapRoutines(Plumbing plumbing, Spec spec, RemainderProof proof, ReduceRoutines reduce) {
        this.plumbing = plumbing;
        this.spec = spec;
        this.proof = proof;
        this.reduce = reduce;
        pastHalf = plumbing.limit(
                "PAST_HALF_PERIOD", proof.ends().pastHalf().toDouble(), "The least value above half the period.");
        List<Node> y = Plumbing.inputsLike(proof.wrap().y().nodes());
        wrap = Routine.of(
                "wrap", "Moves a remainder into [0, period).", y, proof.wrap().at(y));
        centered = centered();
    }

    List<Offered> offered() {
        return List.of(offer("remainder", false), offer("mod", true));
    }

    /** The proof of a kernel for mod alone, if that is asked for and there is one. */
    private Optional<ShortModProof> shortMod(boolean wraps) {
        return wraps ? proof.shortMod() : Optional.empty();
    }

    private Node limit(boolean wraps) {
        return shortMod(wraps)
                .map(own -> plumbing.limit("MOD_LIMIT", own.limit(), "The short mod is proved below this."))
                .orElseGet(() -> plumbing.limit(
                        "RESIDUE_LIMIT",
                        proof.shortReduction().limit(),
                        "The short reduction by the period is proved below this."));
    }

    private Offered offer(String name, boolean wraps) {
        Routine byTable = byTable(name, wraps);
        Node bits = plumbing.bits();
        Answer quick = quick(Plumbing.widened(plumbing.fromBits(bits).named("x"), Precision.DOUBLE), wraps, wrap::call);
        Routine routine = new Routine(
                name + "Of",
                "Tries Cody and Waite's short reduction, and keeps its result unless that is near zero or an end.",
                List.of(bits),
                List.of(
                        Exit.when(List.of(plumbing.isBelow(bits, limit(wraps))), quick),
                        Exit.otherwise(byTable.call(bits))));

        Node x = Node.input(plumbing.format(), "x");
        return Offers.of(
                name, List.of(x), routine.call(Plumbing.toBits(x)), List.of("out"), plan(name, wraps, routine));
    }

    private ArrayPlan plan(String name, boolean wraps, Routine scalar) {
        Node x = Node.input(plumbing.format(), "x");
        Node wide = Plumbing.widened(x, Precision.DOUBLE);
        Answer quick = quick(wide, wraps, proof.wrap()::at);
        Node bits = plumbing.bits();
        Routine special = new Routine(
                name + "OfSpecial",
                "The same, but quickest for zero and for what is not finite.",
                List.of(bits),
                List.of(
                        Exit.when(
                                Plumbing.isZero(Node.of(Op.SIZE_BITS, bits)),
                                wraps ? plumbing.literal(0) : plumbing.fromBits(bits)),
                        Exit.when(plumbing.isInfiniteOrNaN(bits), plumbing.literal(Double.NaN)),
                        Exit.otherwise(scalar.call(bits))));
        List<Node> settled = List.of(special.call(Plumbing.toBits(x)));
        Node limit = limit(wraps);
        // The short mod's own test refuses a large x.
        ArrayPlan.Pass pass = new ArrayPlan.Pass(
                name + "s",
                "The short reduction of a chunk.",
                List.of(x), List.of(), List.of(), shortMod(wraps).isPresent() ? List.of() : List.of(new ArrayPlan.Limit(wide, limit)),
                Optional.empty(),
                List.of(quick.result()),
                quick.tests(),
                settled);
        return new ArrayPlan.Staged(
                Optional.of(new ArrayPlan.Special(x, plumbing.leastPositive(), settled)),
                List.of(new ArrayPlan.Stage(List.of(new ArrayPlan.Mostly(0, limit)), Optional.empty(), List.of(new ArrayPlan.Run(pass, List.of())))));
    }

    private Answer quick(Node x, boolean wraps, Function<List<Node>, Node> wrapped) {
        if (shortMod(wraps).isPresent()) {
            return shortMod(wraps).get().kernel().at(x);
        }
        CodyWaite reduction = proof.shortReduction().kernel();
        List<Node> y = reduction.kernel().apply(List.of(x)).of(reduction.y().nodes());
        ShortRemainder guards = proof.shortRemainder();
        List<Node> arguments = Graph.concat(y, List.of(proof.threshold().at(x)));
        if (!wraps) {
            return guards.answer().apply(guards.inputs(), arguments);
        }
        Answer clear = new Answer(guards.sum(), List.of(guards.isClear())).apply(guards.inputs(), arguments);
        return new Answer(wrapped.apply(y), clear.tests());
    }

    private Routine byTable(String name, boolean wraps) {
        Node bits = plumbing.bits();
        Node x = plumbing.fromBits(bits);
        Node itself = wraps ? wrap.call(x.to(Type.DOUBLE), Node.literal(Type.DOUBLE, 0)) : x;

        Remainder kernel = proof.remainder();
        Node reduced = reduce.inSteps(x).named("reduced");
        List<Node> u = Plumbing.namedLike(kernel.u().nodes(), List.of(reduced.part(1), reduced.part(2)));
        Node residual = new Kernel(kernel.u().nodes(), List.of(kernel.residual()))
                .apply(u)
                .of(kernel.residual());
        Node k = centered.call(reduced.part(0), residual, bits)
                .to(Type.DOUBLE)
                .named(kernel.k().name());
        Kernel.Use use = new Kernel(Graph.concat(List.of(kernel.k()), kernel.u().nodes()), List.of(kernel.result()))
                .apply(Graph.concat(List.of(k), u));

        List<Exit> exits = new ArrayList<>(List.of(Exit.when(plumbing.isBelow(bits, pastHalf), itself)));
        if (!wraps) {
            exits.add(Exit.when(Plumbing.isZero(use.of(kernel.sum())), plumbing.withSignOf(bits, 0)));
        }
        exits.add(Exit.otherwise(wraps ? wrap.call(use.of(kernel.y().nodes())) : use.of(kernel.result())));
        return new Routine(name + "ByTable", "The same for any input, by the table.", List.of(bits), exits);
    }

    private Routine centered() {
        Node k = Node.input(Type.INT, "k");
        Node residual = Node.input(Type.DOUBLE, "residual");
        Node bits = plumbing.bits();
        int spare = Integer.SIZE - 1 - spec.n();
        int half = 1 << spec.n();
        Node signed = k.shift(Op.SHIFT_LEFT, spare).shift(Op.SHIFT_RIGHT, spare).named("signed");
        Node isPositive = Node.literal(bits.type(), 0).is(Op.LESS, bits);
        Node isUpper = Node.select(Plumbing.isZero(residual), isPositive, Plumbing.isNegative(residual));
        return new Routine(
                "centered",
                "A count of steps as one from minus to plus half a period. At half a period the residual's sign picks"
                        + " the end, and a tie takes the sign of the input.",
                List.of(k, residual, bits),
                List.of(
                        new Exit(
                                List.of(signed.is(Op.EQUAL, Plumbing.integer(-half)), isUpper), Plumbing.integer(half)),
                        Exit.otherwise(signed)));
    }
}
