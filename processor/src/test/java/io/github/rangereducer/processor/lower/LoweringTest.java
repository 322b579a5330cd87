package io.github.rangereducer.processor.lower;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Proofs;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Return;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The lemmas of the loops hold on the values that are hardest for them, and nothing else gets into a loop. */
class LoweringTest {
    private static final Proofs NOTHING = new Proofs() {
        @Override
        public boolean walked(Node node) {
            return false;
        }

        @Override
        public double valueOf(Node fixed) {
            return fixed.value();
        }
    };

    private static final double[] EDGES = DoubleStream.of(
                    0,
                    Double.MIN_VALUE,
                    Double.MIN_NORMAL,
                    0x1p-900,
                    0.5,
                    1,
                    1.5,
                    2.5,
                    0x1p30,
                    0x1p51,
                    0x1p52,
                    0x1p53,
                    Double.MAX_VALUE,
                    Double.NaN)
            .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)))
            .flatMap(x -> DoubleStream.of(x, -x))
            .toArray();

    private final LoopLemmas lemmas = new LoopLemmas(true, NOTHING);
    private final Node a = Node.input(Type.DOUBLE, "a");
    private final Node b = Node.input(Type.DOUBLE, "b");
    private boolean fma = true;

    @Test
    void aDoubtIsZeroOnlyIfItsTestsHold() {
        Node slack = Node.of(Op.FMA, a.abs(), literal(0x1p-60), literal(0x1p-900));
        List<Node> tests = List.of(
                a.is(Op.EQUAL, b),
                a.is(Op.AT_MOST, b),
                a.is(Op.LESS, b),
                a.abs().is(Op.AT_MOST, b.abs()),
                slack.is(Op.AT_MOST, b.abs()));
        for (Node first : tests) {
            assertSound(List.of(first));
            assertSound(List.of(first, tests.get(1)));
        }
    }

    @Test
    void oneFloorTestsBothEndsOfAWindow() {
        for (double end : new double[] {0x1p-900, 0.5, Math.nextUp(1.0), 1.5, Math.nextDown(0x1p30)}) {
            Node doubt = lemmas.doubt(List.of(
                    b.is(Op.EQUAL, literal(3)),
                    a.is(Op.AT_MOST, literal(end)),
                    literal(0).is(Op.LESS, a)));
            assertEquals(0.0, value(doubt, end / 2, 3));
            assertNotEquals(0.0, value(doubt, end / 2, 4));
            for (double x : EDGES) {
                assertTrue(value(doubt, x, 3) != 0 || (0 < x && x <= end), () -> x + " is not up to " + end);
            }
        }
    }

    private void assertSound(List<Node> tests) {
        Node doubt = lemmas.doubt(tests);
        int stood = 0;
        for (double x : EDGES) {
            for (double y : EDGES) {
                if (Double.doubleToRawLongBits(value(doubt, x, y)) == 0) {
                    stood++;
                    tests.forEach(test -> assertEquals(1, value(test, x, y), () -> test + " at " + x + ", " + y));
                }
            }
        }
        assertTrue(stood > 50, tests::toString);
    }

    @Test
    void aValueTurnsToNaNFromItsLimitOn() {
        for (double limit : new double[] {0.5, 1, 0x1p30}) {
            Node marked = lemmas.unlessLarge(b, a, literal(limit));
            for (double x : EDGES) {
                assertEquals(Math.abs(x) < limit ? 3 : Double.NaN, value(marked, x, 3), "at " + x);
            }
        }
    }

    @Test
    void roundingWithNoInstructionHasTheSameBits() {
        for (double x : EDGES) {
            assertEquals(Math.rint(x), value(lemmas.inLanes(Node.of(Op.RINT, a), List.of()), x, 0), "at " + x);
            assertEquals(Math.floor(x), value(lemmas.inLanes(Node.of(Op.FLOOR, a), List.of()), x, 0), "at " + x);
        }
    }

    @Test
    void theSizeOfAFloorIsRightUnderItsTest() {
        List<Node> tests = new ArrayList<>();
        Node size = lemmas.inLanes(lemmas.inLanes(Node.of(Op.FLOOR, a), tests).abs(), tests);
        assertEquals(1, value(tests.get(0), -0.5, 0));
        for (double x : EDGES) {
            assertTrue(
                    value(tests.get(0), x, 0) == 0 || Double.compare(Math.abs(Math.floor(x)), value(size, x, 0)) == 0);
        }
    }

    @Test
    void arithmeticFromNoTheoremAndNoLemmaIsRefused() {
        assertDoesNotThrow(() -> check(new Return(lemmas.doubt(List.of(a.is(Op.EQUAL, b))))));
        assertRefused("no proof walked", new Return(a.minus(b)));
        assertRefused(
                "no proof walked", new Return(lemmas.doubt(List.of(a.plus(b).is(Op.EQUAL, b)))));
        assertRefused(
                "no proof walked",
                new Return(Routine.of("f", "", List.of(a), a.times(a)).call(b)));
    }

    @Test
    void aVariantWithoutFmaMayHaveNone() {
        Return fused = new Return(lemmas.unlessLarge(b, a, literal(1)));
        assertDoesNotThrow(() -> check(fused));
        fma = false;
        assertRefused("without FMA", fused);
    }

    @Test
    void aLoopThatWouldLoadAnotherValueIsRefused() {
        Chunk chunk = new Chunk(Type.DOUBLE);
        Place strip = new Scratch(chunk).place(new Strip(Type.DOUBLE, 0));
        Node size = a.abs().named("size");
        Node other = b.abs().named("other");
        Each store = chunk.each(List.of(), List.of(size), List.of(new Slot(size, strip)));
        Each overwrite = chunk.each(List.of(), List.of(other), List.of(new Slot(other, strip)));
        Each load = chunk.each(List.of(new Slot(size, strip)), List.of(), List.of());
        assertDoesNotThrow(() -> check(store, load));
        assertRefused("in place of size", store, overwrite, load);
    }

    private void check(Statement... body) {
        Program.Variant variant = new Program.Variant(fma, List.of(), Map.of(), Set.of(), NOTHING, List.of());
        new FinalCheck(variant, lemmas)
                .checked(new Procedure("f", "", Procedure.Home.CLASS, Type.DOUBLE, List.of(a, b), List.of(body)));
    }

    private void assertRefused(String reason, Statement... body) {
        String message =
                assertThrows(IllegalStateException.class, () -> check(body)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static Node literal(double value) {
        return Node.literal(Type.DOUBLE, value);
    }

    /** A condition is 0 or 1. */
    private double value(Node node, double x, double y) {
        double[] in = node.operands().stream()
                .mapToDouble(operand -> value(operand, x, y))
                .toArray();
        return switch (node.op()) {
            case INPUT -> node.equals(a) ? x : y;
            case CONSTANT -> node.value();
            case ABS -> Math.abs(in[0]);
            case ADD -> in[0] + in[1];
            case SUBTRACT -> in[0] - in[1];
            case MULTIPLY -> in[0] * in[1];
            case FMA -> Math.fma(in[0], in[1], in[2]);
            case FLOOR -> Math.floor(in[0]);
            case COPY_SIGN -> Math.copySign(in[0], in[1]);
            case EQUAL -> in[0] == in[1] ? 1 : 0;
            case AT_MOST -> in[0] <= in[1] ? 1 : 0;
            case LESS -> in[0] < in[1] ? 1 : 0;
            case SELECT -> in[0] == 1 ? in[1] : in[2];
            default -> throw new AssertionError(node.op());
        };
    }
}
