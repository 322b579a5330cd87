package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.Locale;

/** The short reduction of a small x, in double: x = k * modulus + y. */
public record CodyWaiteKernel(Steps steps, Node x, Node shiftedK, Node k, Pair y) {
    /**
     * Builds the kernel.
     *
     * @param name what the modulus is called in the names of constants
     * @param headBits the length of the modulus's leading part; without FMA, its product with k must fit in a double
     */
    public static CodyWaiteKernel of(String name, Dyadic modulus, int headBits, boolean fma) {
        Precision type = Precision.DOUBLE;
        String noun = name.toLowerCase(Locale.ROOT);
        Dyadic leading = modulus.round(headBits);
        Node inverse =
                Node.constant(type, name + "_INVERSE", Dyadic.ONE.divide(modulus, 128), "1 / " + noun + ", rounded.");
        Node head = Node.constant(type, name + "_HEAD", leading, "The leading bits of the " + noun + ".");
        Node tail = Node.constant(type, name + "_TAIL", modulus.subtract(leading), "The rest of it, rounded.");

        Steps steps = new Steps(fma);
        Node x = Node.input(type, "x");
        Node shiftedK = steps.let("shiftedK", steps.multiplyAdd(x, inverse, Steps.rounder(type)));
        Node k = steps.let(
                "k", shiftedK.minus(Steps.rounder(type)).exactly(), "k = an integer near x / " + noun + ", exact");
        Node difference = fma
                ? Node.of(Op.FMA, k, head.negate(), x)
                : x.minus(k.times(head).exactly());
        Node hi = steps.let("yh", difference.exactly(), "yh = x - k * head, exact");
        Node lo = steps.let("yl", k.times(tail.negate()), "yh + yl = x - k * " + noun);
        return new CodyWaiteKernel(steps, x, shiftedK, k, new Pair(hi, lo));
    }

    /**
     * The step {@code slack = perX * |x| + floor}, which a trigonometric kernel's test takes.
     *
     * @param anyX the same for a loop that cannot branch: NaN if x is not below the limit
     */
    public record SlackSteps(Node smallX, Node anyX) {}

    /** The limit is a power of two. */
    public SlackSteps addSlack(double perX, double floor, double limit) {
        Node factor = Node.constant(
                x.type(), "SLACK_PER_X", Dyadic.of(perX), "The short reduction's slack grows by this times |x|.");
        Node least = Node.constant(x.type(), "SLACK_FLOOR", Dyadic.of(floor), "Its slack at zero.");
        Node slack = steps.let("slack", steps.multiplyAdd(x.abs(), factor, least), "allows for this reduction's error");
        Node scaled = x.times(Node.literal(x.type(), Dyadic.of(2 / limit)))
                .times(Node.literal(x.type(), Dyadic.powerOfTwo(x.type().emax())));
        Node overflow = steps.let("infiniteIfLarge", scaled);
        return new SlackSteps(
                slack,
                steps.let("slackOrNaN", steps.multiplyAdd(overflow, Node.literal(x.type(), Dyadic.ZERO), slack)));
    }
}
