package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;

/**
 * Adds the period to a negative remainder, in double.
 *
 * @param borrow 1 to add the period, and 0 to leave y as it is
 */
public record WrapKernel(Steps steps, Node borrow, Pair y, Pair sum) {
    public static WrapKernel of(Spec spec, boolean fma) {
        Precision type = Precision.DOUBLE;
        Steps steps = new Steps(fma);
        Node borrow = Node.input(type, "borrow");
        Pair y = new Pair(Node.input(type, "yh"), Node.input(type, "yl"));
        Pair period = Steps.split(type, "PERIOD", spec.periodValue(), "The period");
        Node added = steps.let("added", borrow.times(period.hi()).exactly());
        Pair sum = steps.fast2Sum("sh", "se", added, y.hi(), "sh + se = added + yh, exact");
        Node low = sum.lo().plus(steps.multiplyAdd(borrow, period.lo(), y.lo()));
        return new WrapKernel(
                steps, borrow, y, new Pair(sum.hi(), steps.let("sl", low, "sh + sl = y + borrow * period")));
    }
}
