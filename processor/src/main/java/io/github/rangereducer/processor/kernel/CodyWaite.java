package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Locale;

/**
 * The short reduction of a small x: x = multiple * modulus + y.
 *
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param multiple k, or k - 1/2 if the kernel is shifted by half the modulus
 * @param modulus the sum of the parts that the kernel holds of the modulus
 */
public record CodyWaite(Node x, Node shiftedK, Node k, Node multiple, Pair y, Dyadic modulus) {
    /**
     * Writes the kernel.
     *
     * @param name what the modulus is called in the names of constants
     * @param headBits the length of the modulus's leading part; without FMA, its product with k must not round
     */
    public static CodyWaite of(
            Arithmetic arithmetic, Precision type, String name, Dyadic modulus, int headBits, boolean shifted) {
        String noun = "the " + name.toLowerCase(Locale.ROOT).replace('_', ' ');
        Arithmetic math = arithmetic.in((shifted ? "shifted" : "short") + " reduction by " + noun);
        Dyadic leading = modulus.round(headBits);
        Node inverse = Node.constant(type, name + "_INVERSE", Dyadic.ONE.divide(modulus, 128), "1 over " + noun + ".");
        Node head = Node.constant(type, name + "_HEAD", leading, "The leading bits of " + noun + ".");
        Node tail = Node.constant(type, name + "_TAIL", modulus.subtract(leading), "The next bits of " + noun + ".");
        Node rounder = Arithmetic.rounder(type);

        Node x = Node.input(type, "x");
        Node half = Node.literal(type, 0.5);
        Node sum = shifted ? math.multiplyAdd(x, inverse, half).plus(rounder) : math.multiplyAdd(x, inverse, rounder);
        Node shiftedK = math.let("shiftedK", sum);
        Node k = math.let("k", shiftedK.minus(rounder).exactly(), "about how often " + noun + " fits");
        String comment = "the leading part of what is left";
        Dyadic held = new Pair(head, tail).value();
        if (!shifted) {
            Node hi = math.let("yh", math.exactMultiplyAdd(k, head.negate(), x), comment);
            Node lo =
                    tail.value() == 0 ? Node.literal(type, 0) : math.let("yl", k.times(tail.negate()), "its low part");
            return new CodyWaite(x, shiftedK, k, k, new Pair(hi, lo), held);
        }
        Node multiple = math.let("multiple", k.minus(half).exactly());
        Node hi = math.let("yh", math.multiplyAdd(multiple, head.negate(), x), comment);
        Node lost = math.let("lost", x.minus(math.multiplyAdd(multiple, head, hi)), "the low bits of a small input");
        Node lo = tail.value() == 0 ? lost : math.let("yl", math.multiplyAdd(multiple, tail.negate(), lost));
        return new CodyWaite(x, shiftedK, k, multiple, new Pair(hi, lo), held);
    }

    public boolean isShifted() {
        return !multiple.equals(k);
    }

    public Kernel kernel() {
        return new Kernel(List.of(x), Graph.concat(List.of(shiftedK), y.nodes()));
    }
}
