package io.github.rangereducer.processor.phase.contract;

import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.phase.NearestStep;
import io.github.rangereducer.processor.spec.Wanted;
import java.util.List;
import java.util.Map;

/**
 * The residue of an angle that the runtime has found from a phase's terms. The angle arrives as a pair, in turns, and
 * this takes as given what {@code support.PhaseKernels} asks of that. So what follows holds for every set of terms.
 */
public final class GivenAngle extends Contract {
    /** How far the true angle may be from the sum of the parts. */
    public static final double ERROR = 0x1p-76;

    private static final double MAX_HIGH = 0x1p14;
    private static final double MAX_LOW = 0x1p-25;

    /** The leading part is a multiple of 2 to minus this power. */
    private static final int HEAD_BITS = 53;

    private final NearestStep kernel;
    private final Residue.Steps steps;
    private final Residue.Bounds bounds;
    private final double maxCount;

    /** A turn has 2^stepBits steps. */
    public GivenAngle(Context context, int stepBits, boolean isShifted) throws Unproved {
        super(context);
        requireFixedPeriod();
        require(
                spec.periodValue().equals(Dyadic.ONE) && spec.precision().equals(Precision.DOUBLE),
                "an angle is in turns");
        require(spec.wanted().equals(Wanted.NOTHING), "a user's pair is no given angle");
        kernel = NearestStep.of(math, stepBits, isShifted);
        steps = new Residue.Steps(stepBits, Dyadic.powerOfTwo(-stepBits), isShifted);

        Formula k = Formula.of(kernel.k());
        Formula multiple = k.minus(Formula.of(Dyadic.of(isShifted ? 0.5 : 0)));
        Formula truth = Formula.of(kernel.turns()).minus(multiple.times(steps.step()));
        Formula shifted = Formula.of(kernel.shiftedK()).minus(Formula.of(Arithmetic.rounder(Precision.DOUBLE)));
        Goal.Bound ofCount = Goal.Bound.of("the count", k);
        Goal.Bound ofSize = Goal.Bound.of("the residual", truth);
        Theorem theorem = prove(Obligation.of(
                "a given angle",
                List.of(Case.of(Map.of(kernel.turns(), new Range(0, MAX_HIGH, -HEAD_BITS)))),
                List.of(
                        new Goal.HoldsInteger(kernel.shiftedK()),
                        Goal.Bound.zero("the difference of k and its bits", shifted.minus(k)),
                        Goal.Bound.zero(
                                "the residual's error",
                                Formula.of(kernel.rest()).minus(truth)),
                        ofCount,
                        ofSize)));
        maxCount = theorem.bound(ofCount);
        bounds = Residue.Bounds.of(sumUp(theorem.bound(ofSize), MAX_LOW, ERROR), MAX_LOW, ERROR);
    }

    /** What is taken as given, for the library to check against the runtime's figures. */
    public static List<Node> constants() {
        return List.of(
                Node.constant(Type.DOUBLE, "ERROR", ERROR, "How far the true angle may be from the sum of its parts."),
                Node.constant(Type.DOUBLE, "MAX_HIGH", MAX_HIGH, "Bounds the leading part of an angle."),
                Node.constant(Type.DOUBLE, "MAX_LOW", MAX_LOW, "Bounds the low part of an angle."),
                Node.constant("HEAD_BITS", HEAD_BITS, "The leading part is a multiple of 2 to minus this power."));
    }

    public Residue.Bounds bounds() {
        return bounds;
    }

    public Residue of(Argument x) {
        List<Node> parts = x.as(Form.ANGLE);
        Kernel.Use use = apply(Map.of(kernel.turns(), parts.get(0)), kernel.shiftedK(), kernel.k(), kernel.rest());
        Pair rest = new Pair(use.of(kernel.rest()), parts.get(1));
        Residue.Count count = new Residue.Count(use.of(kernel.shiftedK()), use.of(kernel.k()), maxCount);
        return residue(x, List.of(), steps, count, rest, bounds, "");
    }

    /** The runtime reads NaN as a doubt, and settles it from the phase's exact terms. */
    public Result leftToRuntime(Argument x, Meaning meaning) {
        require(x.form() == Form.ANGLE, "the runtime settles only its own angles");
        return result(x, meaning, Accuracy.EXACT, plumbing.literal(Double.NaN));
    }
}
