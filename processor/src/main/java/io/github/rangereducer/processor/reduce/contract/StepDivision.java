package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;

/** {@code divide}: a short reduction whose count is kept whole, and which throws past its limit. */
public final class StepDivision extends Contract {
    /** What the manual promises. */
    private static final double MAX_ERROR = 0x1p-100;

    /** The limit is then over 2^41 steps. */
    private static final int LIMIT_BITS = 42;

    private static final double MAX_STEPS_LEFT = 0.5 + 0x1p-6;

    public StepDivision(Context context) {
        super(context);
    }

    /** No x of this size or more is divided. */
    public static double limit(Spec spec) {
        return Directed.power(spec.step().log2Ufp() + LIMIT_BITS);
    }

    /** Of a double, or of a long if the reduction has a tail. */
    public Result of(Argument x, ShortReduction reduction) throws Unproved {
        Residue residue = reduction.of(x);
        require(residue.steps().equals(Residue.Steps.inUnits(spec)), "divide counts other steps");
        Residue.Bounds bounds = residue.bounds();
        // A head is within 2^-53 of its argument.
        double error = multiplyUp(bounds.error().perGauge(), SAFETY);
        Unproved.unless(bounds.error().floor() == 0 && error <= MAX_ERROR, "divide may be inaccurate");
        Unproved.unless(bounds.size().max() <= MAX_STEPS_LEFT * spec.step().absDown(), "divide may leave too much");
        Unproved.unless(bounds.maxGauge() == limit(spec), "divide may not reach its limit");

        Type type = new Type(Type.Kind.DIVISION, Precision.DOUBLE);
        Meaning meaning = meaning("divide");
        Node steps = Plumbing.toBits(residue.count().shifted())
                .minus(Plumbing.toBits(Arithmetic.rounder(Precision.DOUBLE)))
                .named("steps");
        // Both ways end in one record, which the JIT can then do without.
        Node thrown = SupportCall.ofClass(
                "Longs", "tooManySteps", Type.LONG, List.of(bounds.gauge().orElseThrow(), reduction.limit()));
        Node checked = Node.select(residue.guards().get(0).condition(), steps, thrown);
        Node value = Node.of(
                Op.RECORD, type, checked, residue.rest().hi(), residue.rest().lo());
        return result(x, meaning, Accuracy.bounded(reduction).with("divisionError", error), value);
    }
}
