package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.logic.Tolerance;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.Wave;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A sine with a rounding test, and what its theorem assumes of the inputs.
 *
 * @param curves what multiplies S and what multiplies D, or the one function of a wave that has neither
 * @param maxY bounds the residual
 */
record ProvedWave(Evaluation kernel, Theorem theorem, List<Curve> curves, double maxY) {
    /** Gappa need not follow our bounds on a residual to the last bit. The margins have 2^-17 to spare. */
    private static final double ROOM = 1 + 0x1p-26;

    /** Finds the kernel's theorem among some. */
    static ProvedWave of(Evaluation kernel, List<Theorem> theorems, Tolerance tolerance, Curve... curves) {
        Node upper = kernel.enclosure().orElseThrow().upper();
        Theorem theorem = theorems.stream()
                .filter(each -> each.obligation().goals().stream()
                        .anyMatch(goal -> goal.nodes().contains(upper)))
                .findFirst()
                .orElseThrow();

        return new ProvedWave(kernel, theorem, List.of(curves), tolerance.maxSize() * ROOM);
    }

    Wave point() {
        return kernel.waves().get(0);
    }

    boolean hasTable() {
        return curves.contains(Curve.SINE_OVER_OMEGA);
    }

    Precision type() {
        return kernel.slack().precision();
    }

    double maxLow() {
        return sizeOf(kernel.residual().lo()).factor() * ROOM;
    }

    double maxHigh() {
        return Directed.addUp(maxY, maxLow());
    }

    double maxSlack() {
        return sizeOf(kernel.slack()).factor();
    }

    double valueOf(Node parameter) {
        return Objects.requireNonNull(theorem.parameters().get(parameter));
    }

    Size sizeOf(Node input) {
        return theorem.obligation().sizes().stream()
                .filter(size -> size.node().equals(input))
                .findFirst()
                .orElseThrow();
    }

    /** The next part of a tabled value, whose size is relative to this one. */
    Optional<Size> sizeAfter(Size part) {
        return theorem.obligation().sizes().stream()
                .filter(size -> part.node().equals(size.of()))
                .findFirst();
    }
}
