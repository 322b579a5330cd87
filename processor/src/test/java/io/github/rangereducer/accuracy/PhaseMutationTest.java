package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The proof for phases notices every change to the one kernel that only they have. */
@Tag("broad")
class PhaseMutationTest {
    @Test
    void aMutantIsRefused() throws Refusal {
        Set<Mutation> mutations = new LinkedHashSet<>();
        Design.ofPhases((kernel, statement) -> {
            if (kernel.equals("nearest step of 8 bits") || kernel.equals("nearest shifted step of 1 bits")) {
                mutations.addAll(Mutation.of(kernel, statement));
            }
            return statement;
        });
        assertTrue(mutations.size() > 30, mutations::toString);
        assertEquals(
                List.of(),
                mutations.stream().filter(mutation -> !isRefused(mutation)).toList());
    }

    private static boolean isRefused(Mutation mutation) {
        try {
            Design.ofPhases(mutation);
            return false;
        } catch (Refusal | IllegalStateException refused) {
            return true;
        }
    }
}
