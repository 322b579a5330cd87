package io.github.rangereducer.processor.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the analyses make of a quotient, and of values that are known not to be negative. */
class DivisionAndSignsTest {
    private static final Range ONE_TO_TWO = Range.binade(Precision.DOUBLE, 0, 0);

    private final Node a = Node.input(Type.DOUBLE, "a");
    private final Node b = Node.input(Type.DOUBLE, "b");
    private final Node quotient = Node.of(Op.DIVIDE, a, b);

    @Test
    void onlyASumOfValuesOfOneSignCannotCancel() throws Unproved {
        Range positive = ONE_TO_TWO.nonNegative();
        assertEquals(1, range(a.plus(b), positive, positive).lower());
        assertEquals(0, range(a.plus(b), positive, ONE_TO_TWO).lower());
        assertEquals(0, range(a.minus(b), positive, positive).lower());
        assertEquals(
                0, range(Node.of(Op.ADD, a, b.negate()), positive, positive).lower());
        assertEquals(
                0, range(Node.of(Op.FMA, a.negate(), b, a), positive, positive).lower());
    }

    @Test
    void aQuotientHasARangeOnlyIfItsDivisorStaysAwayFromZero() throws Unproved {
        assertEquals(2, range(quotient, ONE_TO_TWO, ONE_TO_TWO).upper());
        assertTrue(range(quotient, Range.ZERO, ONE_TO_TWO).isZero());
        assertThrows(Unproved.class, () -> range(quotient, Range.ZERO, Range.upTo(Precision.DOUBLE, 1)));
        assertThrows(Unproved.class, () -> range(quotient.exactly(), ONE_TO_TWO, ONE_TO_TWO));
    }

    @Test
    void aGradedQuotientIsBoundedByTheLeastDivisor() throws Unproved {
        assertEquals(12, gradedBound(Size.between(b, 0.25, 8)), 1e-9);
        assertEquals(Double.POSITIVE_INFINITY, gradedBound(Size.variable(b, 8)));
    }

    private double gradedBound(Size divisor) throws Unproved {
        return new GradedAnalysis(List.of(Size.variable(a, 3), divisor), Map.of())
                .bound(Formula.of(quotient))
                .max();
    }

    private Range range(Node node, Range ofA, Range ofB) throws Unproved {
        Forms forms = new Forms(List.of(a, b), Map.of());
        forms.of(node);
        RangeAnalysis analysis = new RangeAnalysis(forms, Polynomial.ZERO);
        analysis.assume(a, ofA);
        analysis.assume(b, ofB);
        analysis.run(Double.POSITIVE_INFINITY);
        return analysis.range(node);
    }
}
