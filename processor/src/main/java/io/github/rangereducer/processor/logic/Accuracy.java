package io.github.rangereducer.processor.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a result ensures.
 *
 * @param isUnique whether it is the only result that its method may give, as the nearest value is
 * @param kernels those that may give it, in the order in which they are tried, and as often. Two results that are
 *     not unique have the same bits only if these agree.
 * @param figures the bounds that it keeps, by the names of the certificate's accessors
 */
public record Accuracy(boolean isUnique, List<Object> kernels, Map<String, Number> figures) {
    /** The one right result, which every sound path gives. */
    public static final Accuracy EXACT = new Accuracy(true, List.of(), Map.of());

    public Accuracy {
        kernels = List.copyOf(kernels);
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
    }

    /** The nearest value, where a kernel gives one. */
    public static Accuracy nearest(Object kernel) {
        return new Accuracy(true, List.of(kernel), Map.of());
    }

    /** A value within some bounds, which another kernel might not give. */
    public static Accuracy bounded(Object kernel) {
        return new Accuracy(false, List.of(kernel), Map.of());
    }

    public Accuracy with(String figure, Number bound) {
        return or(new Accuracy(true, List.of(), Map.of(figure, bound)));
    }

    /** What holds of a result that is either this one or the other. */
    public Accuracy or(Accuracy other) {
        Map<String, Number> worst = new LinkedHashMap<>(figures);
        other.figures.forEach(
                (name, bound) -> worst.merge(name, bound, (a, b) -> a.doubleValue() >= b.doubleValue() ? a : b));
        List<Object> all = new ArrayList<>(kernels);
        all.addAll(other.kernels);
        return new Accuracy(isUnique && other.isUnique, all, worst);
    }

    /** What holds of two functions that are computed side by side. One list of kernels must then stand for both. */
    public Accuracy beside(Accuracy other) {
        requireAllBitsOf(other);
        Accuracy either = or(other);
        return either.isUnique ? either : new Accuracy(false, kernels, either.figures);
    }

    /** Throws unless a result with this accuracy, where there is one, has the bits of one with the other. */
    void requireBitsOf(Accuracy whole) {
        boolean comesFirst = kernels.size() <= whole.kernels.size()
                && whole.kernels.subList(0, kernels.size()).equals(kernels);
        Contract.require((isUnique && whole.isUnique) || comesFirst, "an array may not have its scalar method's bits");
    }

    /** The same, for a result that stands for every argument. */
    public void requireAllBitsOf(Accuracy whole) {
        boolean isAlike = (isUnique && whole.isUnique) || kernels.equals(whole.kernels);
        Contract.require(isAlike, "an array may not have its scalar method's bits");
    }
}
