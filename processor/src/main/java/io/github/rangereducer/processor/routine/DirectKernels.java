package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Routine.Exit;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.CodyWaite;
import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.proof.DirectProof;
import io.github.rangereducer.processor.proof.DirectProof.Feed;
import java.util.List;
import java.util.Optional;

/** The kernels with no table, joined from x to its result. */
final class DirectKernels {
    /**
     * Results for an x below a limit, which stand if every test holds.
     *
     * @param limit has x in the kernels' type
     */
    record Results(ArrayPlan.Limit limit, List<Node> values, List<Node> tests) {}

    private final Plumbing plumbing;
    private final DirectProof proof;

    DirectKernels(Plumbing plumbing, DirectProof proof) {
        this.plumbing = plumbing;
        this.proof = proof;
    }

    /** The sine, or else the cosine. */
    Results wave(Node argument, boolean isSine) {
        Feed feed = isSine ? proof.sine() : proof.cosine();
        CodyWaite reduction = feed.reduction().kernel();
        Node x = Plumbing.widened(argument, reduction.x().precision());
        Kernel.Use reduced = reduction.kernel().apply(List.of(x));
        List<Node> y = reduced.of(reduction.y().nodes());
        Evaluation kernel = proof.evaluation();
        Answer answer = kernel.answer()
                .apply(kernel.inputs(), Graph.concat(y, List.of(feed.slack().at(x))));
        Node signed = proof.alternation().at(reduced.of(reduction.k()), answer.result());
        return new Results(limit(x, feed), List.of(signed), answer.tests());
    }

    /** The sine and the cosine from one reduction, if there is such a kernel. */
    Optional<Results> both(Node x) {
        return proof.both().map(both -> {
            CodyWaite reduction = both.feed().reduction().kernel();
            Kernel.Use reduced = reduction.kernel().apply(List.of(x));
            Node slack = both.feed().slack().at(x);
            Answer sine = both.sine().answer();
            Answer cosine = both.cosine().answer();
            List<Node> inputs =
                    Graph.concat(both.sine().inputs(), List.of(both.cosine().slack()));
            Kernel.Use use = new Kernel(inputs, Graph.concat(sine.nodes(), cosine.nodes()))
                    .apply(Graph.concat(reduced.of(reduction.y().nodes()), List.of(slack, slack)));
            List<Node> turned =
                    both.turn().at(reduced.of(reduction.k()), use.of(sine.result()), use.of(cosine.result()));
            return new Results(limit(x, both.feed()), turned, use.of(Graph.concat(sine.tests(), cosine.tests())));
        });
    }

    private ArrayPlan.Limit limit(Node x, Feed feed) {
        double value = feed.reduction().limit();
        String comment = "A reduction for a kernel with no table is proved below this.";
        return new ArrayPlan.Limit(x, plumbing.limit("DIRECT_LIMIT", value, comment));
    }

    /** No input of this size or more takes {@link #wave}. */
    Node greatestLimit() {
        Feed feed =
                proof.sine().reduction().limit() >= proof.cosine().reduction().limit() ? proof.sine() : proof.cosine();
        return limit(feed.reduction().kernel().x(), feed).limit();
    }

    /** A routine of the bits of x and a turn, as the given ones are, that tries these kernels first. */
    Routine before(Routine general, Routine inDoubt) {
        Node bits = plumbing.bits();
        Node turn = Node.input(Type.INT, "turn");
        return Routine.of(
                "sineOrCosine",
                "The sine, or with a turn of one step the cosine.",
                List.of(bits, turn),
                Node.select(
                        Plumbing.isZero(turn),
                        before(general, inDoubt, true).call(bits),
                        before(general, inDoubt, false).call(bits)));
    }

    private Routine before(Routine general, Routine inDoubt, boolean isSine) {
        Node bits = plumbing.bits();
        Results results = wave(plumbing.fromBits(bits).named("x"), isSine);
        Node turn = Plumbing.integer(isSine ? 0 : 1);
        Node isSmall = plumbing.isBelow(bits, results.limit().limit());
        return new Routine(
                isSine ? "directSine" : "directCosine",
                "Reduces a small input by half periods, to where the " + (isSine ? "sine" : "cosine")
                        + " is zero, and sums one polynomial.",
                List.of(bits),
                List.of(
                        Exit.when(List.of(isSmall), new Answer(results.values().get(0), results.tests())),
                        Exit.otherwise(
                                inDoubt.equals(general)
                                        ? general.call(bits, turn)
                                        : Node.select(isSmall, inDoubt.call(bits, turn), general.call(bits, turn)))));
    }
}
