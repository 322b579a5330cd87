package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.design.Design;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.wrap.Wraps;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The proof for periods at run time notices every change to the kernels that only the library has. */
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
        // These two only swap the factors of a product.
        assertEquals(
                List.of("pe = PRODUCT_ERROR(fh, x, p)", "negYe = PRODUCT_ERROR(unitHi, NEGATE(wh), NEGATE(yh))"),
                unnoticed);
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
        Context proof =
                Design.atRunTime(List.of(new Wraps()), "", editor).variants().get(0);
        List<Double> chosen = new ArrayList<>();
        proof.ledger()
                .theorems()
                .forEach(theorem -> chosen.addAll(theorem.parameters().values()));
        return chosen;
    }
}
