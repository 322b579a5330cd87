package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Extent;
import io.github.rangereducer.processor.table.Row;
import io.github.rangereducer.processor.table.Table;
import io.github.rangereducer.processor.table.WorstCases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Payne-Hanek table of a spec, checked against the paper's limits, and how an input finds its row. */
public final class Rows {
    private final Table table;
    private final MBounds bounds;
    private final WorstCases.WorstCase worstCase;
    private final RowTable lookUp;

    /** Makes the cheapest checks first. */
    private Rows(Context context) throws Refusal {
        Spec spec = context.spec();
        WorstCases worstCases = context.worstCases();
        worstCase = worstCases.overall(spec.n() + 1);
        if (worstCase.distance() < WorstCases.LEAST_DISTANCE) {
            throw new Refusal(
                    List.of(Attribute.PERIOD), Message.PERIOD_NEAR_FRACTION, Figures.bound(WorstCases.LEAST_DISTANCE));
        }
        Extent extent = Extent.of(spec, worstCases.frequency())
                .orElseThrow(() -> new Refusal(
                        List.of(Attribute.LAYOUT, Attribute.PERIOD), Message.NO_CENTERED_TABLE, Extent.MAX_G));
        bounds = MBounds.of(spec, extent, worstCase.distance());
        String broken = Stream.of(bounds.span(), bounds.quotient())
                .filter(limit -> spec.m() > limit.value())
                .map(MBounds.Limit::toString)
                .collect(Collectors.joining(", and "));
        if (!broken.isEmpty()) {
            throw new Refusal(Refusal.SIZES, Message.M_TOO_LARGE, spec.m(), spec.n(), spec.limbBits(), broken);
        }
        table = Table.of(spec, worstCases.frequency(), extent);
        if (table.truncationError() > bounds.budget()) {
            throw new Refusal(
                    Refusal.SIZES,
                    Message.BUDGET_MISSED,
                    spec.m(),
                    spec.limbs(),
                    spec.limbBits(),
                    spec.budget() == Budget.WORST_CASE ? "worst-case" : "fast-path",
                    bounds.log2Budget(),
                    bounds.truncation(),
                    Figures.bound(table.truncationError()));
        }
        lookUp = lookUp(spec, table, context.plumbing());
    }

    static Rows of(Context context) throws Unproved, Refusal {
        return context.shared(Rows.class, Rows::new);
    }

    /** Takes a count of steps modulo the period. */
    public static Node stepMask(Spec spec) {
        return Node.constant("STEP_MASK", spec.stepMask(), "Takes a count of steps modulo the period.");
    }

    private static RowTable lookUp(Spec spec, Table table, Plumbing plumbing) {
        Precision format = spec.precision();
        int firstExponent = table.extent().firstExponent();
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
        return new RowTable(limbs(spec, table), firstExponent, stepMask(spec), rowOf, scale);
    }

    private static LookUpTable limbs(Spec spec, Table table) {
        List<LookUpTable.Line> lines = new ArrayList<>();
        for (Row row : table.rows()) {
            lines.add(new LookUpTable.Line(row.limbs(), String.valueOf(row.lastExponent())));
        }
        String doc = "The bits of 1 / step that matter to each range of exponents, cut into " + spec.limbs()
                + " limbs. The scaled input times a row's sum is x / step, but for whole periods and a tiny tail."
                + " Each comment gives the last exponent of its row.";
        return new LookUpTable("TABLE", doc, Type.of(spec.arithmetic()), lines, false);
    }

    public Table table() {
        return table;
    }

    public MBounds bounds() {
        return bounds;
    }

    public WorstCases.WorstCase worstCase() {
        return worstCase;
    }

    RowTable lookUp() {
        return lookUp;
    }
}
