package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Node;
import java.util.List;
import java.util.Optional;

/**
 * Passes that together write each output of an array method, in order.
 *
 * @param suits the stage is chosen for a chunk that meets all of these, which changes no result
 */
public record Stage(List<ArrayPlan.Mostly> suits, List<Pass.Run> runs) {
    /** For any chunk. */
    public static Stage of(List<Pass.Run> runs) {
        return new Stage(List.of(), runs);
    }

    /** For a chunk whose first inputs are mostly below a limit. */
    public static Stage below(Node limit, List<Pass.Run> runs) {
        return new Stage(List.of(new ArrayPlan.Mostly(0, limit)), runs);
    }

    /** Throws unless it gives the bits of this scalar method. */
    ArrayPlan.Stage planFor(Result scalar) {
        List<Meaning> wanted = scalar.meaning().components();
        List<Meaning> given =
                runs.stream().flatMap(run -> run.meaning.components().stream()).toList();
        Contract.require(given.size() == wanted.size(), "a stage does not write each output once");
        for (int i = 0; i < given.size(); i++) {
            given.get(i).requireSameAs(wanted.get(i));
        }
        Optional<ReducedChunk> chunk = passes().get(0).chunk();
        for (Pass pass : passes()) {
            pass.requireBitsOf(scalar);
            Contract.require(pass.chunk().equals(chunk), "the passes of a stage read different angles");
        }
        return new ArrayPlan.Stage(
                suits,
                chunk.map(angles -> angles.plan(!scalar.accuracy().isUnique())),
                runs.stream().map(run -> run.plan).toList());
    }

    List<Pass> passes() {
        return runs.stream().flatMap(run -> run.passes.stream()).toList();
    }
}
