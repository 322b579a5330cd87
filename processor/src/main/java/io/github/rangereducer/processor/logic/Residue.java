package io.github.rangereducer.processor.logic;

import static io.github.rangereducer.processor.analysis.Directed.addUp;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What whole steps leave of an argument, with what is known of it. Where its guards hold, the argument is k steps plus
 * the rest, but for whole periods and the error. A rest that is NaN claims nothing, and fails every test. If the
 * argument is not finite, a guard fails or the rest is NaN.
 */
public final class Residue {
    /**
     * The steps that are counted.
     *
     * @param stepBits a period has 2 to this power steps
     * @param step the length of a step, in the units of the rest
     * @param isShifted whether the argument is half a step less than the steps and the rest say
     */
    public record Steps(int stepBits, Dyadic step, boolean isShifted) {
        /** Those of a spec, with the rest in the units of x. */
        public static Steps inUnits(Spec spec) {
            return new Steps(spec.n() + 1, spec.step(), false);
        }

        /** With the rest as a fraction of a step. */
        public static Steps fractions(int stepBits) {
            return new Steps(stepBits, Dyadic.ONE, false);
        }

        /** Written out for the same reason as {@link Precision#equals}. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Steps that
                    && stepBits == that.stepBits
                    && step.equals(that.step)
                    && isShifted == that.isShifted;
        }

        @Override
        public int hashCode() {
            return stepBits;
        }
    }

    /**
     * Bounds, in the units of the rest.
     *
     * @param gauge the value that the bounds grow with, if they do
     * @param size of the rest, true or computed
     * @param low of the rest's low part
     */
    public record Bounds(Optional<Node> gauge, double maxGauge, Bound size, Bound low, Bound error) {
        public static Bounds of(double size, double low, double error) {
            return new Bounds(Optional.empty(), 0, Bound.of(size), Bound.of(low), Bound.of(error));
        }

        /** The same at their greatest. */
        public Bounds flat() {
            return or(this);
        }

        /** What holds of a rest that keeps these bounds or the others. */
        public Bounds or(Bounds other) {
            return of(
                    Math.max(size.max(), other.size.max()),
                    Math.max(low.max(), other.low.max()),
                    Math.max(error.max(), other.error.max()));
        }

        /** Whether a rest that keeps these bounds keeps the others at their greatest. */
        public boolean isWithin(Bounds other) {
            return size.max() <= other.size.max() && low.max() <= other.low.max() && error.max() <= other.error.max();
        }

        /** The ranges of a rest that keeps them. */
        public Map<Node, Range> ranges(Pair rest) {
            double high = addUp(size.max(), low.max());
            Precision type = rest.hi().precision();
            return Map.of(
                    rest.hi(), Range.upTo(type, high).atMost(high),
                    rest.lo(), Range.upTo(type, low.max()).atMost(low.max()));
        }
    }

    /**
     * The count of steps as a floating-point value, where a kernel has it.
     *
     * @param shifted the count plus the rounder, whose low bits it is
     * @param max bounds its size
     */
    public record Count(Node shifted, Node value, double max) {}

    private final Argument subject;
    private final List<Guard> guards;
    private final Steps steps;
    private final Node k;
    private final Pair rest;
    private final Bounds bounds;
    private final Accuracy source;
    private final String name;
    private Optional<Count> count = Optional.empty();

    Residue(
            Argument subject,
            List<Guard> guards,
            Steps steps,
            Node k,
            Pair rest,
            Bounds bounds,
            Accuracy source,
            String name) {
        this.subject = subject;
        this.guards = List.copyOf(guards);
        this.steps = steps;
        this.k = k;
        this.rest = rest;
        this.bounds = bounds;
        this.source = source;
        this.name = name;
    }

    Residue(
            Argument subject,
            List<Guard> guards,
            Steps steps,
            Count count,
            Pair rest,
            Bounds bounds,
            Accuracy source,
            String name) {
        this(subject, guards, steps, Plumbing.lowBits(count.shifted()), rest, bounds, source, name);
        this.count = Optional.of(count);
    }

    public Argument subject() {
        return subject;
    }

    public List<Guard> guards() {
        return guards;
    }

    public Steps steps() {
        return steps;
    }

    /** An int that is the count of steps, modulo the period. */
    public Node k() {
        return k;
    }

    /** Only a residue that comes straight from a short kernel has this. */
    public Count count() {
        return count.orElseThrow(() -> new IllegalStateException("a residue has no count but its low bits"));
    }

    public Pair rest() {
        return rest;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The kernels that it came through. */
    public Accuracy source() {
        return source;
    }

    /** Goes into the names of constants that are derived from it. */
    String name() {
        return name;
    }

    /** This one where its guard holds, and elsewhere the other. */
    public Residue orElse(Residue other) {
        subject.requireSameAs(other.subject);
        Contract.require(steps.equals(other.steps), "two residues count different steps");
        return new Residue(
                subject,
                other.guards,
                steps,
                choose(k, other.k, "steps"),
                new Pair(choose(rest.hi(), other.rest.hi(), "hi"), choose(rest.lo(), other.rest.lo(), "lo")),
                bounds.or(other.bounds),
                source.or(other.source),
                "");
    }

    Node choose(Node own, Node other, String name) {
        Contract.require(guards.size() == 1, "only a residue with one guard can give way to another");
        return Node.select(guards.get(0).condition(), own, other).named(name);
    }

    /** As a routine of its own, which can then reduce any argument of this form. It must have no guard. */
    public Function<Argument, Residue> inRoutine(String name, String doc) {
        Contract.require(guards.isEmpty(), "a routine would lose a residue's guard");
        Routine routine = Routine.of(name, doc, subject.asParameters(), Plumbing.reduction(k, rest.nodes()));
        return x -> {
            x.requireBeside(subject);
            Node reduced = routine.call(x.as(subject.form())).named("reduced");
            Pair parts = new Pair(reduced.part(1), reduced.part(2));
            return new Residue(x, List.of(), steps, reduced.part(0), parts, bounds.flat(), source, this.name);
        };
    }
}
