package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.List;

/**
 * The limbs for inputs with exponents from {@code firstExponent} to {@code lastExponent}.
 *
 * @param shift the kernel works on x_r = x * 2^-shift
 * @param tail bounds what the limbs leave out
 */
public record Row(int firstExponent, int lastExponent, int shift, List<Dyadic> limbs, double tail) {
    public Row {
        limbs = List.copyOf(limbs);
    }

    /** Bounds the error in x/step that the tail causes. */
    public double truncationError() {
        return Dyadic.of(tail).scale(lastExponent + 1 - shift).absUp();
    }
}
