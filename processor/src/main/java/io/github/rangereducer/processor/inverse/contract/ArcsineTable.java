package io.github.rangereducer.processor.inverse.contract;

import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.power;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Polynomials for the arcsine of |x|, in right angles. It steepens towards 1, so the rows are evenly spaced in the bits of
 * 1 - |x|: a row's centre is where that has only its first few bits.
 */
final class ArcsineTable {
    private static final int ROW_BITS = 4;
    private static final int BINADES = 6;

    /** The rows serve each |x| below this. */
    static final double LIMIT = 1 - power(-BINADES);

    /** The bits of 1 - |x| fall by 2 to this power from one row to the next. */
    private static final int SHIFT = Precision.DOUBLE.p() - 1 - ROW_BITS;

    /** What is added to the arcsine of |x|, for the size of asin x, and of acos x for each sign of x. */
    private static final List<Integer> BASES = List.of(0, -1, 1);

    /** The coefficients from the square's on. */
    private static final int CURVE = 8;

    private static final int TAYLOR_TERMS = 18;

    /**
     * A row, as one of its bases makes it.
     *
     * @param reach bounds the offset of an |x| from the centre
     * @param coefficients of the powers of that offset
     * @param errors what those leave of the true value is at most the sum of these times the offset's first powers
     */
    record Expansion(double reach, List<List<Dyadic>> coefficients, List<Double> errors) {
        double errorUpTo(double offset) {
            return sumUp(errors.get(0), multiplyUp(offset, sumUp(errors.get(1), multiplyUp(offset, errors.get(2)))));
        }
    }

    private final List<Expansion> rows = new ArrayList<>();
    private final LookUpTable table;

    ArcsineTable(Arcsines arcsines) {
        List<LookUpTable.Line> lines = new ArrayList<>();
        for (long row = 0; row <= BINADES << ROW_BITS; row++) {
            lines.add(line(arcsines, Double.longBitsToDouble(Double.doubleToRawLongBits(1) - (row << SHIFT))));
        }
        String doc =
                "Polynomials for the arcsine, in right angles. A row has its centre. Then it has the arcsine there,"
                        + " that less 1, that plus 1, and the slope, each as a sum of two doubles. The other coefficients follow.";
        table = new LookUpTable("Arcsines", doc, Type.DOUBLE, lines, false);
    }

    private LookUpTable.Line line(Arcsines arcsines, double toOne) {
        Dyadic center = Dyadic.of(1 - toOne);
        int reach = Math.min(Math.getExponent(toOne), -1) - ROW_BITS - 1;
        List<Dyadic> taylor = arcsines.taylor(center, TAYLOR_TERMS);
        Economised curve = Economised.of(taylor.subList(2, TAYLOR_TERMS), reach, Collections.nCopies(CURVE, 1));
        // The arcsine is at most 1 in the unit disc, so by Cauchy's estimate coefficient k is at most toOne^-k. The
        // reach is at most toOne / 32, so twice the first term that is left out covers the rest, and the
        // coefficients' errors.
        double tail = 2 * power(-(ROW_BITS + 1) * (TAYLOR_TERMS - 2)) / (toOne * toOne);
        double twoParts = 2 * power(-2 * Precision.DOUBLE.p()) + 16 * Arcsines.ERROR;
        List<Dyadic> slope = Precision.DOUBLE.parts(taylor.get(1), 2);
        List<Dyadic> values = new ArrayList<>(List.of(center));
        for (int base : BASES) {
            Dyadic value = taylor.get(0).add(Dyadic.of(base));
            List<List<Dyadic>> coefficients = new ArrayList<>(List.of(Precision.DOUBLE.parts(value, 2), slope));
            coefficients.addAll(curve.coefficients());
            List<Double> errors =
                    List.of(twoParts * value.absUp(), twoParts * taylor.get(1).absUp(), sumUp(curve.error(), tail));
            // 1 - |x| rounds only for an |x| below 1/2, and then by 2^-54 at most.
            rows.add(new Expansion(power(reach) + 0x1p-54, coefficients, errors));
            values.addAll(coefficients.get(0));
        }
        values.addAll(slope);
        curve.coefficients().forEach(values::addAll);
        return new LookUpTable.Line(values, "");
    }

    /** Each row with each base. The first is that of the least arcsines. */
    List<Expansion> rows() {
        return rows;
    }

    /** Where the line of the nearest centre starts, for a size below the limit. Of two, it is the lesser. */
    Node start(Node size) {
        Node toOne = Node.literal(Type.DOUBLE, 1).minus(size).bits();
        Node first = Node.constant(
                Type.LONG,
                "ARCSINE_ROWS_FROM",
                (double) (Double.doubleToRawLongBits(1) + (1L << (SHIFT - 1))),
                "The bits of 1, and half of what they fall by from one row to the next.");
        Node row = first.minus(toOne).with(Op.SUBTRACT, 1).shift(Op.SHIFT_RIGHT_UNSIGNED, SHIFT);
        return Plumbing.integer(table.width()).times(row.to(Type.INT)).named("at");
    }

    Node center(Node start) {
        return Node.lookUp(table, start);
    }

    /** The parts of each coefficient, with the base of this index. */
    List<List<Node>> coefficients(Node start, Node base) {
        Node ofValue = start.plus(base.shift(Op.SHIFT_LEFT, 1)).named("valueAt");
        int column = 1 + 2 * BASES.size();
        List<List<Node>> coefficients = new ArrayList<>();
        coefficients.add(
                List.of(element(ofValue, 1).named("value"), element(ofValue, 2).named("valueLo")));
        coefficients.add(List.of(
                element(start, column).named("slope"),
                element(start, column + 1).named("slopeLo")));
        for (int power = 2; power < 2 + CURVE; power++) {
            coefficients.add(List.of(element(start, column + power).named("c" + power)));
        }
        return List.copyOf(coefficients);
    }

    private Node element(Node start, int column) {
        return Node.lookUp(table, start.with(Op.ADD, column));
    }
}
