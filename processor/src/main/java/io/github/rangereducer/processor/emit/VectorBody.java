package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Lemmas;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.OnVectors;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.Statement.Tested;
import io.github.rangereducer.processor.ir.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Prints a loop on the Vector API, one lanewise operation for one operation. It calls no method of ours: C2 always
 * inlines the API's own, and would box the vectors of any call that it left.
 */
final class VectorBody {
    private static final ClassName OPERATORS = VectorSpecies.api("VectorOperators");

    /** No line breaks after a receiver of up to this width. */
    private static final int SHORT_RECEIVER = 16;

    private final Unit unit;
    private final Body outer;
    private final Body body;
    private final OnVectors statement;
    private final Each loop;
    private final boolean has64Bits;

    /** The variables that hold vectors and masks. */
    private final Map<Node, String> vectors = new HashMap<>();

    VectorBody(Unit unit, Body outer, OnVectors statement) {
        this.unit = unit;
        this.outer = outer;
        this.statement = statement;
        body = outer.inner();
        loop = statement.loop();
        has64Bits = statement.widths().contains(Long.SIZE);
    }

    void print() {
        String i = body.variable(loop.index());
        String lanes = species(has64Bits ? Type.DOUBLE : Type.FLOAT) + ".length()";
        Code head = Code.of(
                "for (int " + i + " = ",
                scalar(loop.from()),
                "; " + i + " < ",
                scalar(loop.to()),
                "; " + i + " += " + lanes + ")");
        outer.open(head, () -> {
            for (Slot load : loop.loads()) {
                Type type = load.value().type();
                define(
                        load.value(),
                        Code.of(
                                VectorSpecies.vector(type),
                                ".fromArray(" + species(type) + ", ",
                                at(load.place()),
                                ")"));
            }
            declare(loop.values());
            statement.tested().ifPresentOrElse(tested -> storeIf(tested, i, lanes), () -> store(body, loop.stores()));
        });
        outer.line("}");
    }

    private void storeIf(Tested tested, String i, String lanes) {
        declare(tested.tests());
        Code condition = Code.of();
        for (Node test : tested.tests()) {
            condition = Code.of(condition, condition.width() == 0 ? "" : " && ", vector(test), ".allTrue()");
        }
        Body inner = body.inner();
        body.open(Code.of("if (", condition, ")"), () -> store(inner, loop.stores()));
        body.open(Code.of("} else"), () -> {
            store(inner, tested.instead());
            Code next = Code.of(
                    scalar(tested.ranges().array()), "[", scalar(tested.ranges().index(tested.noted())), "++] = ");
            inner.line(next, i + ";");
            inner.line(next, i + " + " + lanes + ";");
        });
        body.line("}");
    }

    private void store(Body block, List<Slot> stores) {
        for (Slot store : stores) {
            block.line(method(vector(store.value()), "intoArray", at(store.place())), ";");
        }
    }

    private Code at(Place place) {
        return Code.of(scalar(place.array()), ", ", scalar(place.index(loop.index())))
                .unbroken();
    }

    private void declare(List<Node> nodes) {
        for (Node step : Graph.statements(vectors.keySet(), nodes)) {
            if (isVarying(step) || step.type().equals(Type.BOOLEAN)) {
                define(step, operation(step));
            }
        }
    }

    private void define(Node node, Code value) {
        TypeName type = node.type().equals(Type.BOOLEAN)
                ? VectorSpecies.generic("VectorMask", compared(node))
                : VectorSpecies.vector(node.type());
        String name = body.variable(node);
        vectors.put(node, name);
        body.line(type, " " + name + " =", Code.SPACE, value, ";");
    }

    private static Type compared(Node condition) {
        Node operand = condition.operand(0);
        return operand.type().equals(Type.BOOLEAN) ? compared(operand) : operand.type();
    }

    private String species(Type type) {
        return unit.species().of(type, has64Bits);
    }

    private boolean isVarying(Node node) {
        return vectors.containsKey(node) || node.operands().stream().anyMatch(this::isVarying);
    }

    private Code scalar(Node node) {
        return body.expressions().of(node);
    }

    /** Most operations take a scalar as their second operand. */
    private Code operand(Node node) {
        return isVarying(node) ? vector(node) : scalar(node);
    }

    private Code vector(Node node) {
        String variable = vectors.get(node);
        if (variable != null) {
            return Code.of(variable);
        }
        return isVarying(node) || node.type().equals(Type.BOOLEAN)
                ? operation(node)
                : Code.of(
                        VectorSpecies.vector(node.type()),
                        ".broadcast(" + species(node.type()) + ", ",
                        scalar(node),
                        ")");
    }

    private Code operation(Node original) {
        Node node = Lemmas.expand(original);
        Node a = node.operand(0);
        Node b = node.operand(Math.min(1, node.operands().size() - 1));
        return switch (node.op()) {
            case NEGATE -> method(vector(a), "neg");
            case ABS -> method(vector(a), "abs");
            case SQRT -> method(vector(a), "sqrt");
            case NOT -> method(vector(a), "not");
            case ADD -> commuting("add", a, b);
            case MULTIPLY -> commuting("mul", a, b);
            case MIN -> commuting("min", a, b);
            case MAX -> commuting("max", a, b);
            case BIT_AND -> commuting("and", a, b);
            case SUBTRACT -> method(vector(a), "sub", operand(b));
            case DIVIDE -> method(vector(a), "div", operand(b));
            case FMA -> isVarying(b) && !isVarying(a) ? fma(b, a, node.operand(2)) : fma(a, b, node.operand(2));
            case AND -> method(vector(a), "and", vector(b));
            case OR -> method(vector(a), "or", vector(b));
            case EQUAL -> commuting("eq", a, b);
            case IS_NUMBER -> method(vector(a), "eq", vector(a));
            case LESS -> compare("LT", "GT", a, b);
            case AT_MOST -> compare("LE", "GE", a, b);
            case SELECT -> select(a, b, node.operand(2));
            case SHIFT_LEFT -> method(vector(a), "lanewise", operator("LSHL"), scalar(b));
            case SHIFT_RIGHT -> method(vector(a), "lanewise", operator("ASHR"), scalar(b));
            case SHIFT_RIGHT_UNSIGNED -> method(vector(a), "lanewise", operator("LSHR"), scalar(b));
            case SIZE_BITS -> method(vector(a), "and", Code.of(Expressions.sizeMask(a.type())));
            case TO_BITS, FROM_BITS -> reinterpreted(vector(a), a.type(), node.type());
            case COPY_SIGN -> copySign(a, b);
            case CONVERT -> {
                String conversion = VectorSpecies.word(a.type()).charAt(0) + "2"
                        + VectorSpecies.word(node.type()).charAt(0);
                Code converted = method(
                        vector(a), "convertShape", operator(conversion), Code.of(species(node.type())), Code.of("0"));
                yield Code.of("((", VectorSpecies.vector(node.type()), ") ", converted, ")");
            }
            default -> throw new IllegalStateException(node + " has no vector form");
        };
    }

    private static Code method(Code receiver, String name, Code... arguments) {
        return Code.call(
                Code.of(receiver, receiver.width() > SHORT_RECEIVER ? Code.BREAK : "", "." + name), List.of(arguments));
    }

    private static Code operator(String name) {
        return Code.of(OPERATORS, "." + name);
    }

    private Code commuting(String name, Node a, Node b) {
        return isVarying(a) ? method(vector(a), name, operand(b)) : method(vector(b), name, operand(a));
    }

    private Code fma(Node a, Node b, Node c) {
        return isVarying(b) == isVarying(c)
                ? method(vector(a), "fma", operand(b), operand(c))
                : method(vector(a), "lanewise", operator("FMA"), operand(b), operand(c));
    }

    private Code compare(String forward, String backward, Node a, Node b) {
        return isVarying(a)
                ? method(vector(a), "compare", operator(forward), operand(b))
                : method(vector(b), "compare", operator(backward), operand(a));
    }

    /** A mask blends only the type that it compared. */
    private Code select(Node condition, Node ifTrue, Node ifFalse) {
        Type type = ifTrue.type();
        Type masked = compared(condition);
        Code chosen = type.equals(masked) ? operand(ifTrue) : reinterpreted(vector(ifTrue), type, masked);
        return reinterpreted(
                method(reinterpreted(vector(ifFalse), type, masked), "blend", chosen, vector(condition)), masked, type);
    }

    private Code copySign(Node size, Node sign) {
        Type bits = size.type().bits();
        Code signBit = method(
                reinterpreted(vector(sign), sign.type(), bits), "and", Code.of("~" + Expressions.sizeMask(bits)));
        return reinterpreted(
                method(reinterpreted(vector(size.abs()), size.type(), bits), "or", signBit), bits, size.type());
    }

    private static Code reinterpreted(Code vector, Type from, Type to) {
        return from.equals(to) ? vector : method(vector, "reinterpretAs" + VectorSpecies.word(to) + "s");
    }
}
