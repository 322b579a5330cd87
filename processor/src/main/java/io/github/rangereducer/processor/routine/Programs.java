package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.Dekker;
import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.kernel.Reduction;
import io.github.rangereducer.processor.kernel.Wave;
import io.github.rangereducer.processor.logic.Ledger;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.oscillator.Fills;
import io.github.rangereducer.processor.oscillator.OscillatorKernels;
import io.github.rangereducer.processor.proof.DekkerProof;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Joins a design's kernels into all the methods that its class can have. */
public final class Programs {
    private Programs() {}

    /** The variants share their tables. */
    public static Program of(Design design) {
        Spec spec = design.spec();
        Plumbing plumbing = new Plumbing(spec.precision());
        RowTable rows = Tables.rows(design, plumbing);
        Optional<LookUpTable> sines = sines(design);
        List<Program.Variant> programs = new ArrayList<>();
        for (Design.Variant variant : design.variants()) {
            ReduceRoutines reduce =
                    new ReduceRoutines(plumbing, rows, variant.reduction().kernel());
            List<Offered> offered = new ArrayList<>(reduce.offered());
            offered.addAll(new WrapRoutines(plumbing, spec, variant.remainder(), reduce).offered());
            Optional<Evaluations> evaluations =
                    variant.trig().map(proof -> new Evaluations(plumbing, rows, sines.orElseThrow(), spec, proof));
            variant.trig()
                    .ifPresent(proof -> offered.addAll(
                            new TrigRoutines(plumbing, proof, reduce, evaluations.orElseThrow()).offered()));
            List<Offered> narrow = List.copyOf(offered);
            variant.phase()
                    .ifPresent(proof -> offered.addAll(new WideTrigRoutines(plumbing, evaluations.orElseThrow())
                            .ofLong(
                                    proof,
                                    variant.trig()
                                            .orElseThrow()
                                            .shortReduction()
                                            .limit(),
                                    narrow)));
            variant.wide().ifPresent(wide -> {
                WideArguments arguments = new WideArguments(wide, rows, reduce);
                wide.reduction()
                        .ifPresent(proof -> offered.addAll(WideReduceRoutines.offered(arguments, proof, rows, reduce)));
                wide.wraps()
                        .ifPresent(proof -> offered.addAll(
                                new WideWrapRoutines(plumbing, rows, reduce, arguments, proof, variant.remainder())
                                        .offered(narrow)));
                wide.trig()
                        .ifPresent(proof -> offered.addAll(
                                new WideTrigRoutines(plumbing, evaluations.orElseThrow()).ofPair(proof, arguments)));
            });
            variant.oscillator().ifPresent(proof -> offered.addAll(Fills.METHODS));
            programs.add(checked(spec, variant, offered, variant.theorems()));
        }
        return new Program(spec, false, programs, List.of(), Certificates.of(design));
    }

    /** Throws if the methods use only part of what a theorem walked. */
    static Program.Variant checked(Spec spec, Design.Variant variant, List<Offered> offered, List<Theorem> theorems) {
        Ledger ledger = new Ledger(theorems);
        ledger.requireWhole(reachedBy(offered));
        return new Program.Variant(
                variant.fma(),
                offered,
                products(variant),
                loopEnds(spec, variant),
                ledger,
                variant.oscillator().map(OscillatorKernels::of).stream().toList());
    }

    static Optional<LookUpTable> sines(Design design) {
        return design.sines().map(table -> {
            Evaluation sine = design.variants().get(0).trig().orElseThrow().sine();
            return Tables.of(table, sine.waves().get(0).sine().size());
        });
    }

    /** The nodes of the methods, and of all the routines that they call. */
    private static Set<Node> reachedBy(List<Offered> offered) {
        Set<Node> reached = new HashSet<>();
        for (Offered method : offered) {
            reach(method.value(), reached);
            method.arrays().values().forEach(value -> reach(value, reached));
        }
        return reached;
    }

    private static void reach(Node node, Set<Node> reached) {
        if (!reached.add(node)) {
            return;
        }
        List<Node> next = new ArrayList<>(node.operands());
        if (node.op() == Op.CALL && node.target() instanceof Routine routine) {
            for (Routine.Exit exit : routine.exits()) {
                next.addAll(Graph.concat(exit.conditions(), exit.tests(), List.of(exit.value())));
            }
        }
        for (Node each : next) {
            reach(each, reached);
        }
    }

    private static Map<Type, Routine> products(Design.Variant variant) {
        Map<Type, Routine> products = new HashMap<>();
        for (DekkerProof proof : variant.products()) {
            Dekker kernel = proof.kernel();
            List<Node> parameters = Plumbing.inputsLike(kernel.inputs());
            Node error = new Kernel(kernel.inputs(), List.of(kernel.error()))
                    .apply(parameters)
                    .of(kernel.error());
            String doc = "Dekker's product: a * b - product, exact. Products of the factors' halves do not round.";
            products.put(error.type(), Routine.of("productError", doc, parameters, error));
        }
        return products;
    }

    private static Set<Node> loopEnds(Spec spec, Design.Variant variant) {
        Set<Node> after = new HashSet<>();
        Reduction reduction = variant.reduction().kernel();
        if (spec.isWide()) {
            after.addAll(
                    List.of(reduction.k(), reduction.u().hi(), reduction.y().hi()));
        } else {
            after.add(reduction.v());
            if (reduction.options().flushPower().isPresent()) {
                after.addAll(List.of(reduction.unflushed().lo(), reduction.u().lo()));
            }
        }
        variant.trig().ifPresent(proof -> {
            Wave sine = proof.sine().waves().get(0);
            (sine.value().size() == 2 ? sine : proof.tangent().waves().get(0))
                    .curve()
                    .ifPresent(after::add);
        });
        // JDK 17 vectorises only the shortest rotation as one loop.
        variant.oscillator().ifPresent(proof -> {
            after.add(proof.floatRotation().tails());
            if (!variant.fma()) {
                after.add(proof.doubleRotation().tails());
            }
        });
        return after;
    }
}
