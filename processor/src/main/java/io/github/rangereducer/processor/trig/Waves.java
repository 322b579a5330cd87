package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;

/** The series in a residual y, which the waves at any number of points share. */
public interface Waves {
    Pair residual();

    /** y * y, rounded. */
    Node square();

    /** Writes the steps for one more point, with a suffix on their names. */
    Wave at(String suffix);
}
