package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Factor;
import io.github.rangereducer.processor.number.Constants;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/**
 * The numbers that a kernel needs of the period. They are constants, unless the library supplies them at run time. The
 * kernels are then proved for all values in these ranges, and the library reads the ranges from the printed class.
 *
 * <p>The frequency, the step and the radian each come as hi + lo: the first 53 bits of an approximation, and the next 53.
 *
 *
 */
public final class Supplied extends Contract {
    /** A period has 2 to this power steps. */
    public static final int STEP_BITS = 8;

    /** Those three are from 2^-MAX_EXPONENT to just under 2^(MAX_EXPONENT + 1). */
    static final int MAX_EXPONENT = 80;

    public Supplied(Context context) {
        super(context);
        require(!context.isRunTime() || spec.n() + 1 == STEP_BITS, "the library counts other steps");
    }

    /** What the library reads. */
    public static List<Node> constants() {
        return List.of(
                Node.constant("STEP_BITS", STEP_BITS, "A period has 2 to this power steps."),
                Node.constant(
                        "MAX_EXPONENT",
                        MAX_EXPONENT,
                        "Bounds the exponents of the frequency, the step and the radian."));
    }

    /** The steps in a unit of x, where a period has 2^stepBits of them. */
    public Factor frequency(int stepBits) {
        if (context.isRunTime()) {
            return scaled("frequency", stepBits - STEP_BITS);
        }
        Dyadic value = Dyadic.powerOfTwo(stepBits).divide(spec.periodValue(), Spec.CONSTANT_BITS);
        return switch (stepBits) {
            case 0 -> Factor.constant("FREQUENCY", value, "1 over the period");
            case 1 -> Factor.constant("HALF_TURN_FREQUENCY", value, "1 over half the period");
            default -> Factor.constant("STEP_FREQUENCY", value, "1 over the step");
        };
    }

    /** The length of such a step. */
    public Factor step(int stepBits) {
        if (context.isRunTime()) {
            return scaled("step", STEP_BITS - stepBits);
        }
        Dyadic value = spec.periodValue().scale(-stepBits);
        return switch (stepBits) {
            case 0 -> Factor.constant("PERIOD_LENGTH", value, "the period");
            case 1 -> Factor.constant("HALF_LENGTH", value, "half the period");
            case 2 -> Factor.constant("QUARTER_LENGTH", value, "a quarter of the period");
            default -> Factor.constant("STEP_LENGTH", value, "a step");
        };
    }

    /** The period over 2 pi. */
    public Factor radian() {
        if (context.isRunTime()) {
            return scaled("radian", 0);
        }
        Dyadic turn = Constants.pi(Spec.CONSTANT_BITS).scale(1);
        return Factor.constant("RADIAN", spec.periodValue().divide(turn, Spec.CONSTANT_BITS), "the period over 2 pi");
    }

    private Factor scaled(String name, int power) {
        List<Node> parts = new ArrayList<>();
        for (String part : List.of("Hi", "Lo")) {
            Node given = SupportCall.inherited(name + part, Type.DOUBLE, List.of());
            parts.add((power == 0 ? given : given.with(Op.MULTIPLY, Directed.power(power))).named(name + part));
        }
        byLemma("scaling", List.of(), parts.get(0), parts.get(1));
        return new Factor(new Pair(parts.get(0), parts.get(1)), power - MAX_EXPONENT, power + MAX_EXPONENT);
    }
}
