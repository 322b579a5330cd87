package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("broad")
class SuggestionsTest {
    private static final List<Generated> REFUSED = Generated.all(List.of(
            Declaration.of("m = 64"),
            Declaration.of("m = 32, limbBits = 51"),
            Declaration.of("m = 32, fma = false"),
            Declaration.of("m = 32, fmaFallback = true"),
            Declaration.of("m = 12"),
            Declaration.of("m = 0"),
            Declaration.of("m = -1"),
            Declaration.of("m = 1073741824"),
            Declaration.of("m = -2147483648"),
            Declaration.of("n = -1"),
            Declaration.of("n = 40"),
            Declaration.of("n = 2147483647"),
            Declaration.of("n = 20, m = 32"),
            Declaration.of("format = BINARY32, period = \"360\", n = 1, m = 16, limbBits = 20"),
            Declaration.of("limbs = 3"),
            Declaration.of("limbs = 3, m = 32, budget = FAST_PATH"),
            Declaration.of("limbs = 2"),
            Declaration.of("limbs = 5"),
            Declaration.of("limbBits = 0"),
            Declaration.of("limbBits = 30"),
            Declaration.of("limbBits = 54"),
            Declaration.of("limbBits = 53, fma = false"),
            Declaration.of("fma = false, fmaFallback = true"),
            Declaration.of("n = -3, m = 12, limbs = 9"),
            Declaration.of("period = \"1\", layout = CENTERED"),
            Declaration.of("period = \"ln(2)\", m = 64"),
            Declaration.of("format = BINARY32, m = 32"),
            Declaration.of("format = BINARY32, n = 20"),
            Declaration.of("format = BINARY32, limbs = 3"),
            Declaration.of("format = BINARY32, limbs = 2, m = 128"),
            Declaration.of("format = BINARY32, limbBits = 51"),
            Declaration.of("n = 0", DoubleTrig.class),
            Declaration.of("n = 20", DoubleTrig.class),
            Declaration.of("rounding = FAITHFUL, budget = FAST_PATH", DoubleTrig.class),
            Declaration.of("rounding = FAITHFUL, limbs = 3", DoubleTrig.class),
            Declaration.of("format = BINARY32, m = 64", FloatTrig.class)));

    @Test
    void everyRefusalSuggestsSomething() {
        assertEquals(
                List.of(),
                REFUSED.stream()
                        .filter(refused -> followed(refused).isEmpty())
                        .map(refused -> refused + " " + refused.errors())
                        .toList());
    }

    @Test
    void everySuggestionCompiles() {
        List<Declaration> suggested = REFUSED.stream()
                .flatMap(refused -> followed(refused).stream())
                .distinct()
                .toList();
        assertFalse(suggested.isEmpty());
        assertEquals(
                List.of(),
                Generated.all(suggested).stream()
                        .filter(result -> !result.accepted())
                        .map(result -> result + " " + result.errors())
                        .toList());
    }

    @Test
    void tooLargeAnMShowsTheInequalityAndAValueThatWorks() {
        Generated refused = REFUSED.get(0);
        assertEquals(1, refused.errors().size());
        String error = refused.errors().get(0);
        assertTrue(error.contains("m <= limbBits + f - 3 - n - g = 51 + 2 - 3 - 7 - 9 = 34"), error);
        assertTrue(followed(refused).contains(Declaration.of("m = 32")), error);
    }

    @Test
    void theLargestTablesFitInAClass() {
        for (Generated large : Generated.all(List.of(
                Declaration.of("m = 1, fma = false", DoubleTrig.class),
                Declaration.of("m = 1, n = 12, fmaFallback = true", DoubleTrig.class)))) {
            assertEquals(-0.8522008497671888, large.as(DoubleTrig.class).sin(1e22));
            assertEquals(5.263007914620499, large.as(DoubleReducer.class).mod(1e22));
        }
    }

    private static List<Declaration> followed(Generated refused) {
        Declaration declaration = refused.declaration();
        return refused.errors().stream()
                .flatMap(error -> Suggestions.apply(declaration.attributes(), error).stream())
                .map(attributes -> new Declaration(attributes, declaration.supertypes()))
                .toList();
    }
}
