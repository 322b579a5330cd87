package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Row;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.table.Table;
import java.util.ArrayList;
import java.util.List;

/** The tables of a design. */
final class Tables {
    private Tables() {}

    static RowTable rows(Design design, Plumbing plumbing) {
        Spec spec = design.spec();
        Precision format = spec.precision();
        LookUpTable table = of(spec, design.table());
        int firstExponent = design.table().shape().firstExponent();
        Node stepMask = Node.constant("STEP_MASK", spec.stepMask(), "Takes a count of steps modulo the period.");
        int fractionBits = format.p() - 1;
        int log2M = Integer.numberOfTrailingZeros(spec.m());

        Node bits = plumbing.bits();
        Node exponent = bits.shift(Op.SHIFT_RIGHT_UNSIGNED, fractionBits)
                .to(Type.INT)
                .with(Op.ADD, 1)
                .with(Op.BIT_AND, 2 * format.emax() + 1)
                .named("exponent");
        Node past = exponent.with(Op.SUBTRACT, firstExponent - spec.m() + format.emax() + 1);
        Routine rowOf = Routine.of(
                "rowOf",
                "The table row for a value. The exponent of NaN and the infinities wraps round to row 0, where they stay"
                        + " as they are.",
                List.of(bits),
                past.with(Op.MAX, 0).shift(Op.SHIFT_RIGHT, log2M));
        Node row = Node.input(Type.INT, "row");
        Node lowered = row.to(bits.type()).shift(Op.SHIFT_LEFT, fractionBits + log2M);
        Routine scale = Routine.of(
                "scale",
                "The value times 2^(-" + spec.m() + " row), exact.",
                List.of(bits, row),
                plumbing.fromBits(bits.minus(lowered)));
        return new RowTable(table, firstExponent, stepMask, rowOf, scale);
    }

    static LookUpTable of(Spec spec, Table table) {
        List<LookUpTable.Line> lines = new ArrayList<>();
        for (Row row : table.rows()) {
            lines.add(new LookUpTable.Line(row.limbs(), String.valueOf(row.lastExponent())));
        }
        String doc = "The bits of 1 / step that matter to each range of exponents, cut into " + spec.limbs()
                + " limbs. The scaled input times a row's sum is x / step, but for whole periods and a tiny tail."
                + " Each comment gives the last exponent of its row.";
        return new LookUpTable("TABLE", doc, Type.of(spec.arithmetic()), lines, false);
    }

    static LookUpTable of(SineTable table, int parts) {
        List<LookUpTable.Line> lines = new ArrayList<>();
        for (SineTable.Entry entry : table.entries()) {
            lines.add(new LookUpTable.Line(entry.parts(parts), "step " + lines.size()));
        }
        String doc = "The sine at each step, and its slope per unit of x, each "
                + (parts == 1 ? "rounded to nearest." : "as a sum of two doubles.");
        return new LookUpTable("Sines", doc, Type.DOUBLE, lines, true);
    }
}
