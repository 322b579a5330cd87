package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Call;
import io.github.rangereducer.processor.ir.Statement.Define;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The scratch arrays of one method. It notes how many of their strips the method and its callees use. */
final class Scratch {
    private static final String LENDER = "ScratchArrays";

    private final Chunk chunk;
    private final int[] widths = new int[2];

    Scratch(Chunk chunk) {
        this.chunk = chunk;
    }

    Chunk chunk() {
        return chunk;
    }

    private static int arrayOf(Type type) {
        return type.equals(Type.DOUBLE) ? 0 : 1;
    }

    /** Its offset is never zero: JDK 25 may fail to vectorise a loop that mixes a bare index with offset ones. */
    Place place(Strip strip) {
        int array = arrayOf(strip.type());
        widths[array] = Math.max(widths[array], strip.number() + 1);
        return new Place(chunk.arrays().get(array), chunk.strips(strip.number() + 1));
    }

    /** A strip after all that are used so far. */
    Place another(Type type) {
        return place(new Strip(type, widths[arrayOf(type)]));
    }

    /** Makes room for what a callee uses. */
    void cover(Scratch callee) {
        Arrays.setAll(widths, array -> Math.max(widths[array], callee.widths[array]));
    }

    /** Those that are used so far. */
    List<Node> arrays() {
        List<Node> used = new ArrayList<>(chunk.arrays());
        used.removeIf(array -> widths[arrayOf(array.type().element())] == 0);
        return used;
    }

    /** Some statements, between borrowing the arrays and giving them back. */
    List<Statement> around(Statement work) {
        List<Statement> statements = new ArrayList<>();
        List<Statement> releases = new ArrayList<>();
        for (Node array : arrays()) {
            int which = arrayOf(array.type().element());
            Node borrowed = SupportCall.ofClass(
                    LENDER,
                    which == 0 ? "borrowDoubles" : "borrowFloats",
                    array.type(),
                    List.of(chunk.strips(widths[which] + 1)));
            statements.add(new Define(array, borrowed));
            releases.add(new Call(SupportCall.ofClass(LENDER, "release", Type.VOID, List.of(array))));
        }
        statements.add(work);
        statements.addAll(releases);
        return statements;
    }
}
