package io.github.rangereducer.processor.emit;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The interface that a class is generated for, and the names around it.
 *
 * @param contract if there is none, the methods are static
 * @param defaultMethods the signatures of its methods that have a body, such as {@code mod(double[],double[])}
 * @param methodNames of all its methods
 * @param inheritedNames of the member types and constants that the class inherits
 */
public record Setting(
        Optional<JavaName> contract,
        JavaName implementation,
        boolean isPublic,
        Set<String> defaultMethods,
        Set<String> methodNames,
        Set<String> inheritedNames,
        List<String> suppressedWarnings,
        Optional<Standalone> standalone) {

    /** For a public class of static methods. */
    public static Setting withoutInterface(JavaName name, Standalone standalone) {
        return new Setting(
                Optional.empty(), name, true, Set.of(), Set.of(), Set.of(), List.of(), Optional.of(standalone));
    }
}
