package io.github.rangereducer.processor.design;

import static io.github.rangereducer.processor.spec.Attribute.BUDGET;
import static io.github.rangereducer.processor.spec.Attribute.LAYOUT;
import static io.github.rangereducer.processor.spec.Attribute.LIMBS;
import static io.github.rangereducer.processor.spec.Attribute.LIMB_BITS;
import static io.github.rangereducer.processor.spec.Attribute.M;
import static io.github.rangereducer.processor.spec.Attribute.N;
import static io.github.rangereducer.processor.spec.Attribute.ROUNDING;

import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Rounding;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Changes to a refused request, each of which has been certified. */
final class Suggestions {
    private static final int MOST = 3;

    /** No limb is long enough for a larger m. */
    private static final int LARGEST_M = 32;

    private final Request request;
    private final Search search;

    Suggestions(Request request, Search search) {
        this.request = request;
        this.search = search;
    }

    /** Changes that start from the given repairs, and go further only if none of those is enough. */
    List<Map<Attribute, Object>> from(List<Map<Attribute, Object>> repairs) {
        List<Map<Attribute, Object>> found =
                repairs.stream().distinct().filter(this::compiles).toList();
        return found.isEmpty() ? beyond(repairs.get(0)) : found;
    }

    /** Single changes on top of a base if any work, and else more and more of them together. */
    List<Map<Attribute, Object>> beyond(Map<Attribute, Object> base) {
        List<Map<Attribute, Object>> found = new ArrayList<>();
        withSmallerM(base).ifPresent(found::add);
        List<Map<Attribute, Object>> changes = changes(request.with(base));
        for (Map<Attribute, Object> change : changes) {
            if (found.size() < MOST && compiles(merge(base, change))) {
                found.add(merge(base, change));
            }
        }
        Map<Attribute, Object> together = base;
        for (int i = 0; i < changes.size() && found.isEmpty(); i++) {
            Map<Attribute, Object> next = merge(together, changes.get(i));
            (compiles(next) ? Optional.of(next) : withSmallerM(next)).ifPresent(found::add);
            together = next;
        }
        return found;
    }

    private Optional<Map<Attribute, Object>> withSmallerM(Map<Attribute, Object> base) {
        int m = request.with(base).get(M, Integer.class).orElse(0);
        return Search.halvings(Math.min(m / 2, LARGEST_M)).stream()
                .map(smaller -> merge(base, Map.of(M, smaller)))
                .filter(this::compiles)
                .findFirst();
    }

    /** Those that cost no accuracy come first, except that three limbs are meant for FAST_PATH. */
    private List<Map<Attribute, Object>> changes(Request current) {
        List<Map<Attribute, Object>> changes = new ArrayList<>();
        if (current.limbs() == 3) {
            changes.add(Map.of(LIMBS, 4));
        }
        if (current.get(LIMB_BITS, Integer.class).orElse(Integer.MAX_VALUE) < current.defaultLimbBits()) {
            changes.add(Map.of(LIMB_BITS, current.defaultLimbBits()));
        }
        if (current.layout(search.period()) == Layout.CENTERED) {
            changes.add(Map.of(LAYOUT, Layout.NORMALIZED));
        }
        if (current.format() == Format.BINARY32 && current.limbs() == 4 && !current.has(LIMB_BITS)) {
            changes.add(Map.of(LIMBS, 2));
        }
        if (current.n() > current.format().defaultN()) {
            changes.add(Map.of(N, current.format().defaultN()));
        }
        if (current.rounding() == Rounding.FAITHFUL) {
            changes.add(Map.of(ROUNDING, Rounding.CORRECT));
        }
        if (current.budget() == Budget.WORST_CASE) {
            changes.add(current.limbs() == 3 ? 0 : changes.size(), Map.of(BUDGET, Budget.FAST_PATH));
        }
        return changes;
    }

    private boolean compiles(Map<Attribute, Object> change) {
        return search.isWorthSuggesting(request.with(change));
    }

    static Map<Attribute, Object> merge(Map<Attribute, Object> base, Map<Attribute, Object> change) {
        Map<Attribute, Object> merged = new EnumMap<>(Attribute.class);
        merged.putAll(base);
        merged.putAll(change);
        return merged;
    }

    static String describe(List<Map<Attribute, Object>> suggestions, Notation notation) {
        return suggestions.stream().map(notation::spellAsOneChange).collect(Collectors.joining(", or with "));
    }
}
