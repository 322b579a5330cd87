package io.github.rangereducer.processor.reduce;

import static io.github.rangereducer.processor.reduce.contract.Parts.DIGIT_BITS;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The reduction of a long with no table. One unit of each of its digits is worth some steps, but for whole periods. That
 * worth is cut in three, so that the sums of the first two parts are exact.
 *
 * @param digits inputs, the lowest first
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param y the residual in steps
 */
public record LongPhase(List<Node> digits, Node shiftedK, Node k, Pair y) {
    private static final int DIGITS = 3;

    /** The first two parts are multiples of the period over 2 to these powers, so their products add up exactly. */
    private static final List<Integer> GRID_BITS = List.of(31, 61);

    private static final Precision TYPE = Precision.DOUBLE;

    /** The frequency is 1/period. */
    public static LongPhase of(Arithmetic arithmetic, Dyadic frequency, Residue.Steps steps) {
        Arithmetic math = arithmetic.in((steps.isShifted() ? "shifted " : "") + "phase of a long");
        List<Node> digits = new ArrayList<>();
        List<Dyadic> worths = new ArrayList<>();
        for (int j = 0; j < DIGITS; j++) {
            digits.add(Node.input(TYPE, "digit" + j));
            Dyadic turns = frequency.scale(j * DIGIT_BITS);
            worths.add(turns.subtract(turns.roundToMultiple(0)).scale(steps.stepBits()));
        }
        String unit = steps.stepBits() == 0 ? "TURNS" : "HALF_TURNS";
        List<Node> sums = new ArrayList<>();
        for (String part : List.of("high", "middle", "low")) {
            boolean isExact = sums.size() < 2;
            Node sum = null;
            for (int j = 0; j < DIGITS; j++) {
                Dyadic rest = worths.get(j);
                Dyadic cut = isExact ? rest.roundToMultiple(steps.stepBits() - GRID_BITS.get(sums.size())) : rest;
                worths.set(j, rest.subtract(cut));
                String comment = "The " + part + " bits of the "
                        + unit.toLowerCase(Locale.ROOT).replace('_', ' ') + " in 2^" + j * DIGIT_BITS
                        + ", but for whole periods.";
                Node worth = Node.constant(TYPE, unit + "_" + part.toUpperCase(Locale.ROOT) + "_" + j, cut, comment);
                Node digit = digits.get(j);
                if (sum == null) {
                    sum = isExact ? digit.times(worth).exactly() : digit.times(worth);
                } else {
                    sum = isExact ? math.exactMultiplyAdd(digit, worth, sum) : math.multiplyAdd(digit, worth, sum);
                }
            }
            sums.add(math.let(part, Objects.requireNonNull(sum)));
        }

        WholeSteps whole = WholeSteps.of(math, sums.get(0).plus(sums.get(1)), steps.isShifted());
        Node rest = math.let("rest", sums.get(0).minus(whole.multiple()).exactly());
        Pair leading = math.fast2Sum("uh", "ue", rest, sums.get(1), "the residual in steps");
        Pair y = new Pair(leading.hi(), math.let("ul", leading.lo().plus(sums.get(2)), "its low part"));

        return new LongPhase(digits, whole.shiftedK(), whole.k(), y);
    }
}
