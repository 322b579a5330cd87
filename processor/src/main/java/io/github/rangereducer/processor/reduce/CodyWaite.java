package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.Locale;
import java.util.Optional;

/**
 * The short reduction of a small x: x + tail = multiple * modulus + y.
 *
 * @param tail the low part of the argument, if it has two
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param multiple k, or k - 1/2 if the kernel is shifted by half the modulus
 * @param modulus the sum of the parts that the kernel holds of the modulus
 */
public record CodyWaite(Node x, Optional<Node> tail, Node shiftedK, Node k, Node multiple, Pair y, Dyadic modulus) {
    /** The ways to take the multiple of the modulus away. */
    public enum Style {
        PLAIN,
        /** To an odd multiple of half the modulus. */
        SHIFTED,
        /** With an exact product, so that the modulus's leading part can be of full length without FMA. */
        EXACT_PRODUCT
    }

    /**
     * What a kernel is made from.
     *
     * @param name what the modulus is called in the names of constants
     * @param stepBits the modulus is the period over 2 to this power
     * @param headBits the length of the modulus's leading part; without FMA, its plain product with k must not round
     */
    public record Plan(Precision type, String name, int stepBits, int headBits, Style style, boolean hasTail) {
        public Plan withHead(int bits) {
            return new Plan(type, name, stepBits, bits, style, hasTail);
        }

        public Plan withTail() {
            return new Plan(type, name, stepBits, headBits, style, true);
        }
    }

    public static CodyWaite of(Arithmetic arithmetic, Plan plan, Dyadic modulus) {
        Precision type = plan.type();
        String name = plan.name();
        boolean shifted = plan.style() == Style.SHIFTED;
        String noun = "the " + name.toLowerCase(Locale.ROOT).replace('_', ' ');
        Arithmetic math = arithmetic.in(
                (shifted ? "shifted" : "short") + " reduction " + (plan.hasTail() ? "of a pair " : "") + "by " + noun);
        Dyadic leading = modulus.round(plan.headBits());
        Node inverse = Node.constant(type, name + "_INVERSE", Dyadic.ONE.divide(modulus, 128), "1 over " + noun + ".");
        Node head = Node.constant(type, name + "_HEAD", leading, "The leading bits of " + noun + ".");
        Node rest = Node.constant(type, name + "_TAIL", modulus.subtract(leading), "The next bits of " + noun + ".");
        Node rounder = Arithmetic.rounder(type);
        Node x = Node.input(type, "x");
        Node half = Node.literal(type, 0.5);

        Node sum = shifted ? math.multiplyAdd(x, inverse, half).plus(rounder) : math.multiplyAdd(x, inverse, rounder);
        Node shiftedK = math.let("shiftedK", sum);
        Node k = math.let("k", shiftedK.minus(rounder).exactly(), "about how often " + noun + " fits");
        Node multiple = shifted ? math.let("multiple", k.minus(half).exactly()) : k;
        Pair y = takeAway(math, plan.style(), x, multiple, new Pair(head, rest));

        Optional<Node> tail = plan.hasTail() ? Optional.of(Node.input(type, "tail")) : Optional.empty();
        Node low = tail.map(part -> y.lo().isFixed() ? part : math.let("low", y.lo().plus(part)))
                .orElse(y.lo());
        return new CodyWaite(x, tail, shiftedK, k, multiple, new Pair(y.hi(), low), new Pair(head, rest).value());
    }

    private static Pair takeAway(Arithmetic math, Style style, Node x, Node multiple, Pair modulus) {
        String comment = "the leading part of what is left";
        Node negated = modulus.hi().negate();
        Node hi;
        Optional<Node> lost = Optional.empty();
        if (style == Style.SHIFTED) {
            hi = math.let("yh", math.multiplyAdd(multiple, negated, x), comment);
            Node restored = math.multiplyAdd(multiple, modulus.hi(), hi);
            lost = Optional.of(math.let("lost", x.minus(restored), "the low bits of a small input"));
        } else if (style == Style.EXACT_PRODUCT) {
            Pair product = math.exactProduct("ph", "pl", multiple, negated, "");
            hi = math.let("yh", x.plus(product.hi()).exactly(), comment);
            lost = Optional.of(product.lo());
        } else {
            hi = math.let("yh", math.exactMultiplyAdd(multiple, negated, x), comment);
        }
        if (modulus.lo().value() == 0) {
            return new Pair(hi, lost.orElse(Node.literal(x.type(), 0)));
        }
        Node rest = modulus.lo().negate();
        Node lo = lost.map(part -> math.multiplyAdd(multiple, rest, part)).orElseGet(() -> multiple.times(rest));
        return new Pair(hi, math.let("yl", lo, "its low part"));
    }
}
