package io.github.rangereducer.processor.emit;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The interface that a class is generated for, and the names around it.
 *
 * @param defaultMethods the signatures of its methods that have a body, such as {@code mod(double[],double[])}
 * @param methodNames of all its methods
 * @param inheritedNames of the member types and constants that the class inherits
 * @param isInPackage whether the package has a type of some simple name
 */
public record Setting(
        JavaName contract,
        JavaName implementation,
        boolean isPublic,
        Set<String> defaultMethods,
        Set<String> methodNames,
        Set<String> inheritedNames,
        Predicate<String> isInPackage,
        List<String> suppressedWarnings) {}
