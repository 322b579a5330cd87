package io.github.rangereducer.processor.oscillator.contract;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Procedure.Home;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Assign;
import io.github.rangereducer.processor.ir.Statement.Define;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.Let;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Return;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.Subclass;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.oscillator.DoublePoint;
import io.github.rangereducer.processor.oscillator.FloatPoint;
import io.github.rangereducer.processor.oscillator.Rotation;
import java.util.ArrayList;
import java.util.List;

/** One variant's kernels, as a subclass of the runtime's class of this name, which says what each parameter holds. */
final class OscillatorKernels {
    static final String NAME = "Kernels";

    private static final String PARENT = "OscillatorKernels";
    private static final int ROW_WIDTH = 4;

    private final Node circle = Node.input(Type.DOUBLE.array(), "circle");
    private final Node row = Node.input(Type.INT, "row");
    private final Node index = Node.input(Type.INT, "i");
    private final List<Node> offsets = new ArrayList<>(List.of(constant("STRIP")));

    /**
     * A kernel's inputs.
     *
     * @param tabled the sine and the cosine from the circle, with or without their low parts
     */
    private record Angle(List<Node> tabled, List<Node> rest) {}

    private OscillatorKernels() {}

    static Subclass of(OscillatorProof proof) {
        OscillatorKernels kernels = new OscillatorKernels();
        DoublePoint doubles = proof.doublePoint();
        FloatPoint floats = proof.floatPoint();
        Angle ofDoubles = new Angle(doubles.tabled().nodes(), List.of(doubles.coarse(), doubles.fine()));
        Angle ofFloats = new Angle(floats.tabled(), List.of(floats.rest()));
        List<Procedure> methods = List.of(
                kernels.point(ofDoubles, doubles.result()),
                kernels.point(ofFloats, floats.result()),
                kernels.rotate(ofDoubles, doubles.result(), proof.doubleRotation()),
                kernels.rotate(ofFloats, floats.result(), proof.floatRotation()),
                kernels.sine(ofFloats, floats.rounded().answer()));

        return new Subclass(NAME, "The oscillator's arithmetic, which is the same for every period.", PARENT, methods);
    }

    private Procedure point(Angle angle, Point point) {
        Node table = Node.input(point.sin().hi().type().array(), "table");
        List<Statement> body = new ArrayList<>(List.of(new Let(point.nodes())));
        for (Slot slot : slots(point.nodes(), table)) {
            body.add(new Assign(slot.place().element(index), slot.value()));
        }
        return method("point", Type.VOID, angle, List.of(table, index), body);
    }

    /** It computes its own first point, which also makes it too large to inline. */
    private Procedure rotate(Angle angle, Point first, Rotation kernel) {
        Node table = Node.input(kernel.upper().type().array(), "table");
        Node ends = Node.input(table.type(), "ends");
        Node count = Node.input(Type.INT, "count");
        List<Node> tabled = kernel.tabled().nodes();
        List<Node> bounds = List.of(kernel.upper(), kernel.lower());
        Kernel.Use use = new Kernel(Graph.concat(kernel.first().nodes(), tabled), bounds)
                .apply(Graph.concat(first.nodes(), tabled));
        List<Node> uniforms = Graph.concat(first.nodes(), use.of(kernel.uniforms()));
        // C2 vectorises so large a body only if it knows a bound on the count.
        Each loop = new Each(
                index,
                Node.literal(Type.INT, 0),
                Node.of(Op.MIN, count, constant("CHUNK")),
                slots(tabled, table),
                Graph.statements(uniforms, use.of(bounds)),
                slots(use.of(bounds), ends));
        return method("rotate", Type.VOID, angle, List.of(table, ends, count), List.of(new Let(uniforms), loop));
    }

    private Procedure sine(Angle angle, Answer answer) {
        Type type = answer.result().type();
        Node sine = Node.select(Node.join(Op.AND, answer.tests()), answer.result(), Node.literal(type, Double.NaN));
        return method("sine", type, angle, List.of(), List.of(new Return(sine)));
    }

    /** It loads the angle's row first. */
    private Procedure method(String name, Type type, Angle angle, List<Node> more, List<Statement> work) {
        List<Statement> body = new ArrayList<>();
        for (Node part : angle.tabled()) {
            int column = body.size() * ROW_WIDTH / angle.tabled().size();
            body.add(new Define(part, circle.element(column == 0 ? row : row.with(Op.ADD, column))));
        }
        body.addAll(work);
        return new Procedure(name, "", Home.CLASS, type, Graph.concat(List.of(circle, row), angle.rest(), more), body);
    }

    /** Each value in a strip, from the second on. */
    private List<Slot> slots(List<Node> values, Node array) {
        List<Slot> slots = new ArrayList<>();
        for (Node value : values) {
            if (offsets.size() == slots.size()) {
                offsets.add(Node.literal(Type.INT, slots.size() + 1).times(offsets.get(0)));
            }
            slots.add(new Slot(value, new Place(array, offsets.get(slots.size()))));
        }
        return slots;
    }

    private static Node constant(String name) {
        return Node.call(new SupportCall(SupportCall.Receiver.CONSTANT, PARENT, name, Type.INT, ""), List.of());
    }
}
