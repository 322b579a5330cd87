package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.proof.AnyPeriodProof;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.routine.AnyPeriodProgram;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The proof for periods at run time notices every change to the kernels that only the library has. */
class AnyPeriodMutationTest {
    private final Design inSteps =
            Designer.design(AnyPeriodProof.request()).design().orElseThrow();

    @Test
    void aMutantIsRefusedOrGetsFarLooserBounds() throws Unproved {
        Set<Mutation> mutations = new LinkedHashSet<>();
        List<Double> sound = allowances((kernel, statement) -> {
            if (kernel.equals("frequency times a pair") || kernel.equals("scaled remainder")) {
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
        } catch (Unproved | IllegalStateException refused) {
            return true;
        }
    }

    /** The slacks and thresholds that the proof chooses. */
    private List<Double> allowances(Arithmetic.Editor editor) throws Unproved {
        AnyPeriodProof proof =
                AnyPeriodProof.of(inSteps.spec(), inSteps.variants().get(0), editor);
        AnyPeriodProgram.of(inSteps, List.of(proof));
        List<Double> chosen = new ArrayList<>();
        proof.theorems().forEach(theorem -> chosen.addAll(theorem.parameters().values()));
        return chosen;
    }
}
