package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Members.Section;
import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.DoublePoint;
import io.github.rangereducer.processor.kernel.FloatPoint;
import io.github.rangereducer.processor.kernel.Point;
import io.github.rangereducer.processor.kernel.Rotation;
import io.github.rangereducer.processor.proof.OscillatorProof;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One variant's oscillator kernels, as a subclass of the runtime's {@code OscillatorKernels}. */
final class OscillatorKernelSource {
    private static final String PARENT = "OscillatorKernels";
    private static final int ROW_WIDTH = 4;

    private final Unit unit;
    private final Names names;
    private final EmbeddedSupport support;
    private final List<Node> printed = new ArrayList<>();

    /**
     * A kernel's inputs.
     *
     * @param row the sine and the cosine from the circle, with or without their low parts
     */
    private record Angle(List<Node> row, List<Node> rest) {}

    OscillatorKernelSource(Unit outer, EmbeddedSupport support) {
        this.support = support;
        names = outer.names();
        unit = new Unit(outer.program(), outer.variant(), names, new Members(Set.of()), outer.data());
    }

    String source(String name, OscillatorProof proof) {
        DoublePoint doubles = proof.doublePoint();
        FloatPoint floats = proof.floatPoint();
        Angle ofDoubles = new Angle(doubles.tabled().nodes(), List.of(doubles.coarse(), doubles.fine()));
        Angle ofFloats = new Angle(floats.tabled(), List.of(floats.rest()));
        point(ofDoubles, doubles.result());
        point(ofFloats, floats.result());
        rotate(ofDoubles, doubles.result(), proof.doubleRotation());
        rotate(ofFloats, floats.result(), proof.floatRotation());
        sine(ofFloats, floats.rounded().answer());
        unit.variant().proofs().requireProved(printed);
        
        return Prose.block(
                "private static final class " + name + " extends " + names.support(PARENT),
                unit.members().print(true));
    }

    private void point(Angle angle, Point point) {
        List<String> parameters = new ArrayList<>();
        Block body = start(angle, parameters);
        store(body, "table", point.nodes());
        parameters.addAll(List.of(array(point.sin().hi().type()) + " table", "int i"));
        add("void", "point", parameters, body);
    }

    /** It computes its own first point, which also makes it too large to inline. */
    private void rotate(Angle angle, Point first, Rotation kernel) {
        List<String> parameters = new ArrayList<>();
        Block body = start(angle, parameters);
        body.declare(first.nodes());
        for (int i = 0; i < first.nodes().size(); i++) {
            body.bind(kernel.first().nodes().get(i), body.value(first.nodes().get(i)));
        }
        body.declare(kernel.uniforms());

        List<Node> ends = List.of(kernel.upper(), kernel.lower());
        if (unit.cuts().isAfter(kernel.tails())) {
            loop(body, kernel.tabled(), List.of(), List.of(kernel.tails()));
            loop(body, kernel.tabled(), List.of(kernel.tails()), ends);
        } else {
            loop(body, kernel.tabled(), List.of(), ends);
        }
        String array = array(kernel.upper().type());
        parameters.addAll(List.of(array + " table", array + " ends", "int count"));
        add("void", "rotate", parameters, body);
    }

    /** It reads what an earlier loop left in the ends, and leaves its own results there. */
    private void loop(Block body, Point tabled, List<Node> earlier, List<Node> results) {
        Block loop = body.inner();
        List<Node> used = Graph.between(earlier, results).stream()
                .flatMap(step -> step.operands().stream())
                .toList();
        for (int i = 0; i < tabled.nodes().size(); i++) {
            if (used.contains(tabled.nodes().get(i))) {
                loop.load(tabled.nodes().get(i), element("table", i));
            }
        }
        for (int i = 0; i < earlier.size(); i++) {
            loop.load(earlier.get(i), element("ends", i));
        }
        store(loop, "ends", results);
        // C2 vectorises so large a body only if it knows a bound on the count.
        String bound = unit.math() + ".min(count, " + names.support(PARENT) + ".CHUNK)";
        body.line(Prose.block("for (int i = 0; i < " + bound + "; i++)", loop.toString()));
    }

    private void sine(Angle angle, Answer answer) {
        List<String> parameters = new ArrayList<>();
        Block body = start(angle, parameters);
        printed.addAll(answer.nodes());
        body.declare(answer.nodes());
        String doubt = names.lang("Float") + ".NaN";
        body.line(
                "return " + body.condition(answer.tests()) + " ? " + body.value(answer.result()) + " : " + doubt + ";");
        add("float", "sine", parameters, body);
    }

    /** A body that has loaded an angle, whose parameters it adds to the list. */
    private Block start(Angle angle, List<String> parameters) {
        Block body = new Block(unit, true, "circle", "row", "table", "ends", "count", "i");
        parameters.addAll(List.of("double[] circle", "int row"));
        angle.rest().forEach(part -> parameters.add(body.parameter(part)));
        for (int i = 0; i < angle.row().size(); i++) {
            int column = i * ROW_WIDTH / angle.row().size();
            body.load(angle.row().get(i), "circle[row" + (column == 0 ? "" : " + " + column) + "]");
        }
        return body;
    }

    private void store(Block block, String array, List<Node> values) {
        printed.addAll(values);
        block.declare(values);
        for (int i = 0; i < values.size(); i++) {
            block.line(element(array, i) + " = " + block.value(values.get(i)) + ";");
        }
    }

    private String element(String array, int strip) {
        return array + "[" + (strip == 0 ? "" : (strip + 1) + " * ") + names.support(PARENT) + ".STRIP + i]";
    }

    private String array(Type element) {
        return names.type(element) + "[]";
    }

    private void add(String returns, String name, List<String> parameters, Block body) {
        support.noteCall(
                PARENT,
                name,
                parameters.stream()
                        .map(parameter -> parameter.substring(0, parameter.indexOf(' ')))
                        .toList());
        String declaration = "protected " + returns + " " + name + "(" + String.join(", ", parameters) + ")";
        unit.members()
                .add(
                        Section.SCALAR_METHODS,
                        "@" + names.lang("Override") + "\n" + Prose.block(declaration, body.toString()));
    }
}
