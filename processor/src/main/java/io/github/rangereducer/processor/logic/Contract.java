package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Subclass;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a kernel requires and ensures. A contract proves its kernel, and is the only kind of class that can state a fact
 * about a value. So contracts are trusted, and the code that joins their values need not be: a wrong join is refused.
 */
public abstract class Contract {
    protected final Context context;
    protected final Spec spec;
    protected final Arithmetic math;
    protected final Plumbing plumbing;

    protected Contract(Context context) {
        require(getClass().getPackageName().endsWith(".contract"), "a contract must be in a trusted package");
        this.context = context;
        spec = context.spec();
        math = context.math();
        plumbing = context.plumbing();
    }

    /** Throws if a join is wrong, which is a fault in the processor and not in a user's parameters. */
    public static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    /** A part that ignored some inputs would only loosen its bounds, which say nothing of NaN. */
    public static void requireNaNsToReach(List<Node> parts, List<Node> inputs) throws Unproved {
        for (Node part : parts) {
            Unproved.unless(
                    !Collections.disjoint(Graph.between(List.of(), List.of(part)), inputs),
                    "a part of the residual may not be NaN where x is");
        }
    }

    /** For a kernel whose constants come from the period. */
    protected final void requireFixedPeriod() {
        require(!context.isRunTime(), "this kernel needs its period at compile time");
    }

    protected final Theorem prove(Obligation obligation) throws Unproved {
        return context.prove(obligation);
    }

    /** Enters theorems that were proved elsewhere in the ledger. */
    protected final void keep(List<Theorem> theorems) {
        theorems.forEach(context.ledger()::add);
    }

    /** Vouches for the steps from some given nodes to others, by a lemma that docs/accuracy.md states under this name. */
    protected final void byLemma(String lemma, List<Node> given, Node... outputs) {
        context.ledger().add(lemma, Graph.between(given, List.of(outputs)));
    }

    /** Copies the steps that lead to the outputs, with a value for each input. None can be left out. */
    protected static Kernel.Use apply(Map<Node, Node> values, Node... outputs) {
        List<Node> inputs = List.copyOf(values.keySet());
        return new Kernel(inputs, List.of(outputs))
                .apply(inputs.stream().map(values::get).toList());
    }

    /** Each input with the value at its index. */
    protected static Map<Node, Node> bind(List<Node> inputs, List<Node> values) {
        Kernel.requireMatch(inputs, values);
        Map<Node, Node> bound = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            require(bound.put(inputs.get(i), values.get(i)) == null, "two inputs of a kernel are one");
        }
        return bound;
    }

    /** Whether its functions take an angle or a time, which an integer may be, and must then not be rounded. */
    protected boolean isPeriodic() {
        return true;
    }

    /** What the public method of this name computes. */
    protected final Meaning meaning(String method) {
        return new Meaning(method, List.of(), Optional.of(method), List.of(), isPeriodic());
    }

    /** One of a family of functions, which uniform values tell apart. */
    protected final Meaning meaning(String function, List<Node> uniforms, Optional<String> method) {
        return new Meaning(function, uniforms, method, List.of(), isPeriodic());
    }

    /** A record of two functions. */
    protected final Meaning meaningOfBoth(String method, Meaning first, Meaning second) {
        return new Meaning(method, List.of(), Optional.of(method), List.of(first, second), isPeriodic());
    }

    /** An argument of its own with these values, such as a part of a sum. */
    protected final Argument argument(Argument.Form form, Node... values) {
        return new Argument(plumbing, form, List.of(values), null);
    }

    protected final Guard when(Node condition) {
        return new Guard(condition, Optional.empty());
    }

    /**
     * That a value's size is below a limit.
     *
     * @param bits those of the value in the format, which the limit has too
     * @param value the same in the type that a kernel takes it in
     */
    protected final Guard below(Node bits, Node value, Node limit) {
        return new Guard(plumbing.isBelow(bits, limit), Optional.of(new ArrayPlan.Limit(value, limit)));
    }

    /** The name is for the constants that are derived from it, and ends in an underscore unless it is empty. */
    protected final Residue residue(
            Argument x,
            List<Guard> guards,
            Residue.Steps steps,
            Node k,
            Pair rest,
            Residue.Bounds bounds,
            String name) {
        x.requireOf(plumbing);
        return new Residue(x, guards, steps, k, rest, bounds, source(name, guards), name);
    }

    /** The same, from a kernel that has its count as a floating-point value. */
    protected final Residue residue(
            Argument x,
            List<Guard> guards,
            Residue.Steps steps,
            Residue.Count count,
            Pair rest,
            Residue.Bounds bounds,
            String name) {
        x.requireOf(plumbing);
        return new Residue(x, guards, steps, count, rest, bounds, source(name, guards), name);
    }

    /** A residue with the same count and guards, in other units. */
    protected final Residue derived(Residue from, Residue.Steps steps, Pair rest, Residue.Bounds bounds) {
        from.subject().requireOf(plumbing);
        return new Residue(
                from.subject(),
                from.guards(),
                steps,
                from.k(),
                rest,
                bounds,
                from.source().or(Accuracy.nearest(this)),
                from.name());
    }

    /** With other limits, some inputs go to another kernel, and so may get other bits. */
    private Accuracy source(String name, List<Guard> guards) {
        return Accuracy.nearest(
                List.of(this, name, guards.stream().map(Guard::extent).toList()));
    }

    /** The slack is computed in the given arithmetic, and the prefix starts the names of its constants. */
    protected final Tolerance tolerance(
            Arithmetic arithmetic,
            String prefix,
            Precision type,
            double maxSize,
            double maxLow,
            double maxSlack,
            Tolerance.Need need) {
        return new Tolerance(context, arithmetic, prefix, type, maxSize, maxLow, maxSlack, need);
    }

    /** There is one value, or one for each part of the meaning. */
    protected final Attempt attempt(
            Argument x, Meaning meaning, Accuracy accuracy, List<Guard> guards, List<Node> tests, Node... values) {
        require(!guards.isEmpty() || !tests.isEmpty(), "an attempt that cannot fail is a result");
        x.requireOf(plumbing);
        return new Attempt(x, meaning, accuracy, List.of(new Attempt.Way(guards, tests, List.of(values))));
    }

    /** The one right value, where some conditions hold. */
    protected final Attempt exactly(Argument x, Meaning meaning, Node value, Node... conditions) {
        return attempt(
                x,
                meaning,
                Accuracy.EXACT,
                Stream.of(conditions).map(this::when).toList(),
                List.of(),
                value);
    }

    protected final Result result(Argument x, Meaning meaning, Accuracy accuracy, Node value) {
        x.requireOf(plumbing);
        return new Result(x, meaning, accuracy, List.of(Routine.Exit.otherwise(value)));
    }

    /** A method whose array forms have no doubts, and so need no checks. */
    protected final Method method(Result scalar, ArrayPlan.ByRows arrays) {
        return Method.of(scalar, Optional.of(arrays), scalar.accuracy());
    }

    /** A method that the runtime carries out, and whose claims hold by the kernels that it is offered. */
    protected final Method byRuntime(Offered method) {
        return new Method(method.name(), Optional.empty(), operation -> method, Accuracy.EXACT, false);
    }

    /** Proved kernels, for the runtime to call back. */
    protected final void offerToRuntime(Subclass kernels) {
        context.add(kernels);
    }

    /** The angles that a stage leaves in scratch memory, each of which is one of the given two. */
    protected final ReducedChunk chunk(Angle small, Angle large, ArrayPlan.ByRows byTable) {
        return new ReducedChunk(small, large, byTable);
    }
}
