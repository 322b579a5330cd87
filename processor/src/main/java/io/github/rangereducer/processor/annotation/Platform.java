package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.emit.Setting;
import io.github.rangereducer.processor.emit.Standalone;
import java.util.Arrays;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** The Java that a build compiles for. */
final class Platform {
    private Platform() {}

    /** It is the class library that counts: ordinary classes compile at an older -source. */
    static boolean canLoadRuntime(ProcessingEnvironment environment) {
        return environment.getElementUtils().getTypeElement(Record.class.getName()) != null;
    }

    static boolean hasVectorApi(ProcessingEnvironment environment) {
        return environment.getElementUtils().getTypeElement(Setting.VECTOR_MODULE + ".DoubleVector") != null;
    }

    /** The source level, or 8 where the class library lacks what Java 9 added, as Android's long did. */
    static int release(ProcessingEnvironment environment) {
        int source = Integer.parseInt(environment.getSourceVersion().name().replace("RELEASE_", ""));
        boolean hasJava9 = has(environment, Math.class, "fma")
                && has(environment, Math.class, "multiplyHigh")
                && has(environment, Arrays.class, "mismatch");
        return hasJava9 ? source : Math.min(source, Standalone.OLDEST_RELEASE);
    }

    private static boolean has(ProcessingEnvironment environment, Class<?> owner, String method) {
        TypeElement type = environment.getElementUtils().getTypeElement(owner.getName());
        return type.getEnclosedElements().stream()
                .anyMatch(member -> member.getSimpleName().contentEquals(method));
    }
}
