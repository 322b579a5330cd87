package io.github.rangereducer.processor.emit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name of a class or an interface, which may be nested. */
public record JavaName(String packageName, List<String> simpleNames) {
    public JavaName {
        simpleNames = List.copyOf(simpleNames);
    }

    public static JavaName topLevel(String packageName, String simpleName) {
        return new JavaName(packageName, List.of(simpleName));
    }

    public String simpleName() {
        return simpleNames.get(simpleNames.size() - 1);
    }

    public String canonicalName() {
        return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", simpleNames);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JavaName that && canonicalName().equals(that.canonicalName());
    }

    @Override
    public int hashCode() {
        return canonicalName().hashCode();
    }

    @Override
    public String toString() {
        return canonicalName();
    }
}
