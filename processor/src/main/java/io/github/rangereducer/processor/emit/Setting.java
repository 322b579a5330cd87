package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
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
 * @param vectorApi whether it also gets loops on the Vector API
 */
public record Setting(
        Optional<ClassName> contract,
        ClassName implementation,
        boolean isPublic,
        Set<String> defaultMethods,
        Set<String> methodNames,
        Set<String> inheritedNames,
        List<String> suppressedWarnings,
        Optional<Standalone> standalone,
        boolean vectorApi) {
    /** The module that a class with {@link #vectorApi} is compiled with. */
    public static final String VECTOR_MODULE = "jdk.incubator.vector";

    /** For one of the library's own classes. The kernels of a run-time period have its class as their parent. */
    public static Setting inLibrary(ClassName name, Optional<ClassName> parent) {
        List<String> warnings = parent.isPresent() ? List.of("serial") : List.of();
        return new Setting(parent, name, false, Set.of(), Set.of(), Set.of(), warnings, Optional.empty(), true);
    }

    /** The Java release that the class is compiled for, or one that it cannot tell from that. */
    int release() {
        return standalone.map(Standalone::release).orElse(Standalone.STRICT_RELEASE);
    }

    /** For a public class of static methods. */
    public static Setting withoutInterface(ClassName name, Standalone standalone, boolean vectorApi) {
        return new Setting(
                Optional.empty(),
                name,
                true,
                Set.of(),
                Set.of(),
                Set.of(),
                List.of(),
                Optional.of(standalone),
                vectorApi);
    }
}
