package io.github.rangereducer.processor.schedule;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.kernel.Reduction;
import io.github.rangereducer.processor.kernel.Wave;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.spec.Spec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Places where a loop must end. C2 would pair the wrong uses of a value across them, and leave the loop scalar. */
public final class Cuts {
    private final Set<Node> after = new HashSet<>();

    public Cuts(Spec spec, Design.Variant variant) {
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
    }

    public boolean isAfter(Node statement) {
        return after.contains(statement);
    }

    /** Whether a loop must end before the statement at this index. A sum stays with its rounding error. */
    boolean isBefore(List<Node> statements, int index) {
        int previous = statements.get(index - 1).op() == Op.SUM_ERROR ? index - 2 : index - 1;
        return statements.get(index).op() != Op.SUM_ERROR
                && previous >= 0
                && (after.contains(statements.get(previous).original())
                        || after.contains(statements.get(index - 1).original()));
    }
}
