package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.wrap.contract.Wraps;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The proof for periods at run time notices every change to the kernels that only the library has. */
@Tag("broad")
class AnyPeriodMutationTest {

    @Test
    void aMutantIsRefusedOrGetsFarLooserBounds() throws Refusal {
        Set<Mutation> mutations = new LinkedHashSet<>();
        List<Double> sound = allowances((kernel, statement) -> {
            if (kernel.equals("frequency times a pair") || kernel.equals("tested short remainder")) {
                mutations.addAll(Mutation.of(kernel, statement));
            }
            return statement;
        });
        assertTrue(mutations.size() > 50, mutations::toString);
        List<String> unnoticed = mutations.stream()
                .filter(each -> !isNoticed(each, sound))
                .map(Mutation::mutant)
                .toList();
        // The others only swap the factors of a product, or flip a sign under an absolute value.
        String harmless = "\\w+ = \\w+_ERROR\\((fh, x|unitHi), .*|.*ABS\\(NEGATE\\(.*";
        assertEquals(
                List.of(),
                unnoticed.stream().filter(mutant -> !mutant.matches(harmless)).toList());
        assertFalse(unnoticed.isEmpty(), "a harmless mutant must pass, or this test shows nothing");
    }

    private boolean isNoticed(Mutation mutation, List<Double> sound) {
        try {
            List<Double> found = allowances(mutation);
            return IntStream.range(0, sound.size()).anyMatch(i -> found.get(i) > 1000 * sound.get(i));
        } catch (Refusal | IllegalStateException refused) {
            return true;
        }
    }

    /** The slacks and thresholds that the proof chooses. */
    private List<Double> allowances(Arithmetic.Editor editor) throws Refusal {
        List<Double> chosen = new ArrayList<>();
        for (Context variant :
                Design.atRunTime(List.of(new Wraps()), "", editor).variants()) {
            variant.ledger().theorems().stream()
                    .flatMap(theorem ->
                            theorem.parameters().entrySet().stream().sorted(Map.Entry.comparingByKey(Node.AS_WRITTEN)))
                    .forEach(parameter -> chosen.add(parameter.getValue()));
        }
        return chosen;
    }
}
