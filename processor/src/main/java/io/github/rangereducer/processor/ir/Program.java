package io.github.rangereducer.processor.ir;

import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All the methods that a class can have. The printer takes those that it is asked for, with what they reach.
 *
 * @param isRunTime whether the period is known only at run time. Each variant is then a subclass of the library's class
 *     for a period, and the spec's own period is not used.
 * @param variants one, or the one with FMA and then Dekker's; they offer the same methods, in the same order, and one that both hold is printed once
 * @param constants named constants that the class's package may read, whether or not a method does
 */
public record Program(
        Spec spec, boolean isRunTime, List<Variant> variants, List<Node> constants, Certificate certificate) {
    /**
     * The methods with FMA, or those without.
     *
     * @param products Dekker's product, for each type that needs it
     * @param loopEnds kernels' statements after which a plain loop must end, or C2 would pair the wrong uses of a value
     * @param subclasses what support code calls back; one is printed if a method needs it
     */
    public record Variant(
            boolean fma,
            List<Offered> offered,
            Map<Type, Routine> products,
            Set<Node> loopEnds,
            Proofs proofs,
            List<Subclass> subclasses) {}
}
