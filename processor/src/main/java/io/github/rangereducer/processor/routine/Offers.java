package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives a method its description. */
final class Offers {
    private static final Map<String, String> RESULTS = Map.ofEntries(
            Map.entry("remainder", "x modulo the period, in [-period/2, period/2]"),
            Map.entry("mod", "x modulo the period, in [0, period)"),
            Map.entry("centeredMod", "x modulo the period, in [-period/2, period/2)"),
            Map.entry("fraction", "the fractional part of x / period, in [0, 1)"),
            Map.entry("quotient", "the floor of x / period"),
            Map.entry("sin", "the sine of 2 pi x / period"),
            Map.entry("cos", "the cosine of 2 pi x / period"),
            Map.entry("tan", "the tangent of 2 pi x / period"),
            Map.entry("sinCos", "the sine and the cosine of 2 pi x / period"),
            Map.entry("reduce", "the whole steps in x, and the residual in the units of x"),
            Map.entry("reduceInSteps", "the whole steps in x, and the residual as a fraction of a step"));

    private Offers() {}

    static Offered of(String name, List<Node> parameters, Node value, List<String> outputs, ArrayPlan arrays) {
        return new Offered(name, Objects.requireNonNull(RESULTS.get(name)), parameters, value, outputs, arrays);
    }
}
