package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Target;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Row;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.table.Table;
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

    static LookUpTable of(Spec spec, Table table) {
        List<Line> lines = new ArrayList<>();
        for (Row row : table.rows()) {
            String exponents = row.shift() == 0
                    ? "up to " + row.lastExponent()
                    : row.firstExponent() + (spec.m() == 1 ? "" : " to " + row.lastExponent());
            lines.add(new Line(row.limbs(), "exponent " + exponents));
        }
        String doc = "The bits of 1 / step that matter to each range of exponents, cut into " + spec.limbs()
                + " limbs. The scaled input times a row's sum is x / step, but for whole periods and a tiny tail.";
        return new LookUpTable("TABLE", doc, Type.of(spec.arithmetic()), lines, false);
    }

    static LookUpTable of(SineTable table, int parts) {
        List<Line> lines = new ArrayList<>();
        for (SineTable.Entry entry : table.entries()) {
            lines.add(new Line(entry.parts(parts), "step " + lines.size()));
        }
        String doc = "The sine at each step, and its slope per unit of x, each "
                + (parts == 1 ? "rounded to nearest." : "as a sum of two doubles.");
        return new LookUpTable("Sines", doc, Type.DOUBLE, lines, true);
    }

    public int width() {
        return lines.get(0).values().size();
    }

    /** The first few values of a row, as variables with the names of a kernel's inputs. */
    public List<Node> read(Node row, List<Node> inputs) {
        Node at = Plumbing.integer(width()).times(row).named("at");
        List<Node> values = new ArrayList<>();
        for (Node input : inputs) {
            Node index = values.isEmpty() ? at : at.with(Op.ADD, values.size());
            values.add(Node.lookUp(this, index).named(input.name()));
        }
        return values;
    }
}
