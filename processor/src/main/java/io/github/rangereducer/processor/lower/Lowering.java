package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Procedure.Home;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Assign;
import io.github.rangereducer.processor.ir.Statement.Call;
import io.github.rangereducer.processor.ir.Statement.Return;
import io.github.rangereducer.processor.ir.Subclass;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Turns one variant's methods into the procedures that are printed, and checks each. */
public final class Lowering {
    private final Spec spec;
    private final Program.Variant variant;
    private final boolean hasVectors;
    private final Chunk chunk;
    private final LoopLemmas lemmas;
    private final FinalCheck check;
    private final Map<Object, ChunkMethod> chunkMethods = new HashMap<>();
    private final IdentityHashMap<Offered, Procedure> ranges = new IdentityHashMap<>();

    /** With vectors, each pass is lowered for the Vector API too. */
    public Lowering(Spec spec, Program.Variant variant, boolean hasVectors) {
        this.spec = spec;
        this.variant = variant;
        this.hasVectors = hasVectors;
        chunk = new Chunk(format());
        lemmas = new LoopLemmas(variant.fma(), variant.proofs());
        check = new FinalCheck(variant, lemmas);
    }

    public Procedure method(Offered offered, Overload form) {
        List<Node> parameters = form.parameters(offered);
        Node value = offered.value();
        List<Statement> body = switch (form) {
            case SCALAR -> List.of(deliver(value));
            case INTO_ARRAY -> intoArray(value.named("result").parts(), parameters.get(parameters.size() - 1));
            case WHOLE_ARRAYS -> onWholeArrays(offered, parameters);
            case RANGE -> List.of(new Call(range(offered).call(parameters)));
        };
        return check.checked(new Procedure(offered.name(), "", Home.CLASS, form.type(offered), parameters, body));
    }

    /** A method of longs that calls the floating form, for which the user has a body. It throws unless they convert. */
    public Procedure forwarding(Offered offered, Overload form) {
        List<Node> parameters = form.parameters(offered);
        String conversion = format().equals(Type.DOUBLE) ? "toDouble" : "toFloat";
        List<Node> arguments = parameters.stream()
                .map(node -> node.type().equals(Type.LONG)
                        ? SupportCall.ofClass("Longs", conversion, format(), List.of(node))
                        : node)
                .toList();
        Node call = SupportCall.inherited(offered.name(), form.type(offered), arguments);
        return check.checked(
                new Procedure(offered.name(), "", Home.CLASS, call.type(), parameters, List.of(deliver(call))));
    }

    private static Statement deliver(Node value) {
        return value.type().equals(Type.VOID) ? new Call(value) : new Return(value);
    }

    /** A method of a {@link Subclass}, with its loops lowered. */
    public Procedure callback(Procedure method) {
        return check.checked(new CallbackLoops(this).lower(method));
    }

    private static List<Statement> intoArray(List<Node> parts, Node array) {
        List<Statement> body = new ArrayList<>();
        // The second element goes first, so that an array that is too short stays as it was.
        for (int i = 1; i >= 0; i--) {
            body.add(new Assign(array.element(Node.literal(Type.INT, i)), parts.get(parts.size() - 2 + i)));
        }
        if (parts.size() > 2) {
            body.add(new Return(parts.get(0)));
        }
        return body;
    }

    private List<Statement> onWholeArrays(Offered offered, List<Node> arrays) {
        List<Statement> body = new ArrayList<>();
        Node length = RangeLoops.length(arrays.get(0));
        for (Node other : arrays.subList(1, arrays.size())) {
            body.add(RangeLoops.check("checkLength", length, RangeLoops.length(other)));
        }
        body.add(new Call(range(offered).call(Graph.concat(arrays, List.of(chunk.zero, length)))));
        return body;
    }

    private Procedure range(Offered offered) {
        return ranges.computeIfAbsent(offered, key -> new RangeLoops(this, key).procedure());
    }

    /** The method for a key. It is made on first use, so that no body is printed twice. */
    ChunkMethod once(Object key, Supplier<ChunkMethod> maker) {
        ChunkMethod method = chunkMethods.get(key);
        if (method == null) {
            method = maker.get();
            chunkMethods.put(key, method);
        }
        return method;
    }

    Spec spec() {
        return spec;
    }

    Type format() {
        return Type.of(spec.precision());
    }

    Program.Variant variant() {
        return variant;
    }

    boolean hasVectors() {
        return hasVectors;
    }

    Chunk chunk() {
        return chunk;
    }

    LoopLemmas lemmas() {
        return lemmas;
    }
}
