package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Procedure.Home;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;

/** A method that works on one chunk. After its own parameters come the start, the count and the scratch that it uses. */
record ChunkMethod(Procedure procedure, Scratch scratch) {
    static ChunkMethod of(
            String name, String doc, Type type, List<Node> parameters, List<Statement> body, Scratch scratch) {
        Chunk chunk = scratch.chunk();
        List<Node> all = Graph.concat(parameters, List.of(chunk.start, chunk.count), scratch.arrays());
        return new ChunkMethod(new Procedure(name, doc, Home.LOOPS, type, all, body), scratch);
    }

    /** For the caller's own chunk. */
    Node call(Scratch caller, List<Node> arguments) {
        return call(caller, arguments, caller.chunk().start, caller.chunk().count);
    }

    Node call(Scratch caller, List<Node> arguments, Node start, Node count) {
        caller.cover(scratch);
        return procedure.call(Graph.concat(arguments, List.of(start, count), scratch.arrays()));
    }
}
