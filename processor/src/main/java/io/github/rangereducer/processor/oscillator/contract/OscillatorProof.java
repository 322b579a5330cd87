package io.github.rangereducer.processor.oscillator.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.AnswerGoals;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.oscillator.DoublePoint;
import io.github.rangereducer.processor.oscillator.FloatPoint;
import io.github.rangereducer.processor.oscillator.Grid;
import io.github.rangereducer.processor.oscillator.Rotation;
import io.github.rangereducer.processor.oscillator.contract.PointModel.Angle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * That an oscillator's ends enclose each true sample, whatever the period. The hypotheses about the kernels' inputs are
 * those that the runtime's {@code OscillatorKernels} states.
 */
public record OscillatorProof(
        DoublePoint doublePoint,
        FloatPoint floatPoint,
        Rotation doubleRotation,
        Rotation floatRotation,
        List<Theorem> theorems) {
    /** By whether they use FMA. Nothing else of a spec matters, so every class and every try of the search share them. */
    private static final Map<Boolean, OscillatorProof> UNEDITED = new ConcurrentHashMap<>();

    static OscillatorProof of(Arithmetic math) throws Unproved {
        if (!math.editor().equals(Arithmetic.Editor.NONE)) {
            return prove(math);
        }
        OscillatorProof proof = UNEDITED.get(math.fma());
        if (proof == null) {
            proof = prove(math);
            UNEDITED.put(math.fma(), proof);
        }
        return proof;
    }

    private static OscillatorProof prove(Arithmetic math) throws Unproved {
        List<Theorem> theorems = new ArrayList<>();
        DoublePoint doublePoint = DoublePoint.of(math);
        FloatPoint floatPoint = FloatPoint.of(math);
        Rotation doubles = Rotation.of(math, Precision.DOUBLE);
        Rotation floats = Rotation.of(math, Precision.FLOAT);
        PointBounds ofDoubles = prove(doublePoint, theorems);
        PointBounds ofFloats = prove(floatPoint, theorems);
        theorems.addAll(List.of(prove(doubles, ofDoubles), prove(floats, ofFloats)));
        return new OscillatorProof(doublePoint, floatPoint, doubles, floats, List.copyOf(theorems));
    }

    private static PointBounds prove(DoublePoint kernel, List<Theorem> theorems) throws Unproved {
        PointModel ofRest = new PointModel();
        Formula y = ofRest.radians(kernel.coarse(), 25, PointSeries.COARSE_UNIT)
                .plus(ofRest.radians(kernel.fine(), 52, PointSeries.FINE_UNIT));
        Angle rest = ofRest.small(y, -87, PointSeries.DOUBLE_DEGREE);
        Optional<Grid> grid = Optional.of(kernel.grid());
        PointBounds small = PointBounds.prove("point of a small angle", ofRest, kernel.small(), rest, grid);

        PointModel model = new PointModel();
        Angle tabled = new Angle(
                tabled(model, kernel.tabled().sin()),
                tabled(model, kernel.tabled().cos()));
        Angle truth = tabled.plus(small.assume(model, kernel.small()));
        PointBounds point = PointBounds.prove("point in double", model, kernel.result(), truth, grid);
        theorems.addAll(List.of(small.theorem(), point.theorem()));
        return point;
    }

    private static Formula tabled(PointModel model, Pair parts) {
        return model.near(model.given(parts.hi(), 1).plus(model.given(parts.lo(), 0x1p-53)), 0x1p-105);
    }

    private static PointBounds prove(FloatPoint kernel, List<Theorem> theorems) throws Unproved {
        Unproved.unless(kernel.tabled().size() == 2, "a point in float takes other parts than a sine and a cosine");
        PointModel model = new PointModel();
        Angle tabled = new Angle(
                model.near(model.given(kernel.tabled().get(0), 1), 0x1p-53),
                model.near(model.given(kernel.tabled().get(1), 1), 0x1p-53));
        Angle truth = tabled.plus(
                model.small(model.radians(kernel.rest(), 53, PointSeries.FLOAT_UNIT), -62, PointSeries.FLOAT_DEGREE));
        PointBounds point = PointBounds.prove("point in float", model, kernel.result(), truth, kernel.grid());

        Enclosure ends = kernel.rounded();
        List<Goal> goals = new ArrayList<>(enclose(ends.upper(), ends.lower(), kernel.margin(), truth.sin()));
        Node equal = ends.upper().is(Op.EQUAL, ends.lower());
        goals.addAll(AnswerGoals.of("rounding tests", ends.answer(), ends.upper(), List.of(equal)));
        theorems.addAll(List.of(point.theorem(), Prover.prove(model.obligation("one sample in float", goals))));
        return point;
    }

    private static Theorem prove(Rotation kernel, PointBounds points) throws Unproved {
        PointModel model = new PointModel();
        Angle truth = points.assume(model, kernel.first()).plus(points.assume(model, kernel.tabled()));
        String title = "rotation of " + kernel.upper().precision().p() + " bits";
        return Prover.prove(
                model.obligation(title, enclose(kernel.upper(), kernel.lower(), kernel.margin(), truth.sin())));
    }

    /** Each end stays a little way off the truth, so they cannot both round to zero, whose sign is not known. */
    private static List<Goal> enclose(Node upper, Node lower, Node margin, Formula truth) {
        double limit = Directed.multiplyDown(margin.value(), 1 - 0x1p-8);
        Formula above = new Formula.Unrounded(upper).minus(truth);
        Formula below = truth.minus(new Formula.Unrounded(lower));
        String otherwise = "an oscillator's error may exceed its margin";
        return List.of(
                new Goal.Bound("the upper end", above.minus(Formula.of(margin)), limit, otherwise),
                new Goal.Bound("the lower end", below.minus(Formula.of(margin)), limit, otherwise));
    }
}
