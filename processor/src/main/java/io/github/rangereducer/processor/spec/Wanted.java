package io.github.rangereducer.processor.spec;

import java.util.Collection;
import java.util.Collections;
import java.util.Set;

/**
 * The methods that a class is to have. Only what they need is proved.
 *
 * @param methods by name
 * @param wide those of them that also take pairs, and arrays of longs, and are quick for every long
 * @param isStandalone whether the class holds its own copy of any accurate path that it calls
 */
public record Wanted(Set<String> methods, Set<String> wide, boolean isStandalone) {
    public static final Wanted NOTHING = new Wanted(Set.of(), Set.of(), false);

    public Wanted {
        methods = Set.copyOf(methods);
        wide = Set.copyOf(wide);
    }

    public boolean has(String method) {
        return methods.contains(method);
    }

    public boolean hasAny(Collection<String> some) {
        return !Collections.disjoint(methods, some);
    }

    public boolean isWide(String method) {
        return wide.contains(method);
    }
}
