package io.github.rangereducer.processor.ir;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers that routines look up, row after row.
 *
 * @param isQuarterWave whether these are the rows of a sine table's first quarter, which the runtime unfolds
 */
public record LookUpTable(String name, String doc, Type type, List<Line> lines, boolean isQuarterWave)
        implements Target {
    /** One row. */
    public record Line(List<Dyadic> values, String comment) {}

    public int width() {
        return lines.get(0).values().size();
    }

    /** The first few values of a row, as variables with the names of a kernel's inputs. */
    public List<Node> read(Node row, List<Node> inputs) {
        Node at = Node.literal(Type.INT, width()).times(row).named("at");
        List<Node> values = new ArrayList<>();
        for (Node input : inputs) {
            Node index = values.isEmpty() ? at : at.with(Op.ADD, values.size());
            values.add(Node.lookUp(this, index).named(input.name()));
        }
        return values;
    }

    /** A record's own version would read every row. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
