package io.github.rangereducer.processor.reduce;

import static io.github.rangereducer.processor.reduce.contract.Parts.DIGIT_BITS;
import static io.github.rangereducer.processor.reduce.contract.TickReduction.TICK_BITS;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/**
 * The reduction of a long with no table, as a phase accumulator would do it. The period is 2^54 <i>ticks</i>. Each digit
 * of the long is worth some whole ticks, which add up in a long that may wrap round, and a fraction of a tick.
 *
 * @param phase the whole ticks, modulo 2^64
 * @param steps the nearest count of steps to that; only its low bits are meant
 * @param ticks the whole ticks that those steps leave, as a double
 * @param y the residual in the units of x
 */
public record LongTicks(Node x, List<Digit> digits, Node phase, Node steps, Node ticks, Pair y) {

    /** The fractions of three digits add up to less than this share of the period. */
    public static final double MAX_LOW = 0x1p-32;

    private static final int DIGITS = 3;
    private static final Precision TYPE = Precision.DOUBLE;

    /**
     * A field of the long's bits.
     *
     * @param value the field as a double
     * @param wholeTicks a constant: what one unit of the digit is worth, but for whole periods and a fraction
     */
    public record Digit(Node field, Node value, Node wholeTicks) {}

    /** The frequency is 1/period. */
    public static LongTicks of(Arithmetic arithmetic, Spec spec, Dyadic frequency) {
        Arithmetic math = arithmetic.in("ticks of a long");
        Node x = Node.input(Type.LONG, "x");
        List<Digit> digits = new ArrayList<>();
        List<Node> fractions = new ArrayList<>();
        for (int j = 0; j < DIGITS; j++) {
            Dyadic turns = frequency.scale(j * DIGIT_BITS);
            Dyadic worth = turns.subtract(turns.roundToMultiple(0)).scale(TICK_BITS);
            Dyadic whole = worth.roundToMultiple(0);
            String unit = j == 0 ? "1" : "2^" + j * DIGIT_BITS;
            String comment =
                    "The whole ticks in " + unit + ", but for whole periods. A period is 2^" + TICK_BITS + " ticks.";
            Node shifted = x.shift(Op.SHIFT_RIGHT, j * DIGIT_BITS);
            Node field =
                    math.let("digit" + j, j == DIGITS - 1 ? shifted : shifted.with(Op.BIT_AND, (1 << DIGIT_BITS) - 1));
            digits.add(new Digit(
                    field,
                    Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, field).named("value" + j),
                    Node.constant(Type.LONG, "TICKS_" + j, whole.toDouble(), comment)));
            fractions.add(Node.constant(
                    TYPE, "TICK_FRACTION_" + j, worth.subtract(whole), "What TICKS_" + j + " leaves, in ticks."));
        }

        Node whole = digits.get(0).field().times(digits.get(0).wholeTicks());
        Node fraction = digits.get(0).value().times(fractions.get(0));
        for (int j = 1; j < DIGITS; j++) {
            whole = whole.plus(digits.get(j).field().times(digits.get(j).wholeTicks()));
            fraction = math.multiplyAdd(digits.get(j).value(), fractions.get(j), fraction);
        }
        Node phase = math.let("phase", whole, "the whole ticks; an overflow drops only whole periods");
        int stepBits = TICK_BITS - spec.n() - 1;
        Node steps = math.let(
                "steps", phase.with(Op.ADD, Math.scalb(1.0, stepBits - 1)).shift(Op.SHIFT_RIGHT, stepBits), "rounded");
        Node rest = math.let("rest", phase.minus(steps.shift(Op.SHIFT_LEFT, stepBits)), "the ticks that they leave");
        Node ticks = Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, rest).named("ticks");
        Node lacking = math.let("fractions", fraction, "the ticks that the phase lacks");
        Dyadic tick = spec.step().scale(-stepBits);
        Pair y = math.scale(
                new Pair(ticks, lacking),
                Pair.constant(TYPE, "TICK", tick, "a tick"),
                "the residual in the units of x");
        return new LongTicks(x, digits, phase, steps, ticks, y);
    }
}
