package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/** The arguments that the kernels take: multiples of 2^least, below 2^end in size. Nothing that matters then underflows. */
record Span(int least, int end) {
    private static final int OF_DOUBLE = 256;

    static Span of(Precision format) {
        return format.equals(Precision.DOUBLE)
                ? new Span(-OF_DOUBLE, OF_DOUBLE)
                : new Span(format.etiny(), format.emax());
    }

    /** So small that adding it to a double of at least 2^least changes nothing. */
    double speck() {
        return Directed.power(least - Precision.DOUBLE.p() - 2);
    }

    /** The tests that a finite value of the format is such a multiple. Scaling it down loses bits unless it is. */
    List<Node> isMultiple(Node value) {
        int power = least - value.precision().etiny();
        if (power == 0) {
            return List.of();
        }
        Node kept = value.with(Op.MULTIPLY, Directed.power(-power))
                .with(Op.MULTIPLY, Directed.power(power))
                .named("kept", "loses the bits below 2^" + least + ", which could underflow later");
        return List.of(kept.is(Op.EQUAL, value));
    }
}
