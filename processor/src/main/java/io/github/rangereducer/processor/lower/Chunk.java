package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Copy;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.For;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The variables and constants that all the methods for a chunk of an array share. */
final class Chunk {
    private static final int PADDING = 16;

    final Node start = Node.input(Type.INT, "start");
    final Node count = Node.input(Type.INT, "count");
    final Node index = Node.input(Type.INT, "i");
    final Node zero = Node.literal(Type.INT, 0);
    final Node size;

    private final Node stripLength;
    private final List<Node> arrays =
            List.of(Node.input(Type.DOUBLE.array(), "doubles"), Node.input(Type.FLOAT.array(), "floats"));
    private final List<Node> offsets = new ArrayList<>();

    Chunk(Type format) {
        int elements = format.equals(Type.DOUBLE) ? 256 : 512;
        size = Node.constant(
                "CHUNK",
                elements,
                "The array methods take this many elements at a time, which keeps their scratch in the cache. Loops"
                        + " repeat this bound, which frees the JIT to vectorise larger bodies.");
        stripLength = Node.constant(
                "STRIP",
                elements + PADDING,
                "The scratch for one variable of a chunk, with padding that spreads such strips over the cache's sets.");
    }

    private static Node search(String method, Type type, Node... arguments) {
        return SupportCall.ofClass("Chunks", method, type, List.of(arguments));
    }

    /** The scratch arrays, of doubles and of floats. */
    List<Node> arrays() {
        return arrays;
    }

    /** The length of one or more strips. */
    Node strips(int strips) {
        while (offsets.size() < strips) {
            offsets.add(
                    offsets.isEmpty()
                            ? stripLength
                            : Node.literal(Type.INT, offsets.size() + 1).times(stripLength));
        }
        return offsets.get(strips - 1);
    }

    /** The chunk in one of the caller's arrays. */
    Place in(Node array) {
        return new Place(array, start);
    }

    Each each(List<Slot> loads, List<Node> steps, List<Slot> stores) {
        return new Each(index, zero, Node.of(Op.MIN, count, size), loads, steps, stores);
    }

    /** Copies a value of each element, and widens it if need be. */
    Statement copy(Node value, Place from, Place to) {
        if (from.array().type().equals(to.array().type())) {
            return new Copy(new Slot(value, from), to, count);
        }
        return each(List.of(), List.of(), List.of(new Slot(from.element(index).to(value.type()), to)));
    }

    /** A loop over the elements that a search finds. The function searches from an index. */
    Statement forFound(UnaryOperator<Node> search, List<Statement> body) {
        return new For(index, search.apply(zero), count, search.apply(index.with(Op.ADD, 1)), body);
    }

    /** The search for a doubt. */
    UnaryOperator<Node> nextNonZero(Place strip) {
        return from ->
                search("nextNonZero", Type.INT, strip.array(), strip.offset().orElseThrow(), from, count);
    }

    /** The search for an input that is below a limit in size. */
    UnaryOperator<Node> nextBelow(Node input, Node limit) {
        return from -> search("nextBelow", Type.INT, input, start, from, count, limit);
    }

    Node looksSpecial(Node input, Node limit) {
        return search("looksSpecial", Type.BOOLEAN, input, start, count, limit);
    }

    Node isMostlyBelow(Node input, Node limit) {
        return search("isMostlyBelow", Type.BOOLEAN, input, start, count, limit);
    }
}
