package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.MethodSpec;
import io.github.rangereducer.processor.ir.Lemmas;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Procedure.Home;
import io.github.rangereducer.processor.ir.Statement.Return;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Target;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Prints nodes as Java expressions, one operation for one operation. */
final class Expressions {
    /** How tightly an expression binds. Sums within sums get brackets even where Java needs none: order matters. */
    private enum Level {
        CHOICE,
        LOGIC,
        COMPARISON,
        BITS,
        SUM,
        PRODUCT,
        UNARY,
        PRIMARY
    }

    private record Text(Code code, Level level) {}

    private final Unit unit;
    private final Home home;
    private final Function<Node, @Nullable String> variables;

    /** The function gives the variable that holds a node, if one does. */
    Expressions(Unit unit, Home home, Function<Node, @Nullable String> variables) {
        this.unit = unit;
        this.home = home;
        this.variables = variables;
    }

    Code of(Node node) {
        return of(node, Level.CHOICE);
    }

    /** The right-hand side of a statement. */
    Code definition(Node node) {
        return operation(node).code();
    }

    private Code of(Node node, Level least) {
        String variable = variables.apply(node);
        if (variable != null) {
            return Code.of(variable);
        }
        if (node.isNamed() && !node.isFixed()) {
            throw new IllegalStateException(node + " is not in scope");
        }
        Text text = operation(node);
        return text.level().compareTo(least) < 0 ? Code.of("(", text.code(), ")") : text.code();
    }

    private Text operation(Node original) {
        if (original.op() == Op.UPPER_HALF) {
            return call(upperHalf(original.type()), original);
        }
        Node node = Lemmas.expand(original);
        return switch (node.op()) {
            case CONSTANT, PARAMETER -> fixed(node);
            case NEGATE -> unary("-", of(node.operand(0), Level.PRIMARY));
            case NOT -> unary("!", of(node.operand(0), Level.PRIMARY));
            case CONVERT -> unary(Code.of("(", unit.names().code(node.type()), ") "), of(node.operand(0), Level.UNARY));
            case ADD -> infix(node, "+", Level.SUM, Level.PRODUCT);
            case SUBTRACT -> infix(node, "-", Level.SUM, Level.PRODUCT);
            case MULTIPLY -> infix(node, "*", Level.PRODUCT, Level.UNARY);
            case DIVIDE -> infix(node, "/", Level.PRODUCT, Level.UNARY);
            case EQUAL -> infix(node, "==", Level.COMPARISON, Level.SUM);
            case AT_MOST -> infix(node, "<=", Level.COMPARISON, Level.SUM);
            case LESS -> infix(node, "<", Level.COMPARISON, Level.SUM);
            case AND -> logic(node, "&&");
            case OR -> logic(node, "||");
            case BIT_AND -> infix(node, "&", Level.BITS, Level.UNARY);
            case SHIFT_LEFT -> infix(node, "<<", Level.BITS, Level.UNARY);
            case SHIFT_RIGHT -> infix(node, ">>", Level.BITS, Level.UNARY);
            case SHIFT_RIGHT_UNSIGNED -> infix(node, ">>>", Level.BITS, Level.UNARY);
            case SIZE_BITS ->
                new Text(Code.of(of(node.operand(0), Level.UNARY), " & " + sizeMask(node.type())), Level.BITS);
            case SELECT ->
                new Text(
                        Code.of(
                                of(node.operand(0), Level.LOGIC),
                                Code.SPACE,
                                "? ",
                                of(node.operand(1), Level.LOGIC),
                                Code.SPACE,
                                ": ",
                                of(node.operand(2), Level.LOGIC)),
                        Level.CHOICE);
            case ABS, FMA, SQRT, RINT, FLOOR, MIN, MAX -> math(node.op().name().toLowerCase(Locale.ROOT), node);
            case COPY_SIGN -> math("copySign", node);
            case FLOOR_DIVIDE -> math("floorDiv", node);
            case FLOOR_MOD -> math("floorMod", node);
            case IS_NUMBER -> unary("!", boxed(node.operand(0), "isNaN", node).code());
            case TO_BITS ->
                boxed(node.operand(0), node.type().has64Bits() ? "doubleToRawLongBits" : "floatToRawIntBits", node);
            case FROM_BITS -> boxed(node, node.type().has64Bits() ? "longBitsToDouble" : "intBitsToFloat", node);
            case DEKKER_ERROR ->
                call(Objects.requireNonNull(unit.variant().products().get(node.type())), node);
            case CALL -> call(node.target(), node);
            case LOOK_UP ->
                primary(
                        unit.holders().table((LookUpTable) node.target()),
                        "[",
                        of(node.operand(0)).unbroken(),
                        "]");
            case ELEMENT ->
                primary(of(node.operand(0)), "[", of(node.operand(1)).unbroken(), "]");
            case LENGTH -> primary(of(node.operand(0)), ".length");
            case RECORD -> call(Code.of("new ", unit.names().code(node.type())), node);
            case PART ->
                primary(
                        of(node.operand(0), Level.PRIMARY),
                        unit.names().part(node.operand(0).type(), (int) node.value()));
            default -> throw new IllegalStateException(node + " cannot be printed here");
        };
    }

    /** All the bits of an integer type but the sign. */
    static String sizeMask(Type type) {
        return type.has64Bits() ? "0x7fffffffffffffffL" : "0x7fffffff";
    }

    /** With the split written out in place, C2 makes array loops a fifth slower. */
    private Code upperHalf(Type type) {
        String doc = "Veltkamp's split: a value, rounded to half its bits.";
        return Code.of(unit.helper(List.of(Op.UPPER_HALF, type), "upperHalf", doc, Home.CLASS, name -> {
            Node a = Node.input(type, "a");
            Node split = Lemmas.expand(Node.of(Op.UPPER_HALF, a));
            Body body = unit.body(Home.CLASS);
            MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                    .returns(unit.names().type(type))
                    .addParameter(unit.names().type(type), body.variable(a));
            Code scaled = body.value(split.operand(0));
            body.line(unit.names().code(type), " " + body.variable(split.operand(0), "scaled") + " = ", scaled, ";");
            body.print(List.of(new Return(split)));
            return method.addCode(body.code());
        }));
    }

    private static Text primary(Object... parts) {
        return new Text(Code.of(parts), Level.PRIMARY);
    }

    private static Text unary(Object sign, Code operand) {
        return new Text(Code.of(sign, operand), Level.UNARY);
    }

    private Text infix(Node node, String sign, Level level, Level operands) {
        return new Text(
                Code.of(of(node.operand(0), operands), Code.SPACE, sign + " ", of(node.operand(1), operands)), level);
    }

    private Text logic(Node node, String sign) {
        List<Code> sides = new ArrayList<>();
        for (Node operand : node.operands()) {
            sides.add(of(operand, operand.op() == node.op() ? Level.LOGIC : Level.COMPARISON));
        }
        return new Text(Code.of(sides.get(0), Code.SPACE, sign + " ", sides.get(1)), Level.LOGIC);
    }

    private Text math(String method, Node node) {
        return call(Code.of(Names.MATH, "." + method), node);
    }

    private Text boxed(Node floating, String method, Node node) {
        return call(Code.of(Names.box(floating.precision()), "." + method), node);
    }

    private Text call(Target target, Node node) {
        Code callee = unit.callee(target, node.operands(), home);
        boolean isConstant = target instanceof SupportCall call && call.receiver() == SupportCall.Receiver.CONSTANT;
        return isConstant ? primary(callee) : call(callee, node);
    }

    private Text call(Code method, Node node) {
        List<Code> arguments = new ArrayList<>();
        for (Node operand : node.operands()) {
            arguments.add(of(operand));
        }
        return primary(Code.call(method, arguments));
    }

    private Text fixed(Node node) {
        if (node.isNamed()) {
            return primary(unit.constant(node, Modifier.PRIVATE));
        }
        double value = unit.variant().proofs().valueOf(node);
        Code literal = Literals.of(node.type(), value);
        // A shift, and a choice between overloads, must see a long.
        boolean looksLikeInt = node.type().equals(Type.LONG) && value == (int) value;
        return new Text(
                Code.of(literal, looksLikeInt ? "L" : ""), Math.copySign(1, value) < 0 ? Level.UNARY : Level.PRIMARY);
    }
}
