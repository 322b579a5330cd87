package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.number.Precision;

/** The shapes of bound on a wave's error that a rounding test can use. The proof chooses their constants. */
public enum Margin {
    /** z * (bySine * |S| + bySquare) + slack, where z is the residual's square. */
    GRADED,
    /** z * bySquare + slack. */
    UNIFORM;

    Node of(Arithmetic math, String prefix, Node square, Wave wave, Node slack) {
        Precision type = square.precision();
        Node factor =
                Node.parameter(type, prefix + "_ERROR_Z", "The error bound includes this times the residual's square.");
        if (this == GRADED) {
            Node bySine = Node.parameter(
                    type,
                    prefix + "_ERROR_S",
                    "The error bound includes this times the residual's square and the tabled sine.");
            factor = math.unfused().multiplyAdd(wave.sine().get(0).abs(), bySine, factor);
        }
        return math.let("margin", math.multiplyAdd(square, factor, slack), "bounds the error");
    }
}
