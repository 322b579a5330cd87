package io.github.rangereducer.processor.oscillator;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.oscillator.contract.Point;
import io.github.rangereducer.processor.oscillator.contract.PointSeries;
import io.github.rangereducer.processor.table.TurnSeries;
import java.util.List;
import java.util.Optional;

/**
 * A point for samples in float: a tabled angle, turned by a small rest in plain doubles and then cut in two.
 *
 * @param tabled the sine and the cosine
 * @param rest an integer
 * @param grid that of the heads, unless they are the nearest floats
 * @param margin bounds the error of the sine in double, which the proof checks
 * @param rounded that sine as one float
 */
public record FloatPoint(
        List<Node> tabled, Node rest, Optional<Grid> grid, Point result, Node margin, Enclosure rounded) {

    private static final Precision TYPE = Precision.DOUBLE;

    public static FloatPoint of(Arithmetic arithmetic) {
        Arithmetic math = arithmetic.in("point in float");
        Node s = Node.input(TYPE, "s");
        Node c = Node.input(TYPE, "c");
        Node rest = Node.input(TYPE, "rest");
        Node unit = Node.constant(
                TYPE, "UNIT", TurnSeries.radians(PointSeries.FLOAT_UNIT), "The radians in a unit of the rest.");
        Node y = math.let("y", rest.times(unit));
        Node z = math.let("z", y.times(y));
        Node ySin = math.let(
                "ySin", math.multiplyAdd(y.times(z), DoublePoint.horner(math, z, 3, PointSeries.FLOAT_DEGREE - 1), y));
        Node yCos = math.let(
                "yCos",
                math.multiplyAdd(z, DoublePoint.horner(math, z, 2, PointSeries.FLOAT_DEGREE), Node.literal(TYPE, 1)));
        Node sin = math.let("sin", math.multiplyAdd(s, yCos, c.times(ySin)));
        Node cos = math.let("cos", math.multiplyAdd(c, yCos, s.negate().times(ySin)));

        Optional<Grid> grid =
                Rotation.needsGrid(math, Precision.FLOAT) ? Optional.of(Grid.of(Precision.FLOAT)) : Optional.empty();
        Point result = new Point(split(math, "sin", grid, sin), split(math, "cos", grid, cos));
        Node margin = Node.constant(TYPE, "SINE_MARGIN", Dyadic.powerOfTwo(-47), "Bounds the error of one sine.");
        Enclosure rounded = Enclosure.of(math, Precision.FLOAT, sin.plus(margin), sin.minus(margin));
        return new FloatPoint(List.of(s, c), rest, grid, result, margin, rounded);
    }

    private static Pair split(Arithmetic math, String name, Optional<Grid> grid, Node value) {
        Node head = math.let(
                name + "Head",
                grid.map(on -> on.nearest(value).to(Precision.FLOAT).exactly())
                        .orElseGet(() -> value.to(Precision.FLOAT)));
        return new Pair(head, math.let(name + "Tail", value.minus(head.to(TYPE)).to(Precision.FLOAT)));
    }
}
