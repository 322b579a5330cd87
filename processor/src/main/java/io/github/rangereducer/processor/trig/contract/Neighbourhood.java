package io.github.rangereducer.processor.trig.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.table.SineTable;
import java.util.List;

/** What the sine does within {@code maxY} of the entries of a table. Its product with sec(y) is no smaller. */
record Neighbourhood(SineTable table, double maxY) {
    /** In radians. */
    double maxAngle() {
        return multiplyUp(table.omega().absUp() * SAFETY, maxY);
    }

    /** Bounds the slope in y of the sine, and that of its product with sec(y), which is D sec(y)^2. */
    double maxSlope() {
        return table.omega().absUp() * SAFETY / (leastCosine() * leastCosine());
    }

    /** Around a zero. */
    double leastSineOverAngle() {
        return (1 - maxAngle() * maxAngle() / 6) / SAFETY;
    }

    /** Around any other entry. It is zero if the neighbourhood may reach a zero. */
    double leastSine() {
        return others().stream().mapToDouble(this::leastSine).min().orElseThrow();
    }

    /** Bounds an error of {@code bySine * |S| + byY * |y|}, relative to the sine. */
    double relative(double bySine, double byY) {
        double byAngle = divideUp(byY, table.omega().absDown());
        double worst = divideUp(byAngle, leastSineOverAngle());
        for (SineTable.Entry entry : others()) {
            double size = addUp(multiplyUp(bySine, entry.sine().absUp()), multiplyUp(byAngle, maxAngle()));
            worst = Math.max(worst, divideUp(size, leastSine(entry)));
        }
        return worst * SAFETY;
    }

    private List<SineTable.Entry> others() {
        return table.entries().subList(1, table.entries().size());
    }

    private double leastCosine() {
        return Math.max(0, 1 - maxAngle() * maxAngle() / 2) / SAFETY;
    }

    private double leastSine(SineTable.Entry entry) {
        return Directed.subtractDown(
                entry.sine().absDown() * leastCosine(), entry.slope().absUp() * maxY * SAFETY);
    }
}
