package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.ArrayPlan.Pass;
import io.github.rangereducer.processor.ir.ArrayPlan.Run;
import io.github.rangereducer.processor.ir.ArrayPlan.Stage;
import io.github.rangereducer.processor.ir.ArrayPlan.Staged;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Routine.Exit;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.proof.TrigProof;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How the array forms of sin, cos and tan work: with no table on small inputs if they may, and else on reduced angles. */
final class TrigArrays {
    private final Plumbing plumbing;
    private final ArrayPlan.Angles angles;
    private final Optional<DirectKernels> direct;
    private final Node x;
    private final Node none = Plumbing.integer(0);
    private final Node quarter;
    private final Node tiny;
    private final Routine sineInDoubt;
    private final Routine specialSine;
    private final Routine specialTangent;
    private final Pass sines;
    private final Pass tangents;

    /** The sine takes the bits of x and a turn, and the tangent the bits. */
    TrigArrays(
            Plumbing plumbing,
            TrigProof proof,
            Evaluations evaluations,
            ArrayPlan.Angles angles,
            Optional<DirectKernels> direct,
            Optional<Routine> besideZero,
            Routine sine,
            Routine tangent) {
        this.plumbing = plumbing;
        this.angles = angles;
        this.direct = direct;
        x = Node.input(plumbing.format(), "x");
        quarter = evaluations.quarter();
        boolean isFaithful = proof.tiny().isPresent();
        tiny = isFaithful ? plumbing.leastPositive() : SlowTrig.ownSineBelow(plumbing, evaluations);
        sineInDoubt = evaluations.isShortReductionExact()
                ? zerosFirst(evaluations, sine)
                : besideZero.map(routine -> nearZerosFirst(routine, sine)).orElse(sine);

        Node bits = plumbing.bits();
        Node turn = Node.input(Type.INT, "turn");
        Node value = plumbing.fromBits(bits);
        specialSine = special("specialSine", List.of(bits, turn), SlowTrig.ofTiny(plumbing, value, turn), sine);
        specialTangent = special("specialTangent", List.of(bits), value, tangent);

        List<Node> reduced = Plumbing.inputsLike(Graph.concat(
                angles.shortAngle().subList(0, 1), proof.sine().inputs().subList(0, 3)));
        List<Node> rest = reduced.subList(1, reduced.size());
        Node k = Plumbing.lowBits(reduced.get(0)).named("k");
        Optional<Node> leastX = direct.filter(present -> isFaithful).map(DirectKernels::greatestLimit);
        sines = reducedPass(
                "sines", reduced, List.of(turn), leastX, evaluations.sine(k.plus(turn), rest), settled(turn));
        Node settled = tangent.call(Plumbing.toBits(x));
        tangents = reducedPass("tangents", reduced, List.of(), Optional.empty(), evaluations.tangent(k, rest), settled);
    }

    private Routine special(String name, List<Node> parameters, Node ofTiny, Routine general) {
        Node bits = parameters.get(0);
        return new Routine(
                name,
                "The same, but quickest for the least inputs and for those that are not finite.",
                parameters,
                List.of(
                        Exit.when(plumbing.isBelow(bits, tiny), ofTiny),
                        Exit.when(plumbing.isInfiniteOrNaN(bits), plumbing.literal(Double.NaN)),
                        Exit.otherwise(general.call(parameters))));
    }

    /** Where the short reduction is exact, as it is in degrees, most doubts are exact zeros. */
    private Routine zerosFirst(Evaluations evaluations, Routine sine) {
        Node bits = plumbing.bits();
        Node turn = Node.input(Type.INT, "turn");
        List<Node> angle = new Kernel(List.of(angles.x()), angles.shortAngle().subList(0, 2))
                .apply(List.of(plumbing.finiteDouble(bits)))
                .of(angles.shortAngle().subList(0, 2));
        List<Node> isZero = List.of(
                plumbing.isBelow(bits, angles.limit()),
                Plumbing.isZero(angle.get(1)),
                evaluations.isAtZero(Plumbing.lowBits(angle.get(0)).plus(turn)));
        return new Routine(
                "sineInDoubt",
                "The sine again, but quickest at an exact zero. The short reduction has no error for this period.",
                List.of(bits, turn),
                List.of(new Exit(isZero, SlowTrig.zero(plumbing, bits, turn)), Exit.otherwise(sine.call(bits, turn))));
    }

    private Routine nearZerosFirst(Routine besideZero, Routine sine) {
        Node bits = plumbing.bits();
        Node turn = Node.input(Type.INT, "turn");
        return new Routine(
                "sineInDoubt",
                "The sine again, but quickest beside a zero, where doubts come in crowds.",
                List.of(bits, turn),
                List.of(SlowTrig.ifNumber(besideZero.call(bits, turn)), Exit.otherwise(sine.call(bits, turn))));
    }

    private Node settled(Node turn) {
        return sineInDoubt.call(Plumbing.toBits(x), turn);
    }

    private Pass reducedPass(
            String name, List<Node> angle, List<Node> uniforms, Optional<Node> leastX, Answer answer, Node settled) {
        return new Pass(
                name,
                "The " + name + " of a reduced chunk.",
                List.of(x), angle, uniforms, List.of(),
                leastX,
                List.of(answer.result()),
                answer.tests(),
                List.of(settled));
    }

    private Run directRun(String what, String name, DirectKernels.Results results, List<Node> turns) {
        Pass pass = new Pass(
                name,
                "The " + what + " of a chunk of small inputs, with no table.",
                List.of(x), List.of(), List.of(), List.of(results.limit()),
                Optional.empty(),
                results.values(),
                results.tests(),
                turns.stream().map(this::settled).toList());
        return new Run(pass, List.of());
    }

    private Optional<Run> directWave(boolean isSine) {
        return direct.map(kernels -> directRun(
                isSine ? "sines" : "cosines",
                isSine ? "directSines" : "directCosines",
                kernels.wave(x, isSine),
                List.of(isSine ? none : quarter)));
    }

    ArrayPlan sin() {
        return waves(List.of(none), directWave(true).stream().toList());
    }

    ArrayPlan cos() {
        return waves(List.of(quarter), directWave(false).stream().toList());
    }

    ArrayPlan sinCos() {
        List<Node> turns = List.of(none, quarter);
        List<Run> quickest = direct.flatMap(kernels -> kernels.both(x))
                .map(both -> List.of(directRun("sines and cosines", "directSinesAndCosines", both, turns)))
                .orElseGet(() -> Stream.concat(directWave(true).stream(), directWave(false).stream())
                        .toList());
        return waves(turns, quickest);
    }

    ArrayPlan tan() {
        return plan(List.of(specialTangent.call(Plumbing.toBits(x))), List.of(), List.of(new Run(tangents, List.of())));
    }

    private ArrayPlan waves(List<Node> turns, List<Run> quickest) {
        List<Node> special = new ArrayList<>();
        List<Run> runs = new ArrayList<>();
        for (Node turn : turns) {
            Node value = specialSine.call(Plumbing.toBits(x), turn);
            special.add(turns.size() == 1 ? value : value.named(special.isEmpty() ? "first" : "second"));
            runs.add(new Run(sines, List.of(turn)));
        }
        return plan(special, quickest, runs);
    }

    private ArrayPlan plan(List<Node> special, List<Run> quickest, List<Run> onAngles) {
        List<Stage> stages = new ArrayList<>();
        if (!quickest.isEmpty()) {
            Node limit = quickest.get(0).pass().limits().get(0).limit();
            stages.add(new Stage(List.of(new ArrayPlan.Mostly(0, limit)), Optional.empty(), quickest));
        }
        stages.add(new Stage(List.of(), Optional.of(angles), onAngles));
        return new Staged(Optional.of(new ArrayPlan.Special(x, tiny, special)), stages);
    }
}
