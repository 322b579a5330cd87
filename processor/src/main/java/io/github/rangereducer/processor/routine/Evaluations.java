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
    private final Node quarter;
    private final Routine sineAt;
    private final Routine tangentAt;

    Evaluations(Plumbing plumbing, Rows rows, LookUpTable sines, Spec spec, TrigProof proof) {
        this.plumbing = plumbing;
        this.rows = rows;
        this.sines = sines;
        this.proof = proof;
        quarter = Node.constant("QUARTER", 1 << (spec.n() - 1), "The steps in a quarter period.");
        Node k = Node.input(Type.INT, "k");
        List<Node> rest = Plumbing.inputsLike(proof.sine().inputs().subList(0, 3));
        List<Node> angle = Graph.concat(List.of(k), rest);
        sineAt = orNaN(
                "sineAt",
                "The sine at k steps plus a residual, from the table's sine and slope at that step. It is NaN if in doubt.",
                angle,
                sine(k, rest));

        List<Node> parameters = Plumbing.inputsLike(proof.tangent().inputs());
        Routine quotient = orNaN(
                "quotient",
                "Divides the sine by the cosine, each over the residual's cosine. As a method of its own, it is small"
                        + " enough to inline.",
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

    /** A second wave is the one a quarter period earlier. */
    private List<Node> arguments(Evaluation kernel, Node k, List<Node> rest) {
        List<Node> arguments = new ArrayList<>(rest);
        Node step = k;
        for (Wave wave : kernel.waves()) {
            arguments.addAll(sines.read(Node.of(Op.BIT_AND, step, rows.stepMask()), wave.entry()));
            step = k.minus(quarter);
        }
        return arguments;
    }
}
