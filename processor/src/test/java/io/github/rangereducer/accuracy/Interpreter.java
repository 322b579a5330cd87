package io.github.rangereducer.accuracy;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.processor.ir.Lemmas;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.support.QuarterWave;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs a binary64 or binary32 program with FMA, to see what a compiled class hides: a result before it rounds. */
final class Interpreter {
    /** A method's result. That of a rounding test has the middle of the tested interval as its unrounded value. */
    record Result(double rounded, BigFloat unrounded) {}

    /** A value of any type. Booleans are 0 and 1. */
    private record Value(double real, long whole, List<Value> parts, Supplier<BigFloat> unrounded) {
        static Value of(double real) {
            return new Value(real, 0, List.of(), () -> BigFloat.of(real));
        }

        static Value of(long whole) {
            return new Value((double) whole, whole, List.of(), () -> BigFloat.ZERO);
        }

        static Value of(boolean holds) {
            return of(holds ? 1L : 0L);
        }

        BigFloat big() {
            return BigFloat.of(real);
        }
    }

    private final Program.Variant program;
    private final IdentityHashMap<LookUpTable, double[]> tables = new IdentityHashMap<>();
    private boolean leftFastPath;

    Interpreter(Program.Variant program) {
        this.program = program;
    }

    /** It is empty if the method calls the runtime, or its result is not finite. */
    Optional<Result> run(String method, double x) {
        Offered offered = program.offered().stream()
                .filter(each -> each.name().equals(method))
                .filter(each -> each.parameters().size() == 1)
                .filter(each ->
                        each.parameters().get(0).type().equals(each.value().type()))
                .findFirst()
                .orElseThrow();
        leftFastPath = false;
        Value result =
                value(offered.value(), new HashMap<>(Map.of(offered.parameters().get(0), Value.of(x))));
        return leftFastPath || !Double.isFinite(result.real())
                ? Optional.empty()
                : Optional.of(new Result(result.real(), result.unrounded().get()));
    }

    private Value call(Routine routine, List<Value> arguments) {
        Map<Node, Value> frame = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            frame.put(routine.parameters().get(i), arguments.get(i));
        }
        Routine.Exit exit = routine.exits().stream()
                .filter(each -> holds(each.conditions(), frame) && holds(each.tests(), frame))
                .findFirst()
                .orElseThrow();
        Node returned = exit.value();
        if (returned.op() != Op.MULTIPLY || !returned.isClaimedExact()) {
            return tested(returned, exit.tests(), frame);
        }
        // A kernel with no table rounds first, and then takes its sign.
        Value size = tested(returned.operand(0), exit.tests(), frame);
        Value sign = value(returned.operand(1), frame);
        return new Value(
                size.real() * sign.real(),
                0,
                List.of(),
                () -> size.unrounded().get().times(sign.big()));
    }

    private Value tested(Node rounded, List<Node> tests, Map<Node, Value> frame) {
        Value result = value(rounded, frame);
        for (Node test : tests) {
            if (test.op() == Op.EQUAL && test.operand(0).equals(rounded)) {
                Value lower = value(test.operand(1), frame);
                Supplier<BigFloat> middle = () ->
                        result.unrounded().get().plus(lower.unrounded().get()).shift(-1);
                return new Value(result.real(), 0, List.of(), middle);
            }
        }
        return result;
    }

    private boolean holds(List<Node> conditions, Map<Node, Value> frame) {
        return conditions.stream().allMatch(condition -> value(condition, frame).whole() != 0);
    }

    private Value value(Node node, Map<Node, Value> frame) {
        Value known = frame.get(node);
        if (known == null) {
            known = compute(Lemmas.expand(node), frame);
            frame.put(node, known);
        }
        return known;
    }

    private Value compute(Node node, Map<Node, Value> frame) {
        if (node.isFixed()) {
            double fixed = program.proofs().valueOf(node);
            return node.type().isFloating() ? Value.of(fixed) : Value.of((long) fixed);
        } else if (node.op() == Op.SELECT) {
            return value(node.operand(holds(node.operands().subList(0, 1), frame) ? 1 : 2), frame);
        }
        List<Value> in =
                node.operands().stream().map(operand -> value(operand, frame)).toList();
        Value a = in.get(0);
        Value b = in.get(Math.min(1, in.size() - 1));
        return switch (node.op()) {
            case CALL -> node.target() instanceof Routine routine ? call(routine, in) : giveUp();
            case RECORD -> new Value(0, 0, in, () -> BigFloat.ZERO);
            case PART -> a.parts().get((int) node.value());
            case LOOK_UP -> Value.of(table((LookUpTable) node.target())[(int) a.whole()]);
            case IS_NUMBER -> Value.of(!Double.isNaN(a.real()));
            case EQUAL, AT_MOST, LESS -> compare(node, a, b);
            default -> node.type().isFloating() ? floating(node, in) : integer(node, a, b);
        };
    }

    private Value giveUp() {
        leftFastPath = true;
        return Value.of(Double.NaN);
    }

    private static Value compare(Node node, Value a, Value b) {
        boolean isFloating = node.operand(0).type().isFloating();
        boolean less = isFloating ? a.real() < b.real() : a.whole() < b.whole();
        boolean equal = isFloating ? a.real() == b.real() : a.whole() == b.whole();
        return Value.of((less && node.op() != Op.EQUAL) || (equal && node.op() != Op.LESS));
    }

    private static Value floating(Node node, List<Value> in) {
        boolean isFloat = node.precision().equals(Precision.FLOAT);
        Value a = in.get(0);
        Value b = in.get(Math.min(1, in.size() - 1));
        Value c = in.get(in.size() - 1);
        // Rounding a sum or a product of floats to double first changes nothing.
        double real = switch (node.op()) {
            case NEGATE -> -a.real();
            case ABS -> Math.abs(a.real());
            case CONVERT -> a.real();
            case ADD -> a.real() + b.real();
            case SUBTRACT -> a.real() - b.real();
            case MULTIPLY -> a.real() * b.real();
            case DIVIDE -> a.real() / b.real();
            case FMA ->
                isFloat
                        ? Math.fma((float) a.real(), (float) b.real(), (float) c.real())
                        : Math.fma(a.real(), b.real(), c.real());
            case RINT -> Math.rint(a.real());
            case FLOOR -> Math.floor(a.real());
            case COPY_SIGN -> Math.copySign(a.real(), b.real());
            case FROM_BITS -> isFloat ? Float.intBitsToFloat((int) a.whole()) : Double.longBitsToDouble(a.whole());
            default -> throw new AssertionError(node.op());
        };
        Supplier<BigFloat> unrounded = () -> switch (node.op()) {
            case NEGATE -> a.unrounded().get().negate();
            case ABS -> a.unrounded().get().abs();
            case ADD -> a.big().plus(b.big());
            case SUBTRACT -> a.big().minus(b.big());
            case MULTIPLY -> a.big().times(b.big());
            case FMA -> a.big().times(b.big()).plus(c.big());
            default -> BigFloat.of(real);
        };
        return new Value(isFloat ? (float) real : real, 0, List.of(), unrounded);
    }

    private static Value integer(Node node, Value a, Value b) {
        boolean isInt = node.type().equals(Type.INT);
        long whole = switch (node.op()) {
            case CONVERT -> a.whole();
            case ADD -> a.whole() + b.whole();
            case SUBTRACT -> a.whole() - b.whole();
            case MULTIPLY -> a.whole() * b.whole();
            case MAX -> Math.max(a.whole(), b.whole());
            case AND, BIT_AND -> a.whole() & b.whole();
            case OR -> a.whole() | b.whole();
            case SHIFT_LEFT -> a.whole() << b.whole();
            case SHIFT_RIGHT -> a.whole() >> b.whole();
            case SHIFT_RIGHT_UNSIGNED -> (isInt ? a.whole() & 0xffffffffL : a.whole()) >>> b.whole();
            case SIZE_BITS -> a.whole() & (isInt ? Integer.MAX_VALUE : Long.MAX_VALUE);
            case TO_BITS -> isInt ? Float.floatToRawIntBits((float) a.real()) : Double.doubleToRawLongBits(a.real());
            default -> throw new AssertionError(node.op());
        };
        return Value.of(isInt ? (long) (int) whole : whole);
    }

    private double[] table(LookUpTable table) {
        return tables.computeIfAbsent(table, key -> {
            double[] values = key.lines().stream()
                    .flatMap(line -> line.values().stream())
                    .mapToDouble(Dyadic::toDouble)
                    .toArray();
            return key.isQuarterWave() ? QuarterWave.unfold(key.width(), values) : values;
        });
    }
}
