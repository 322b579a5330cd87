package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Set;

/**
 * The interface that a class is generated for.
 *
 * @param defaultMethods the signatures of its methods that have a body, such as {@code mod(double[],double[])}
 * @param takenNames simple names that mean something else where the class is
 */
public record Target(
        ClassName contract,
        ClassName implementation,
        boolean isPublic,
        Set<String> defaultMethods,
        Set<String> takenNames,
        List<String> suppressedWarnings) {}
