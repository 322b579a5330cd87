package io.github.rangereducer.processor.design;

import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.certify.Validation;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.WorstCases;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Fills in the omitted {@code m} and {@code limbBits} of requests that share a period and a format. */
final class Search {
    /** With only these set, wider limbs are tried too, to keep the wraps off the accurate path. */
    private static final Set<Attribute> BASIC = Set.of(Attribute.FORMAT, Attribute.PERIOD, Attribute.N, Attribute.FMA);

    private final Period period;
    private final WorstCases worstCases;

    /** The search for suggestions comes back to the same specs. */
    private final Map<Spec, Design> designs = new HashMap<>();

    private final Map<Spec, Refusal> refusals = new HashMap<>();

    Search(Request request, Period period) {
        this.period = period;
        worstCases = new WorstCases(period, request.format().precision());
    }

    /** The design for a valid request. Narrow limbs come first, and among them the smallest table. */
    Design design(Request request) throws Refusal {
        Refusal refusal = null;
        Optional<Design> unfaithful = Optional.empty();
        List<Integer> widths = widths(request);
        for (int limbBits : widths) {
            for (int m : spans(request)) {
                try {
                    Design design = certify(request.toSpec(period, m, limbBits));
                    if (isAccurateEnough(design)) {
                        return design;
                    }
                    unfaithful = unfaithful.or(() -> Optional.of(design));
                } catch (Refusal e) {
                    refusal = limbBits == widths.get(0) ? e : refusal;
                }
            }
            if (unfaithful.isPresent() && !BASIC.containsAll(request.values().keySet())) {
                return unfaithful.get();
            }
        }
        if (unfaithful.isPresent()) {
            return unfaithful.get();
        }
        throw Objects.requireNonNull(refusal);
    }

    /** Whether a request, valid or not, gives a class that gives up no accuracy without saying FAST_PATH. */
    boolean isWorthSuggesting(Request request) {
        try {
            return Validation.faults(request).isEmpty() && isAccurateEnough(design(request));
        } catch (Refusal e) {
            return false;
        }
    }

    private static boolean isAccurateEnough(Design design) {
        return design.hasFaithfulRemainder() || design.spec().budget() == Budget.FAST_PATH;
    }

    Period period() {
        return period;
    }

    private static List<Integer> widths(Request request) {
        return request.get(Attribute.LIMB_BITS, Integer.class)
                .map(List::of)
                .orElseGet(() -> IntStream.rangeClosed(request.defaultLimbBits(), request.maxLimbBits())
                        .boxed()
                        .toList());
    }

    private static List<Integer> spans(Request request) {
        return request.get(Attribute.M, Integer.class)
                .map(List::of)
                .orElseGet(() -> halvings(request.format().defaultM()));
    }

    static List<Integer> halvings(int from) {
        return IntStream.iterate(from, m -> m > 0, m -> m / 2).boxed().toList();
    }

    private Design certify(Spec spec) throws Refusal {
        Refusal known = refusals.get(spec);
        if (known != null) {
            throw known;
        }
        Design design = designs.get(spec);
        if (design == null) {
            try {
                design = Design.of(spec, worstCases, Arithmetic.Editor.NONE);
            } catch (Refusal e) {
                refusals.put(spec, e);
                throw e;
            }
            designs.put(spec, design);
        }
        return design;
    }
}
