package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The angle of each row in each of the four octants above the x axis. Where the angle falls as the slope rises, the
 * table holds it negated, so that a kernel always adds.
 */
final class ArctangentTable {
    /** Every angle but the first, which is zero, is between these in size: from atan(1/64) to pi. */
    private static final double LEAST = 0x1.fffp-7;

    private static final double GREATEST = 3.2;

    /** The series has fewer terms than this, and each is under 2 units short. */
    private static final int SCALE = 144;

    /** In quarter turns, for a point that is neither left nor steep, steep, left, and both. */
    private static final List<Integer> OCTANTS = List.of(0, -1, -2, 1);

    private ArctangentTable() {}

    static LookUpTable of(int parts) {
        Dyadic quarterTurn = arctangent(ArctangentRows.LAST).scale(1);
        List<LookUpTable.Line> lines = new ArrayList<>();
        for (int row = 0; row <= ArctangentRows.LAST; row++) {
            Dyadic angle = arctangent(row);
            for (int quarters : OCTANTS) {
                lines.add(new LookUpTable.Line(
                        Precision.DOUBLE.parts(angle.add(quarterTurn.multiply(Dyadic.of(quarters))), parts),
                        quarters == 0 ? "slope " + row + "/" + ArctangentRows.LAST : ""));
            }
        }
        String doc = "The arctangent of each slope, and that plus -pi/2, -pi and pi/2, each "
                + (parts == 1 ? "rounded to nearest." : "as a sum of two doubles.");
        return new LookUpTable("Arctangents", doc, Type.DOUBLE, lines, false);
    }

    /** What holds of the parts of any line. Each is within 2^-53 of what it stands for, and the series within 2^-126. */
    static Estimate estimate(List<Node> parts) {
        double rounding = Directed.power(-Precision.DOUBLE.p()) * Directed.SAFETY;
        double error = parts.size() == 1 ? rounding : rounding * rounding;
        return new Estimate(parts, error, rounding, LEAST, GREATEST, List.of());
    }

    /** The line for a row, and the octant of a point. Sizes are in the order of their bits. */
    static Node line(Node row, Node y, Node x) {
        Node xBits = x.bits().named("xBits");
        Node gap = Node.of(Op.SIZE_BITS, xBits).minus(Node.of(Op.SIZE_BITS, y.bits()));
        Node isSteep = ArctangentRows.signBit(gap.named("gap")).named("isSteep");
        Node isLeft = ArctangentRows.signBit(xBits).named("isLeft");
        Node octant = isLeft.shift(Op.SHIFT_LEFT, 1).plus(isSteep);
        return Node.literal(Type.INT, OCTANTS.size()).times(row).plus(octant);
    }

    /** By Euler's series: with z = c^2 / (1 + c^2), atan c = c / (1 + c^2) * (1 + 2/3 z + 2/3 4/5 z^2 + ...). */
    private static Dyadic arctangent(long row) {
        long squares = ArctangentRows.LAST * ArctangentRows.LAST + row * row;
        BigInteger term =
                BigInteger.valueOf(ArctangentRows.LAST * row).shiftLeft(SCALE).divide(BigInteger.valueOf(squares));
        BigInteger sum = BigInteger.ZERO;
        for (long even = 2; term.signum() > 0; even += 2) {
            sum = sum.add(term);
            term = term.multiply(BigInteger.valueOf(even * row * row)).divide(BigInteger.valueOf((even + 1) * squares));
        }
        return new Dyadic(sum, -SCALE);
    }
}
