package io.github.rangereducer.processor.oscillator;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.oscillator.contract.Point;
import io.github.rangereducer.processor.oscillator.contract.PointSeries;
import io.github.rangereducer.processor.table.TurnSeries;

/**
 * A point for samples in double: a tabled angle, turned by a small rest.
 *
 * @param tabled in rounded parts
 * @param coarse the rest's leading bits, as an integer
 * @param fine its other bits, likewise
 * @param small the rest's own point
 */
public record DoublePoint(Point tabled, Node coarse, Node fine, Grid grid, Point small, Point result) {

    private static final Precision TYPE = Precision.DOUBLE;

    /** With so few bits, its product with the coarse integer is exact. */
    private static final int SHORT_BITS = 27;

    public static DoublePoint of(Arithmetic arithmetic) {
        Node coarse = Node.input(TYPE, "coarse");
        Node fine = Node.input(TYPE, "fine");
        Grid grid = Grid.of(TYPE);
        Point small = small(arithmetic.in("point of a small angle"), grid, coarse, fine);

        Arithmetic math = arithmetic.in("point in double");
        Point tabled = Point.input(TYPE, "s", "c");
        Node sin = tabled.sin().hi();
        Node cos = tabled.cos().hi();
        Point onGrid = new Point(grid.split(math, "s", sin, tabled.sin()), grid.split(math, "c", cos, tabled.cos()));
        AngleSum sum = new AngleSum(onGrid, sin, cos);
        Point result =
                new Point(turned(math, "sin", grid, sum, small), turned(math, "cos", grid, sum.advanced(), small));
        return new DoublePoint(tabled, coarse, fine, grid, small, result);
    }

    private static Pair turned(Arithmetic math, String name, Grid grid, AngleSum sum, Point small) {
        Pair value = sum.onGrid(math, name, small, sum.tails(math, name, small, null));
        return grid.split(math, name, value.hi().plus(value.lo()), value);
    }

    private static Point small(Arithmetic math, Grid grid, Node coarse, Node fine) {
        Dyadic unit = TurnSeries.radians(PointSeries.COARSE_UNIT);
        Dyadic shortUnit = unit.round(SHORT_BITS);
        Node unitHi = Node.constant(TYPE, "COARSE_HI", shortUnit, "The radians in a coarse unit, cut short.");
        Node unitLo = Node.constant(TYPE, "COARSE_LO", unit.subtract(shortUnit), "What that leaves.");
        Node fineUnit =
                Node.constant(TYPE, "FINE", TurnSeries.radians(PointSeries.FINE_UNIT), "The radians in a fine unit.");

        Node lead = math.let("lead", coarse.times(unitHi).exactly());
        Node yh = math.let("yh", grid.nearest(lead), "the head of the rest in radians, and of its sine");
        Node trail = math.let("trail", math.multiplyAdd(fine, fineUnit, coarse.times(unitLo)));
        Node yl = math.let("yl", lead.minus(yh).exactly().plus(trail));
        Node y = math.let("y", lead.plus(trail));
        Node z = math.let("z", y.times(y));
        Node odd = math.let("ps", horner(math, z, 3, PointSeries.DOUBLE_DEGREE));
        Node sinTail = math.let("ySinTail", math.multiplyAdd(y.times(z), odd, yl));

        Node bend =
                math.let("bend", yh.with(Op.MULTIPLY, -0.5).exactly().times(yh).exactly());
        Node bendHead = math.let("bendHead", grid.nearest(bend));
        Node cosHead = math.let("yCosHead", bendHead.with(Op.ADD, 1).exactly());
        Node bendTail = math.let(
                "bendTail",
                math.multiplyAdd(
                        yl.with(Op.MULTIPLY, -0.5),
                        yh.plus(y),
                        bend.minus(bendHead).exactly()),
                "the rest of the cosine's quadratic term");
        Node even = math.let("pc", horner(math, z, 4, PointSeries.DOUBLE_DEGREE - 1));
        Node cosTail = math.let("yCosTail", math.multiplyAdd(z.times(z), even, bendTail));
        return new Point(new Pair(yh, sinTail), new Pair(cosHead, cosTail));
    }

    /** The terms from {@code degree} to {@code last} of the sine's or cosine's series in y, divided by y^degree. */
    static Node horner(Arithmetic math, Node square, int degree, int last) {
        String name = (degree % 2 == 0 ? "COS_" : "SIN_") + degree;
        Node first = Node.constant(TYPE, name, TurnSeries.taylor(degree), "A Taylor coefficient, for radians.");
        return degree == last ? first : math.multiplyAdd(square, horner(math, square, degree + 2, last), first);
    }
}
