package io.github.rangereducer.processor.annotation;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** Finds javac's syntax trees. Other compilers have none. */
final class SourceTrees {
    private static final int MAX_WRAPPERS = 4;

    private SourceTrees() {}

    static Optional<Trees> of(ProcessingEnvironment environment) {
        return of(environment, MAX_WRAPPERS);
    }

    private static Optional<Trees> of(ProcessingEnvironment environment, int wrappers) {
        try {
            return Optional.of(Trees.instance(environment));
        } catch (IllegalArgumentException notJavacs) {
            return wrappers == 0 ? Optional.empty() : wrappedBy(environment).flatMap(inner -> of(inner, wrappers - 1));
        }
    }

    /** Gradle hands out a wrapper that holds javac's environment in a field, and IntelliJ a proxy whose handler does. */
    private static Optional<ProcessingEnvironment> wrappedBy(ProcessingEnvironment wrapper) {
        Object holder = Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
        try {
            for (Field field : holder.getClass().getDeclaredFields()) {
                if (field.trySetAccessible() && field.get(holder) instanceof ProcessingEnvironment inner) {
                    return Optional.of(inner);
                }
            }
            return Optional.empty();
        } catch (IllegalAccessException | SecurityException closed) {
            return Optional.empty();
        }
    }
}
