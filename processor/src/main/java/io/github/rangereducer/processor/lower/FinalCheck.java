package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Procedure.Home;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Proofs;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Copy;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.OnVectors;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.Target;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The one check of what is printed. It runs on the final procedures, and on all that they call.
 *
 * <ul>
 *   <li>An operation that needs a proof was walked by a theorem, or made by one of the {@link LoopLemmas}.
 *   <li>A variant without FMA has no fused operation.
 *   <li>A loop that loads a computed value finds that very value in its place.
 * </ul>
 */
final class FinalCheck {
    private static final Set<Op> FUSED = Set.of(Op.FMA, Op.PRODUCT_ERROR, Op.FMA_ERROR);

    private final Program.Variant variant;
    private final LoopLemmas lemmas;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    FinalCheck(Program.Variant variant, LoopLemmas lemmas) {
        this.variant = variant;
        this.lemmas = lemmas;
    }

    /** Throws unless the procedure passes. */
    Procedure checked(Procedure procedure) {
        check(procedure.body(), new HashMap<>());
        return procedure;
    }

    /** The map has the value that was last stored at each array and offset. */
    private void check(List<Statement> statements, Map<List<Object>, Node> stored) {
        for (Statement statement : statements) {
            for (Node value : statement.values()) {
                check(value, stored);
            }
            if (statement instanceof Copy copy) {
                load(copy.from(), stored);
                stored.put(key(copy.to()), copy.from().value());
            } else if (statement instanceof Each loop) {
                run(loop, stored);
            } else if (statement instanceof OnVectors vectors) {
                run(vectors.loop(), stored);
            }
            check(statement.inner(), stored);
        }
    }

    private static void run(Each loop, Map<List<Object>, Node> stored) {
        loop.loads().forEach(slot -> load(slot, stored));
        loop.stores().forEach(slot -> stored.put(key(slot.place()), slot.value()));
    }

    private static void load(Slot slot, Map<List<Object>, Node> stored) {
        Node found = stored.get(key(slot.place()));
        // An input that is not stored here comes from the caller, or from a loop that has other names for it.
        if (!slot.value().equals(found) && slot.value().op() != Op.INPUT) {
            throw new IllegalStateException("a loop would load " + found + " in place of " + slot.value());
        }
    }

    private static List<Object> key(Place place) {
        return List.of(place.array(), place.offset());
    }

    private void check(Node node, Map<List<Object>, Node> stored) {
        if (!seen.add(node)) {
            return;
        }
        if (Proofs.areNeededFor(node) && !variant.proofs().walked(node) && !lemmas.made(node)) {
            throw new IllegalStateException("no proof walked " + node);
        }
        if (!variant.fma() && FUSED.contains(node.op())) {
            throw new IllegalStateException("a variant without FMA has " + node);
        }
        for (Node operand : node.operands()) {
            check(operand, stored);
        }
        Target target = node.op() == Op.DEKKER_ERROR
                ? variant.products().get(node.type())
                : node.op() == Op.CALL ? node.target() : null;
        if (target instanceof Routine routine && seen.add(routine)) {
            checked(routine.asProcedure());
        } else if (target instanceof Procedure procedure && seen.add(procedure)) {
            // A vector loop is part of its one caller, and has the same nodes for its arrays.
            check(procedure.body(), procedure.home() == Home.VECTORS ? stored : new HashMap<>());
        }
    }
}
