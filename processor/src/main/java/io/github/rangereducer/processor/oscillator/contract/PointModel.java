package io.github.rangereducer.processor.oscillator.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.table.TurnSeries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The given nodes of an obligation about points, and the true values that they stand for. */
final class PointModel {
    /** The rest of an angle is at most half of 1/1024 turn, and a fine part can add one coarse unit. */
    private static final double MAX_RADIANS =
            Directed.multiplyUp(TurnSeries.radians(-11).absUp(), 1 + 0x1p-24);

    /** Covers the errors of pi and of the coefficients. */
    private static final double CONSTANTS_ERROR = 0x1p-200;

    private final Map<Node, Range> ranges = new HashMap<>();

    /** A true sine and cosine. */
    record Angle(Formula sin, Formula cos) {
        Angle plus(Angle other) {
            return new Angle(
                    sin.times(other.cos).plus(cos.times(other.sin)),
                    cos.times(other.cos).minus(sin.times(other.sin)));
        }

        List<Formula> both() {
            return List.of(sin, cos);
        }
    }

    Formula given(Node node, Range range) {
        Contract.require(ranges.put(node, range) == null, "two inputs of a kernel are one");
        return Formula.of(node);
    }

    /** Any value of the node's type up to a size. */
    Formula given(Node node, double size) {
        return given(node, Range.upTo(node.precision(), size));
    }

    /** An integer of at most 2^bits in size that counts units of 2^unit turns, in radians. */
    Formula radians(Node integer, int bits, int unit) {
        return given(integer, new Range(0, Directed.power(bits), 0)).times(TurnSeries.radians(unit));
    }

    /** A value that is known only to within an error. */
    Formula near(Formula value, double error) {
        return value.plus(given(Node.input(Precision.DOUBLE, "error"), error));
    }

    /** The rest of an angle, which is y radians to within 2^turnError turns, by series up to a degree. */
    Angle small(Formula y, int turnError, int degree) {
        // Neither function moves faster than its angle.
        double error = Directed.addUp(TurnSeries.radians(turnError).absUp(), CONSTANTS_ERROR);
        return new Angle(series(y, 1, degree, error), series(y, 0, degree, error));
    }

    /** The terms alternate and shrink, so the first that is omitted bounds the rest. */
    private Formula series(Formula y, int firstDegree, int lastDegree, double error) {
        Formula sum = Formula.ZERO;
        Formula power = firstDegree == 0 ? Formula.of(Dyadic.ONE) : y;
        double size = firstDegree == 0 ? 1 : MAX_RADIANS;
        int degree = firstDegree;
        for (; degree <= lastDegree; degree += 2) {
            sum = sum.plus(power.times(TurnSeries.taylor(degree)));
            power = power.times(y).times(y);
            size = Directed.multiplyUp(Directed.multiplyUp(size, MAX_RADIANS), MAX_RADIANS);
        }
        double omitted = Directed.multiplyUp(size, TurnSeries.taylor(degree).absUp());
        return near(sum, Directed.addUp(omitted, error));
    }

    Obligation obligation(String title, List<Goal> goals) {
        return Obligation.of(title, List.of(Case.of(Map.copyOf(ranges))), goals).multipliedOut();
    }
}
