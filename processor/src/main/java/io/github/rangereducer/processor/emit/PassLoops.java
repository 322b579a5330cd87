package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.routine.ArrayPlan;
import io.github.rangereducer.processor.schedule.Doubts;
import io.github.rangereducer.processor.schedule.Pipeline;
import io.github.rangereducer.processor.schedule.Strip;
import java.util.ArrayList;
import java.util.List;

/** The array form of "a result and a doubt, then a slower path": vector loops, and a loop that mends. */
final class PassLoops {
    private final Unit unit;
    private final ChunkHelpers helpers;
    private final ArrayPlan.Pass pass;

    PassLoops(Unit unit, ChunkHelpers helpers, ArrayPlan.Pass pass) {
        unit.program().ledger().requireProved(Graph.concat(pass.results(), pass.tests(), pass.settled()));
        this.unit = unit;
        this.helpers = helpers;
        this.pass = pass;
    }

    /** A call for a chunk of {@code x}, with the pass's uniform inputs and then its outputs. */
    String call(Scratch caller, String arguments) {
        String doc = pass.doc() + " The scalar method settles those that are in doubt.";
        ChunkHelpers.Head head =
                new ChunkHelpers.Head(pass.name(), doc, "void", pass.x().type());
        return helpers.call(caller, head, "x, " + arguments + ", start, count", this::write);
    }

    private String write(Block body, Scratch scratch) {
        List<String> parameters = new ArrayList<>(List.of(body.parameters(pass.uniforms())));
        List<Node> results = new ArrayList<>();
        for (Node result : pass.results()) {
            results.add(result.isNamed() ? result : result.named("result"));
        }
        Node doubt = Doubts.of(pass.tests());
        List<Node> inputs = pass.angle().isEmpty() ? List.of(pass.x()) : pass.angle();
        // An angle is kept, since another pass may follow.
        List<Node> kept = pass.uniforms().isEmpty() ? List.of() : pass.angle();
        Pipeline pipeline =
                new Pipeline(inputs, pass.uniforms(), Graph.concat(results, List.of(doubt), kept), unit.cuts());
        if (pass.angle().isEmpty()) {
            body.line(scratch.load(pass.x().type(), pipeline.strip(pass.x())));
        }
        scratch.run(body, pipeline);

        Block mend = body.inner().load(pass.x(), "input[start + i]");
        for (int i = 0; i < results.size(); i++) {
            String settled = mend.value(pass.settled().get(i));
            mend.line(scratch.element(pipeline.strip(results.get(i))) + " = " + settled + ";");
        }
        Strip doubts = pipeline.strip(doubt);
        mend.line("i = " + scratch.nextNonZero(doubts, "i + 1") + ";");
        body.line("int i = " + scratch.nextNonZero(doubts, "0") + ";")
                .line(Prose.block("while (i < count)", mend.toString()));
        for (int i = 0; i < results.size(); i++) {
            String output = results.size() == 1 ? "out" : "out" + (i + 1);
            parameters.add(unit.names().type(results.get(i).type()) + "[] " + output);
            body.line(scratch.store(pipeline.strip(results.get(i)), output));
        }
        return Prose.list(parameters.toArray(new String[0]));
    }
}
