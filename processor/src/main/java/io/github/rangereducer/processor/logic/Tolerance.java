package io.github.rangereducer.processor.logic;

import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.number.Precision;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a kernel with a test asks of the residues that it takes. It gives each the slack that its theorem needs. */
public final class Tolerance {
    /** The slack must be at least {@code byError * error + byLow * |low| + bySize * |rest| + floor}. */
    public record Need(double byError, double byLow, double bySize, double floor) {
        public Need or(Need other) {
            return new Need(
                    Math.max(byError, other.byError),
                    Math.max(byLow, other.byLow),
                    Math.max(bySize, other.bySize),
                    Math.max(floor, other.floor));
        }

        public Need times(double factor) {
            return new Need(
                    multiplyUp(byError, factor),
                    multiplyUp(byLow, factor),
                    multiplyUp(bySize, factor),
                    multiplyUp(floor, factor));
        }

        Bound of(Residue.Bounds bounds) {
            return bounds.error()
                    .times(byError)
                    .plus(bounds.low().times(byLow))
                    .plus(bounds.size().times(bySize))
                    .plus(Bound.of(floor));
        }
    }

    private final Context context;
    private final Arithmetic math;
    private final String prefix;
    private final Precision type;
    private final double maxSize;
    private final double maxLow;
    private final double maxSlack;
    private final Need need;

    /** A residue's slack is proved once, however often it is used. */
    private final Map<List<Object>, Slack> slacks = new HashMap<>();

    Tolerance(
            Context context,
            Arithmetic math,
            String prefix,
            Precision type,
            double maxSize,
            double maxLow,
            double maxSlack,
            Need need) {
        this.context = context;
        this.math = math;
        this.prefix = prefix;
        this.type = type;
        this.maxSize = maxSize;
        this.maxLow = maxLow;
        this.maxSlack = maxSlack;
        this.need = need;
    }

    /** Bounds the residuals that it admits. */
    public double maxSize() {
        return maxSize;
    }

    /** Checks a residue's bounds, and derives its slack from them. */
    public Angle admit(Residue residue) throws Unproved {
        residue.subject().requireOf(context.plumbing());
        String name = prefix + residue.name() + "SLACK";
        Residue.Bounds bounds = residue.bounds();
        Unproved.unless(
                bounds.size().max() <= maxSize && bounds.low().max() <= maxLow,
                "a residual may be too large for the kernel that takes it");
        Bound needed = need.of(bounds);
        List<Object> key = List.of(name, needed.perGauge(), needed.floor(), needed.max(), bounds.maxGauge());
        Slack slack = slacks.get(key);
        if (slack == null) {
            slack = Slack.covering(context, math, type, name, needed, bounds.maxGauge());
            slacks.put(key, slack);
        }
        Unproved.unless(slack.max() <= maxSlack, "a reduction's error may be too large to allow for");
        return new Angle(this, residue, slack.at(bounds.gauge()), List.of(slack));
    }
}
