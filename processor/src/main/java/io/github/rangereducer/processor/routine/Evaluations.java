package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Routine.Exit;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.kernel.Wave;
import io.github.rangereducer.processor.proof.TrigProof;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/** The sine and the tangent of a reduced angle: k steps plus yh + yl, with a slack. */
final class Evaluations {
    private final RowTable rows;
    private final LookUpTable sines;
    private final TrigProof proof;
    private final boolean isRadians;
    private final boolean isShortReductionExact;
    private final Node quarter;
    private final Routine sineOrNaN;
    private final Routine tangentOrNaN;

    Evaluations(Plumbing plumbing, RowTable rows, LookUpTable sines, Spec spec, TrigProof proof) {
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
        Node nan = plumbing.literal(Double.NaN);
        sineOrNaN = sineRoutine("sineOrNaN", "It is NaN if in doubt.", List.of(), nan);
        tangentOrNaN = tangentRoutine("OrNaN", "It is NaN if in doubt.", List.of(), nan);
    }

    /**
     * A routine of an angle and the slow routine's own arguments. It calls that routine if in doubt, which is quicker
     * than a test for NaN in its caller.
     */
    Routine sineOr(Routine slow) {
        List<Node> more = Plumbing.inputsLike(slow.parameters());
        return sineRoutine("sineAt", "The last two arguments give the same angle, for a doubt.", more, slow.call(more));
    }

    Routine tangentOr(Routine slow) {
        List<Node> more = Plumbing.inputsLike(slow.parameters());
        return tangentRoutine("At", "The last argument gives the same angle, for a doubt.", more, slow.call(more));
    }

    private Routine sineRoutine(String name, String doc, List<Node> more, Node inDoubt) {
        List<Node> angle = newAngle();
        return new Routine(
                name,
                "The sine at k steps plus a residual, from the sine and its slope at that step. " + doc,
                Graph.concat(angle, more),
                List.of(
                        Exit.when(List.of(), sine(angle.get(0), angle.subList(1, angle.size()))),
                        Exit.otherwise(inDoubt)));
    }

    private Routine tangentRoutine(String suffix, String doc, List<Node> more, Node inDoubt) {
        Evaluation kernel = proof.tangent();
        List<Node> parameters = Plumbing.inputsLike(kernel.inputs());
        Routine quotient = new Routine(
                "quotient" + suffix,
                "Divides the sine by the cosine, both times one factor. As a method of its own, it may be inlined.",
                Graph.concat(parameters, more),
                List.of(
                        Exit.when(List.of(), kernel.answer().apply(kernel.inputs(), parameters)),
                        Exit.otherwise(inDoubt)));
        List<Node> angle = newAngle();
        return Routine.of(
                "tangent" + suffix,
                "The tangent at k steps plus a residual. " + doc,
                Graph.concat(angle, more),
                quotient.call(Graph.concat(arguments(kernel, angle.get(0), angle.subList(1, angle.size())), more)));
    }

    /** Parameters for k, yh, yl and the slack. */
    private List<Node> newAngle() {
        return Graph.concat(
                List.of(Node.input(Type.INT, "k")),
                Plumbing.inputsLike(proof.sine().inputs().subList(0, 3)));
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
        return sineOrNaN.call(Graph.concat(List.of(k), rest));
    }

    Node tangentOrNaN(Node k, List<Node> rest) {
        return tangentOrNaN.call(Graph.concat(List.of(k), rest));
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
