package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.Answer;
import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.kernel.Wave;
import io.github.rangereducer.processor.proof.TrigProof;
import io.github.rangereducer.processor.routine.Routine.Exit;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/** The sine and the tangent of a reduced angle: k steps plus yh + yl, with a slack. */
final class Evaluations {
    private final Plumbing plumbing;
    private final Rows rows;
    private final LookUpTable sines;
    private final TrigProof proof;
    private final boolean isRadians;
    private final boolean isShortReductionExact;
    private final Node quarter;
    private final Routine sineAt;
    private final Routine tangentAt;

    Evaluations(Plumbing plumbing, Rows rows, LookUpTable sines, Spec spec, TrigProof proof) {
        this.plumbing = plumbing;
        this.rows = rows;
        this.sines = sines;
        this.proof = proof;
        isRadians = spec.period().isTwoPi();
        isShortReductionExact = spec.period()
                        .rational()
                        .filter(exact -> exact.is(spec.periodValue()))
                        .isPresent()
                && proof.shortReduction().isExactFor(spec.step());
        quarter = Node.constant("QUARTER", 1 << (spec.n() - 1), "The steps in a quarter period.");
        Node k = Node.input(Type.INT, "k");
        List<Node> rest = Plumbing.inputsLike(proof.sine().inputs().subList(0, 3));
        List<Node> angle = Graph.concat(List.of(k), rest);
        sineAt = orNaN(
                "sineAt",
                "The sine at k steps plus a residual, from the sine and its slope at that step. It is NaN if in doubt.",
                angle,
                sine(k, rest));

        List<Node> parameters = Plumbing.inputsLike(proof.tangent().inputs());
        Routine quotient = orNaN(
                "quotient",
                "Divides the sine by the cosine, both times one factor. As a method of its own, it may be inlined.",
                parameters,
                proof.tangent().answer().apply(proof.tangent().inputs(), parameters));
        tangentAt = Routine.of(
                "tangentAt",
                "The tangent at k steps plus a residual. It is NaN if in doubt.",
                angle,
                quotient.call(arguments(proof.tangent(), k, rest)));
    }

    private Routine orNaN(String name, String doc, List<Node> parameters, Answer answer) {
        return new Routine(
                name,
                doc,
                parameters,
                List.of(Exit.when(List.of(), answer), Exit.otherwise(plumbing.literal(Double.NaN))));
    }

    Node quarter() {
        return quarter;
    }

    /** The rest of an angle is yh, yl and the slack. */
    Answer sine(Node k, List<Node> rest) {
        return proof.sine().answer().apply(proof.sine().inputs(), arguments(proof.sine(), k, rest));
    }

    Answer tangent(Node k, List<Node> rest) {
        return proof.tangent().answer().apply(proof.tangent().inputs(), arguments(proof.tangent(), k, rest));
    }

    Node sineOrNaN(Node k, List<Node> rest) {
        return sineAt.call(Graph.concat(List.of(k), rest));
    }

    Node tangentOrNaN(Node k, List<Node> rest) {
        return tangentAt.call(Graph.concat(List.of(k), rest));
    }

    boolean isRadians() {
        return isRadians;
    }

    boolean isShortReductionExact() {
        return isShortReductionExact;
    }

    boolean hasTable() {
        return quarter.value() > 1;
    }

    /** Whether k steps are a whole number of half periods. */
    Node isAtZero(Node k) {
        return Plumbing.isZero(k.with(Op.BIT_AND, 2 * quarter.value() - 1));
    }

    /** The sine of k quarter periods: 0, 1, 0, -1. */
    private static Node quarterSine(Node k) {
        return k.with(Op.BIT_AND, 1).times(Plumbing.integer(1).minus(k.with(Op.BIT_AND, 2)));
    }

    /** A second wave is the one a quarter period earlier. */
    private List<Node> arguments(Evaluation kernel, Node k, List<Node> rest) {
        List<Node> arguments = new ArrayList<>(rest);
        Node step = k;
        for (Wave wave : kernel.waves()) {
            arguments.addAll(
                    hasTable()
                            ? sines.read(Node.of(Op.BIT_AND, step, rows.stepMask()), wave.entry())
                            : Plumbing.namedLike(
                                    wave.entry(), List.of(quarterSine(step), quarterSine(step.with(Op.ADD, 1)))));
            step = k.minus(quarter);
        }
        return arguments;
    }
}
