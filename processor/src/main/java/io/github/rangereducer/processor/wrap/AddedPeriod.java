package io.github.rangereducer.processor.wrap;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.table.Ends;

/**
 * Adds the period to a negative remainder, in double.
 *
 * @param borrow 1 to add the period, and 0 to leave y as it is
 * @param result the sum in the format, and below the rounded period
 */
public record AddedPeriod(Pair y, Node borrow, Pair sum, Node result) {
    public static AddedPeriod of(Arithmetic arithmetic, Precision format, Dyadic length, Ends ends) {
        Arithmetic math = arithmetic.in("wrap");
        Precision type = Precision.DOUBLE;
        Pair period = Pair.constant(type, "PERIOD", length, "the period");
        Node greatest =
                Node.constant(type, "BELOW_PERIOD", ends.belowPeriod(), "The greatest value below the rounded period.");

        Pair y = Pair.input(type, "y");
        Node borrow =
                math.let("borrow", Node.of(Op.SIGN_BIT, y.hi().plus(y.lo())), "1 if the remainder is negative, else 0");
        Node added = math.let("added", borrow.times(period.hi()).exactly());
        Pair leading = math.fast2Sum("sh", "se", added, y.hi(), "the remainder, plus the period if need be");
        Node low = math.let("sl", leading.lo().plus(math.multiplyAdd(borrow, period.lo(), y.lo())), "its low part");
        Node sum = math.let("sum", leading.hi().plus(low));
        Node inside = math.let("inside", Node.of(Op.CAP, sum, greatest), "rounding must not reach the period");
        return new AddedPeriod(y, borrow, new Pair(leading.hi(), low), inside.to(format));
    }
}
