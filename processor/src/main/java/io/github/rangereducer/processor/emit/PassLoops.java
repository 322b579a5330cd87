package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.lower.Pipeline;
import io.github.rangereducer.processor.lower.Strip;
import io.github.rangereducer.processor.lower.VectorPass;
import java.util.ArrayList;
import java.util.List;

/** The array form of "a result and a doubt, then a slower path": vector loops, and a loop that mends. */
final class PassLoops {
    private final Unit unit;
    private final ChunkHelpers helpers;
    private final ArrayPlan.Pass pass;

    PassLoops(Unit unit, ChunkHelpers helpers, ArrayPlan.Pass pass) {
        unit.variant().proofs().requireProved(Graph.concat(pass.results(), pass.tests(), pass.settled()));
        this.unit = unit;
        this.helpers = helpers;
        this.pass = pass;
    }

    /** A call for a chunk of {@code x}, with the pass's uniform inputs and then its outputs. */
    String call(Scratch caller, String arguments) {
        String doc = pass.doc() + " The scalar method settles those that are in doubt.";
        ChunkHelpers.Head head =
                new ChunkHelpers.Head(pass.name(), doc, "void", pass.inputs().get(0).type());
        return helpers.call(caller, head, "x, " + arguments + ", start, count", this::write);
    }

    private String write(Block body, Scratch scratch) {
        List<String> parameters = new ArrayList<>(List.of(body.parameters(pass.uniforms())));
        VectorPass vector = VectorPass.of(pass, Arithmetic.of(unit.variant().fma()), unit.cuts());
        Pipeline pipeline = vector.pipeline();
        List<Node> results = vector.results();
        if (pass.angle().isEmpty()) {
            body.line(scratch.load(pass.inputs().get(0).type(), pipeline.strip(pass.inputs().get(0))));
        }
        scratch.run(body, pipeline);

        Block mend = body.inner().load(pass.inputs().get(0), "input[start + i]");
        for (int i = 0; i < results.size(); i++) {
            String settled = mend.value(pass.settled().get(i));
            mend.line(scratch.element(pipeline.strip(results.get(i))) + " = " + settled + ";");
        }
        Strip doubts = pipeline.strip(vector.doubt());
        body.line(Scratch.forFound(from -> scratch.nextNonZero(doubts, from), mend.toString()));
        pass.leastX()
                .ifPresent(least -> body.line(Scratch.forFound(scratch.nextBelow(body.value(least)), mend.toString())));
        for (int i = 0; i < results.size(); i++) {
            String output = results.size() == 1 ? "out" : "out" + (i + 1);
            parameters.add(unit.names().type(results.get(i).type()) + "[] " + output);
            body.line(scratch.store(pipeline.strip(results.get(i)), output));
        }
        return Prose.list(parameters.toArray(new String[0]));
    }
}
