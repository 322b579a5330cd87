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
 * The short reduction of a small x: x = k * modulus + y.
 *
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param modulus the sum of the parts that the kernel holds of the modulus
 */
public record CodyWaite(Node x, Node shiftedK, Node k, Pair y, Dyadic modulus) {
    /**
     * Writes the kernel.
     *
     * @param name what the modulus is called in the names of constants
     * @param headBits the length of the modulus's leading part; without FMA, its product with k must not round
     */
    public static CodyWaite of(Arithmetic arithmetic, Precision type, String name, Dyadic modulus, int headBits) {
        String noun = "the " + name.toLowerCase(Locale.ROOT).replace('_', ' ');
        Arithmetic math = arithmetic.in("short reduction by " + noun);
        Dyadic leading = modulus.round(headBits);
        Node inverse = Node.constant(type, name + "_INVERSE", Dyadic.ONE.divide(modulus, 128), "1 over " + noun + ".");
        Node head = Node.constant(type, name + "_HEAD", leading, "The leading bits of " + noun + ".");
        Node tail = Node.constant(type, name + "_TAIL", modulus.subtract(leading), "The next bits of " + noun + ".");
        Node rounder = Arithmetic.rounder(type);

        Node x = Node.input(type, "x");
        Node shiftedK = math.let("shiftedK", math.multiplyAdd(x, inverse, rounder));
        Node k = math.let("k", shiftedK.minus(rounder).exactly(), "about how often " + noun + " fits");
        Node hi = math.let("yh", math.exactMultiplyAdd(k, head.negate(), x), "the leading part of what is left");
        Node lo = math.let("yl", k.times(tail.negate()), "its low part");
        return new CodyWaite(x, shiftedK, k, new Pair(hi, lo), new Pair(head, tail).value());
    }

    public Kernel kernel() {
        return new Kernel(List.of(x), Graph.concat(List.of(shiftedK), y.nodes()));
    }
}
