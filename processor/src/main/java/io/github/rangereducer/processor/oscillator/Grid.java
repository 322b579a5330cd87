package io.github.rangereducer.processor.oscillator;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;

/**
 * The multiples of 2^exponent, for the heads of sines and cosines. They are so short that a product of two is exact,
 * and so is a sum of two such products.
 *
 * @param rounder a double whose ulp is 2^exponent
 */
public record Grid(int exponent, Node rounder) {
    /** The grid for products in this type. */
    static Grid of(Precision type) {
        int exponent = -(type.p() - 1) / 2;
        return new Grid(
                exponent,
                Node.constant(
                        Precision.DOUBLE,
                        "GRID_" + -exponent,
                        Dyadic.of(3).scale(Precision.DOUBLE.p() - 2 + exponent),
                        "Adding this rounds to a multiple of 2^" + exponent + "."));
    }

    /** The nearest multiple to a double. */
    Node nearest(Node value) {
        return value.plus(rounder).minus(rounder).exactly();
    }

    /** A sum of two doubles as a head and a tail. */
    Pair split(Arithmetic math, String name, Node whole, Pair parts) {
        Node head = math.let(name + "Head", nearest(whole));
        return new Pair(head, math.let(name + "Tail", parts.hi().minus(head).plus(parts.lo())));
    }
}
