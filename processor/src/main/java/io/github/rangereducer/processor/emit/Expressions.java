package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Lemmas;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints nodes as Java expressions, one operation for one operation. */
final class Expressions {
    /** How tightly an expression binds. Sums within sums get brackets even where Java needs none: order matters. */
    private enum Level {
        CHOICE,
        COMPARISON,
        BITS,
        SUM,
        PRODUCT,
        UNARY,
        PRIMARY
    }

    private record Text(String text, Level level) {}

    private final Unit unit;
    private final Function<Node, @Nullable String> variables;

    /** The function gives the variable that holds a node, if one does. */
    Expressions(Unit unit, Function<Node, @Nullable String> variables) {
        this.unit = unit;
        this.variables = variables;
    }

    String of(Node node) {
        return of(node, Level.CHOICE);
    }

    String asCondition(Node node) {
        return of(node, Level.COMPARISON);
    }

    String list(List<Node> nodes) {
        StringJoiner list = new StringJoiner(", ");
        for (Node node : nodes) {
            list.add(of(node));
        }
        return list.toString();
    }

    /** The right-hand side of a statement. */
    String definition(Node node) {
        return operation(node).text();
    }

    private String of(Node node, Level least) {
        String variable = variables.apply(node);
        if (variable != null) {
            return variable;
        }
        if (node.isNamed() && !node.isFixed()) {
            throw new IllegalStateException(node + " is not in scope");
        }
        Text text = operation(node);
        return text.level().compareTo(least) < 0 ? "(" + text.text() + ")" : text.text();
    }

    private Text operation(Node original) {
        if (original.op() == Op.UPPER_HALF) {
            return call(upperHalf(original.type()), original);
        }
        Node node = Lemmas.expand(original);
        return switch (node.op()) {
            case CONSTANT, PARAMETER -> fixed(node);
            case NEGATE -> new Text("-" + of(node.operand(0), Level.PRIMARY), Level.UNARY);
            case CONVERT ->
                new Text("(" + unit.names().type(node.type()) + ") " + of(node.operand(0), Level.UNARY), Level.UNARY);
            case ADD -> infix(node, "+", Level.SUM, Level.PRODUCT);
            case SUBTRACT -> infix(node, "-", Level.SUM, Level.PRODUCT);
            case MULTIPLY -> infix(node, "*", Level.PRODUCT, Level.UNARY);
            case DIVIDE -> infix(node, "/", Level.PRODUCT, Level.UNARY);
            case EQUAL -> infix(node, "==", Level.COMPARISON, Level.SUM);
            case AT_MOST -> infix(node, "<=", Level.COMPARISON, Level.SUM);
            case LESS -> infix(node, "<", Level.COMPARISON, Level.SUM);
            case AND -> infix(node, "&&", Level.CHOICE, Level.COMPARISON);
            case OR -> infix(node, "||", Level.CHOICE, Level.COMPARISON);
            case BIT_AND -> infix(node, "&", Level.BITS, Level.UNARY);
            case SHIFT_LEFT -> infix(node, "<<", Level.BITS, Level.UNARY);
            case SHIFT_RIGHT -> infix(node, ">>", Level.BITS, Level.UNARY);
            case SHIFT_RIGHT_UNSIGNED -> infix(node, ">>>", Level.BITS, Level.UNARY);
            case SIZE_BITS -> {
                String mask = node.type().equals(Type.INT) ? "0x7fffffff" : "0x7fffffffffffffffL";
                yield new Text(of(node.operand(0), Level.UNARY) + " & " + mask, Level.BITS);
            }
            case SELECT ->
                new Text(
                        asCondition(node.operand(0)) + " ? " + asCondition(node.operand(1)) + " : "
                                + asCondition(node.operand(2)),
                        Level.CHOICE);
            case ABS -> call(unit.math() + ".abs", node);
            case FMA -> call(unit.math() + ".fma", node);
            case RINT -> call(unit.math() + ".rint", node);
            case SQRT -> call(unit.math() + ".sqrt", node);
            case FLOOR -> call(unit.math() + ".floor", node);
            case MAX -> call(unit.math() + ".max", node);
            case MIN -> call(unit.math() + ".min", node);
            case FLOOR_DIVIDE -> call(unit.math() + ".floorDiv", node);
            case FLOOR_MOD -> call(unit.math() + ".floorMod", node);
            case COPY_SIGN -> call(unit.math() + ".copySign", node);
            case IS_NUMBER ->
                new Text("!" + call(box(node.operand(0)) + ".isNaN", node).text(), Level.UNARY);
            case TO_BITS ->
                call(box(node.operand(0)) + (isInt(node) ? ".floatToRawIntBits" : ".doubleToRawLongBits"), node);
            case FROM_BITS ->
                call(box(node) + (isInt(node.operand(0)) ? ".intBitsToFloat" : ".longBitsToDouble"), node);
            case DEKKER_ERROR ->
                call(
                        RoutineSource.name(
                                unit,
                                Objects.requireNonNull(unit.variant().products().get(node.type()))),
                        node);
            case CALL -> call(callee(node), node);
            case LOOK_UP ->
                new Text(
                        unit.data().table((LookUpTable) node.target()) + "[" + of(node.operand(0)) + "]",
                        Level.PRIMARY);
            case RECORD -> call("new " + unit.names().type(node.type()), node);
            case PART -> {
                String part = unit.names().part(node.operand(0).type(), (int) node.value());
                yield new Text(of(node.operand(0), Level.PRIMARY) + part, Level.PRIMARY);
            }
            default -> throw new IllegalStateException(node + " cannot be printed here");
        };
    }

    /** With the split written out in place, C2 makes array loops a fifth slower. */
    private String upperHalf(Type type) {
        String real = unit.names().type(type);
        return unit.members().once(List.of(Op.UPPER_HALF, type), Members.Section.SCALAR_HELPERS, "upperHalf", given -> {
            Node a = Node.input(type, "a");
            Node split = Lemmas.expand(Node.of(Op.UPPER_HALF, a));
            Node scaled = split.operand(0);
            Expressions inside = new Expressions(unit, Map.of(a, "a", scaled, "scaled")::get);
            return Members.method(
                    "Veltkamp's split: a value, rounded to half its bits.",
                    unit.helper() + real + " " + given + "(" + real + " a)",
                    real + " scaled = " + inside.definition(scaled) + ";\nreturn " + inside.of(split) + ";");
        });
    }

    private String callee(Node call) {
        if (!(call.target() instanceof SupportCall support)) {
            return RoutineSource.name(unit, (Routine) call.target());
        }
        String owner = support.owner();
        if (support.receiver() == SupportCall.Receiver.INHERITED) {
            return support.method();
        }
        return support.receiver() == SupportCall.Receiver.PERIOD && unit.program().isRunTime()
                ? Character.toLowerCase(owner.charAt(0)) + owner.substring(1) + "()." + support.method()
                : unit.data().supportMethod(support, call.operands());
    }

    private static boolean isInt(Node node) {
        return node.type().equals(Type.INT);
    }

    private String box(Node floating) {
        return unit.names().lang(Names.prefix(floating.precision()));
    }

    private Text infix(Node node, String sign, Level level, Level operands) {
        return new Text(of(node.operand(0), operands) + " " + sign + " " + of(node.operand(1), operands), level);
    }

    private Text call(String method, Node node) {
        return new Text(method + "(" + list(node.operands()) + ")", Level.PRIMARY);
    }

    private Text fixed(Node node) {
        double value = unit.variant().proofs().valueOf(node);
        String literal = Literals.of(unit.names(), node.type(), value);
        if (!node.isNamed()) {
            return new Text(literal, literal.startsWith("-") ? Level.UNARY : Level.PRIMARY);
        }
        String doc = node.comment() + (node.type().isFloating() ? Literals.inDecimal(value) : "");
        return new Text(
                unit.members()
                        .constant(Members.Section.CONSTANTS, unit.names().type(node.type()), node.name(), literal, doc),
                Level.PRIMARY);
    }
}
