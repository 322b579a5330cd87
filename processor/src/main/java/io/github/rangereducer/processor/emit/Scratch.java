package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.lower.Loop;
import io.github.rangereducer.processor.lower.Pipeline;
import io.github.rangereducer.processor.lower.Strip;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The scratch arrays of one array helper, and the loops over their strips. It notes how much of them is used. */
final class Scratch {
    private static final List<Type> TYPES = List.of(Type.DOUBLE, Type.of(Precision.FLOAT));

    /** The variables that array helpers declare themselves. */
    private static final String[] RESERVED = {"input", "start", "end", "count", "doubles", "floats", "i", "from", "to"};

    private final Unit unit;
    private final int[] widths = new int[TYPES.size()];

    Scratch(Unit unit) {
        this.unit = unit;
    }

    static Block newBody(Unit unit) {
        return new Block(unit, false, RESERVED);
    }

    String chunk() {
        return unit.members()
                .constant(
                        Members.Section.ARRAY_METHODS,
                        "int",
                        "CHUNK",
                        unit.format().equals(Type.DOUBLE) ? "256" : "512",
                        "So many elements at a time keep the scratch in the cache. Loops repeat this bound, which frees"
                                + " the JIT to vectorise larger bodies.");
    }

    /** Never zero: JDK 25 may fail to vectorise a loop that mixes a bare index with offset ones. */
    String offset(Strip strip) {
        int type = TYPES.indexOf(strip.type());
        widths[type] = Math.max(widths[type], strip.number() + 1);
        return times(strip.number() + 1);
    }

    private String times(int strips) {
        String length = unit.members()
                .constant(
                        Members.Section.ARRAY_METHODS,
                        "int",
                        "STRIP",
                        chunk() + " + 16",
                        "The scratch for one variable of a chunk. The padding spreads the strips over the cache's sets.");
        return strips == 1 ? length : strips + " * " + length;
    }

    static String array(Type type) {
        return Literals.type(type.precision()) + "s";
    }

    /** The element {@code i}. */
    String element(Strip strip) {
        return array(strip.type()) + "[" + offset(strip) + " + i]";
    }

    /** Copies the chunk of {@code input} to a strip, widening it if need be. */
    String load(Type input, Strip strip) {
        return input.equals(strip.type())
                ? copy("input, start, " + array(input) + ", " + offset(strip))
                : forEach(element(strip) + " = input[start + i];");
    }

    /** Copies a strip to the chunk of an output. */
    String store(Strip strip, String output) {
        return copy(array(strip.type()) + ", " + offset(strip) + ", " + output + ", start");
    }

    private String copy(String places) {
        return unit.names().lang("System") + ".arraycopy(" + places + ", count);\n";
    }

    /** The index of the next element of a strip that is not +0.0, or else the count. */
    String nextNonZero(Strip strip, String from) {
        return unit.lanes() + ".nextNonZero(" + array(strip.type()) + ", " + offset(strip) + ", " + from + ", count)";
    }

    /** The same for the next input that is below a limit, as a function of where to start. */
    UnaryOperator<String> nextBelow(String limit) {
        return from -> unit.lanes() + ".nextBelow(input, start, " + from + ", count, " + limit + ")";
    }

    /** A loop over the elements that a search finds. */
    static String forFound(UnaryOperator<String> next, String body) {
        return Prose.block(
                "for (int i = " + next.apply("0") + "; i < count;\n        i = " + next.apply("i + 1") + ")", body);
    }

    String forEach(String body) {
        return Prose.block("for (int i = 0; i < " + unit.math() + ".min(count, " + chunk() + "); i++)", body);
    }

    /** Adds a pipeline's loops to a method's body, which has its uniform inputs. */
    void run(Block body, Pipeline pipeline) {
        for (Loop loop : pipeline.loops()) {
            body.line(forEach(loopBody(body, loop, value -> element(pipeline.strip(value)))));
        }
    }

    /** The work for one element. Each value that is loaded or stored has a place. */
    static String loopBody(Block outer, Loop loop, Function<Node, String> place) {
        Block block = outer.inner();
        for (Node read : loop.reads()) {
            block.load(read, place.apply(read));
        }
        List<Node> storedAtOnce = loop.storedAtOnce();
        for (Node statement : loop.statements()) {
            if (storedAtOnce.contains(statement)) {
                block.store(place.apply(statement), statement);
            } else {
                block.statement(statement);
            }
        }
        List<Node> storedLast = new ArrayList<>(loop.writes());
        storedLast.removeAll(storedAtOnce);
        for (Node write : storedLast) {
            block.line(place.apply(write) + " = " + block.value(write) + ";");
        }
        return block.toString();
    }

    /** Makes room for what a callee uses, and returns the arrays to pass it. */
    String passTo(Scratch callee) {
        Arrays.setAll(widths, type -> Math.max(widths[type], callee.widths[type]));
        return callee.each(", ", type -> array(type));
    }

    /** The arrays that were used so far, as parameters. */
    String parameters() {
        return each(", ", type -> unit.names().type(type) + "[] " + array(type));
    }

    String borrow() {
        return each("\n", type -> {
            String method = type.equals(Type.DOUBLE) ? ".borrowDoubles(" : ".borrowFloats(";
            return unit.names().type(type) + "[] " + array(type) + " = " + unit.lanes() + method
                    + times(widths[TYPES.indexOf(type)] + 1) + ");";
        });
    }

    String release() {
        return each("\n", type -> unit.lanes() + ".release(" + array(type) + ");");
    }

    private String each(String separator, Function<Type, String> text) {
        StringJoiner all = new StringJoiner(separator);
        for (int type = 0; type < widths.length; type++) {
            if (widths[type] > 0) {
                all.add(text.apply(TYPES.get(type)));
            }
        }
        return all.toString();
    }
}
