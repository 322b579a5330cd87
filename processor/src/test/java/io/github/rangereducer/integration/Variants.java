package io.github.rangereducer.integration;

import io.github.rangereducer.testing.Source;
import java.util.List;

/** Interfaces that between them reach every part of the generator. */
final class Variants {
    static final List<Source> SOURCES = List.of(Demo.file("demo.Variants", """
            /** The main variants. */
            public interface Variants {
                /** Both kinds of product, and two stages. */
                @RangeReducer(fmaFallback = true)
                interface Radians extends DoubleReducer, DoubleTrig {}

                /** A rational period, and one stage. */
                @RangeReducer(period = "44100/440", rounding = FAITHFUL)
                interface Tone extends DoubleTrig {}

                /** Float arithmetic. */
                @RangeReducer(format = BINARY32)
                interface Floats extends FloatTrig {}

                /** The guarded kernel, and a period in capitals. */
                @RangeReducer(period = "2*PI", n = 1, m = 16, limbBits = 53)
                interface Guarded {}

                /** Three limbs, and a transcendental function. */
                @RangeReducer(period = "LN(2)", limbs = 3, budget = FAST_PATH)
                interface Ln2 {}
            }"""));

    private Variants() {}
}
