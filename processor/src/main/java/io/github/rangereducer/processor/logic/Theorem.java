package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Covering;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An obligation that was proved, with the bounds that were found. Only the {@link Prover} makes one. */
public final class Theorem {
    private final Obligation obligation;
    private final Set<Node> walked;
    private final Map<Goal, double[]> bounds;
    private final Map<Goal, Majorant> majorants;
    private final @Nullable Covering covering;

    Theorem(
            Obligation obligation,
            Set<Node> walked,
            Map<Goal, double[]> bounds,
            Map<Goal, Majorant> majorants,
            @Nullable Covering covering) {
        this.obligation = obligation;
        this.walked = Set.copyOf(walked);
        this.bounds = bounds;
        this.majorants = majorants;
        this.covering = covering;
    }

    public Obligation obligation() {
        return obligation;
    }

    /** The operations that the proof went through. */
    Set<Node> walked() {
        return walked;
    }

    /** One for each piece, through all cases. */
    public double[] bounds(Goal.Bound goal) {
        return Objects.requireNonNull(bounds.get(goal)).clone();
    }

    /** Over all pieces. */
    public double bound(Goal.Bound goal) {
        double max = 0;
        for (double bound : bounds(goal)) {
            max = Math.max(max, bound);
        }
        return max;
    }

    public Majorant majorant(Goal.Graded goal) {
        return Objects.requireNonNull(majorants.get(goal));
    }

    /**
     * What the covering goals need of a given allowance, for each shape that multiplies it. The theorem holds only if
     * the allowance is at least each of these.
     */
    public List<Majorant> demands(Node allowance, Majorant.Powers... shapes) throws Unproved {
        return Objects.requireNonNull(covering).demands(allowance, shapes);
    }

    public Map<Node, Double> parameters() {
        return covering == null ? Map.of() : Collections.unmodifiableMap(covering.parameters());
    }
}
