package io.github.rangereducer.processor.logic;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Proofs;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What is printed is what was proved. */
class LedgerTest {
    private static final Precision TYPE = Precision.DOUBLE;

    private final Node x = Node.input(TYPE, "x");
    private final Node high = x.with(Op.MULTIPLY, 3).named("high");
    private final Node low = x.with(Op.MULTIPLY, 0.001).named("low");
    private final Kernel kernel = new Kernel(List.of(x), List.of(high, low));
    private final Node argument = Node.input(TYPE, "argument");
    private final List<Node> copies = kernel.apply(List.of(argument)).of(kernel.outputs());

    private Ledger ledger() throws Unproved {
        Case binade = Case.of(Map.of(x, Range.binade(TYPE, 0, 0)));
        Goal sum = Goal.Bound.of("the sum", Formula.sum(kernel.outputs()));
        Ledger ledger = new Ledger();
        ledger.add(Prover.prove(Obligation.of("two terms", List.of(binade), List.of(sum))));
        return ledger;
    }

    @Test
    void takesCopiesOfAProvedKernelAndPlumbing() throws Unproved {
        Ledger ledger = ledger();
        Node isNegative = copies.get(0).is(Op.LESS, Node.literal(TYPE, 0));
        List<Node> joined = List.of(Node.select(isNegative, copies.get(1).negate(), argument));
        assertDoesNotThrow(() -> requireProved(ledger, joined));
    }

    @Test
    void refusesAnOperationThatNoProofWalked() throws Unproved {
        Ledger ledger = ledger();
        Node copy = copies.get(0);
        for (Node unwalked : List.of(
                copy.plus(copies.get(1)),
                copy.to(Precision.FLOAT),
                copy.is(Op.LESS, argument),
                copy.rewritten(Op.ADD, copy.operands()),
                argument.plus(argument).abs())) {
            assertRefused("no proof walked", () -> requireProved(ledger, List.of(unwalked)));
        }
    }

    @Test
    void refusesAKernelThatWasWrittenAfresh() throws Unproved {
        Ledger ledger = ledger();
        assertRefused("no proof walked", () -> requireProved(ledger, List.of(x.with(Op.MULTIPLY, 3))));
    }

    @Test
    void aKernelTakesNoMoreAndNoFewerValuesThanItHasInputs() {
        assertThrows(IllegalArgumentException.class, () -> kernel.apply(List.of(argument, argument)));
        assertThrows(IllegalArgumentException.class, () -> new Kernel(List.of(), List.of(high)).apply(List.of()));
    }

    @Test
    void refusesTwoValuesForOneParameter() throws Unproved {
        Node margin = Node.parameter(TYPE, "MARGIN", "");
        Ledger ledger = new Ledger();
        ledger.add(atLeast(margin, 1));
        Theorem other = atLeast(margin, 2);

        assertRefused("different values", () -> ledger.add(other));
    }

    private Theorem atLeast(Node parameter, double least) throws Unproved {
        Goal covers = new Goal.Covers("the margin", Formula.of(parameter), List.of(Formula.of(Dyadic.of(least))));
        return Prover.prove(
                Obligation.graded("margin", List.of(), List.of(Size.variable(x, 1)), Map.of(), List.of(covers)));
    }

    private static void requireProved(Ledger ledger, List<Node> outputs) {
        for (Node node : Graph.between(List.of(), outputs)) {
            if (Proofs.areNeededFor(node) && !ledger.walked(node)) {
                throw new IllegalStateException("no proof walked " + node);
            }
        }
    }

    private static void assertRefused(String reason, Executable attempt) {
        String message = String.valueOf(
                assertThrows(IllegalStateException.class, attempt).getMessage());
        assertTrue(message.contains(reason), message);
    }
}
