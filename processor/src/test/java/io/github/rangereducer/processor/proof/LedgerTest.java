package io.github.rangereducer.processor.proof;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Ledger;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What is printed is what was proved: no more, and no less. */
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
        return new Ledger(List.of(Prover.prove(Obligation.of("two terms", List.of(binade), List.of(sum)))));
    }

    @Test
    void takesCopiesOfAProvedKernelAndPlumbing() throws Unproved {
        Ledger ledger = ledger();
        Node isNegative = copies.get(0).is(Op.LESS, Node.literal(TYPE, 0));
        List<Node> joined = List.of(Node.select(isNegative, copies.get(1).negate(), argument));
        assertDoesNotThrow(() -> ledger.requireProved(joined));
        assertDoesNotThrow(() -> ledger.requireWhole(Graph.between(List.of(), joined)));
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
            assertRefused("no proof walked", () -> ledger.requireProved(List.of(unwalked)));
        }
    }

    @Test
    void refusesAKernelThatWasWrittenAfresh() throws Unproved {
        Ledger ledger = ledger();
        assertRefused("no proof walked", () -> ledger.requireProved(List.of(x.with(Op.MULTIPLY, 3))));
    }

    @Test
    void refusesToLeaveOutATermThatTheProofSummed() throws Unproved {
        Ledger ledger = ledger();
        assertRefused("no method computes low", () -> ledger.requireWhole(copies.subList(0, 1)));
    }

    @Test
    void aKernelTakesNoMoreAndNoFewerValuesThanItHasInputs() {
        assertThrows(IllegalArgumentException.class, () -> kernel.apply(List.of(argument, argument)));
        assertThrows(IllegalArgumentException.class, () -> new Kernel(List.of(), List.of(high)).apply(List.of()));
    }

    @Test
    void refusesTwoValuesForOneParameter() throws Unproved {
        Slack slack = Slack.of(Arithmetic.of(true), TYPE, "slack", "SLACK", "is a test's");
        List<Theorem> theorems = List.of(
                SlackProof.of(slack, 1, 1, 1).theorem(),
                SlackProof.of(slack, 1, 2, 1).theorem());
        assertRefused("different values", () -> new Ledger(theorems));
    }

    private static void assertRefused(String reason, Executable attempt) {
        String message = String.valueOf(
                assertThrows(IllegalStateException.class, attempt).getMessage());
        assertTrue(message.contains(reason), message);
    }
}
