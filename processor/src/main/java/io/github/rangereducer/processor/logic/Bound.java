package io.github.rangereducer.processor.logic;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

/**
 * A bound on a size that grows with some value, its <i>gauge</i>. The size is at most {@code perGauge * |gauge| +
 * floor}, and also at most {@code max}.
 */
public record Bound(double perGauge, double floor, double max) {
    public static Bound of(double max) {
        return new Bound(0, max, max);
    }

    /** For a gauge of at most this size. */
    public static Bound linear(double perGauge, double floor, double maxGauge) {
        return new Bound(perGauge, floor, addUp(multiplyUp(perGauge, maxGauge), floor));
    }

    public Bound plus(Bound other) {
        return new Bound(addUp(perGauge, other.perGauge), addUp(floor, other.floor), addUp(max, other.max));
    }

    public Bound times(double factor) {
        return new Bound(multiplyUp(perGauge, factor), multiplyUp(floor, factor), multiplyUp(max, factor));
    }
}
