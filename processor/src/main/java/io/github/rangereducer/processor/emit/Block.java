package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Lines of Java with their own variables. It hands out their names, and declares each value when it is first needed. */
final class Block {
    private final Unit unit;
    private final Map<Node, String> variables;
    private final Set<String> used;
    private final Expressions expressions;
    private final boolean commented;
    private final StringBuilder text = new StringBuilder();

    /** The reserved names are those of variables that the caller declares. */
    Block(Unit unit, boolean commented, String... reserved) {
        this(unit, commented, Map.of(), Set.of(reserved));
    }

    private Block(Unit unit, boolean commented, Map<Node, String> outer, Set<String> used) {
        this.unit = unit;
        this.commented = commented;
        this.variables = new HashMap<>(outer);
        this.used = new HashSet<>(used);
        expressions = new Expressions(unit, variables::get);
    }

    /** A block inside this one. The caller puts its text here. */
    Block inner() {
        return new Block(unit, commented, variables, used);
    }

    /** Says that a variable or a primary expression holds a node. */
    Block bind(Node node, String variable) {
        variables.put(node, variable);
        return this;
    }

    /** Names a node, and returns its declaration. */
    String parameter(Node node) {
        String name = Names.fresh(node.name(), used);
        bind(node, name);
        return unit.names().type(node.type()) + " " + name;
    }

    String parameters(List<Node> nodes) {
        StringJoiner list = new StringJoiner(", ");
        for (Node node : nodes) {
            list.add(parameter(node));
        }
        return list.toString();
    }

    Block line(String line) {
        text.append(line).append(line.endsWith("\n") ? "" : "\n");
        return this;
    }

    /** Declares a node with a value from elsewhere. */
    Block load(Node node, String value) {
        return line(parameter(node) + " = " + value + ";");
    }

    /** Declares what a value needs, and returns the value. */
    String value(Node node) {
        declare(List.of(node));
        return expressions.of(node);
    }

    String values(List<Node> nodes) {
        declare(nodes);
        return expressions.list(nodes);
    }

    String condition(List<Node> tests) {
        declare(tests);
        StringJoiner all = new StringJoiner(" && ");
        for (Node test : tests) {
            all.add(expressions.asCondition(test));
        }
        return all.toString();
    }

    boolean has(Node node) {
        return missing(List.of(node)).isEmpty();
    }

    /** Declares the statements that lead to these nodes, as they were written. */
    void declare(List<Node> nodes) {
        List<Node> missing = missing(nodes);
        for (Node statement : missing) {
            if (statement.op() == Op.SELECT && !variables.containsKey(statement)) {
                List<Node> choices = new ArrayList<>(missing);
                choices.removeIf(
                        other -> other.op() != Op.SELECT || !other.operand(0).equals(statement.operand(0)));
                choose(choices);
            } else if (!variables.containsKey(statement)) {
                statement(statement);
            }
        }
    }

    void statement(Node statement) {
        String definition = expressions.definition(statement);
        String comment = commented ? comment(statement) : "";
        line(parameter(statement) + " = " + definition + ";" + (comment.isEmpty() ? "" : " // " + comment));
    }

    /** Puts a statement's value in a place, and declares no variable for it. */
    void store(String place, Node statement) {
        line(place + " = " + expressions.definition(statement) + ";");
    }

    private String comment(Node statement) {
        Op op = statement.op();
        if (List.of(Op.PRODUCT_ERROR, Op.DEKKER_ERROR, Op.SUM_ERROR, Op.TWO_SUM_ERROR, Op.FMA_ERROR)
                .contains(op)) {
            String rounded = variables.get(Graph.recovered(statement));
            return "the rounding error in " + rounded + ", exact";
        }
        String comment = statement.comment();
        return !statement.isClaimedExact() ? comment : comment.isEmpty() ? "exact" : comment + ", exact";
    }

    /** Variables that choose by one condition share one branch, and each side computes only what it needs. */
    private void choose(List<Node> choices) {
        String condition = condition(List.of(choices.get(0).operand(0)));
        for (Node choice : choices) {
            line(parameter(choice) + ";");
        }
        line("if (" + condition + ") {\n" + side(choices, 1) + "} else {\n" + side(choices, 2) + "}");
    }

    private String side(List<Node> choices, int operand) {
        Block side = inner();
        List<Node> values = new ArrayList<>();
        for (Node choice : choices) {
            values.add(choice.operand(operand));
        }
        side.declare(values);
        for (Node choice : choices) {
            side.line(variables.get(choice) + " = " + side.value(choice.operand(operand)) + ";");
        }
        return Prose.indent(side.toString());
    }

    private List<Node> missing(List<Node> nodes) {
        Set<Node> found = new HashSet<>();
        for (Node node : nodes) {
            collect(node, found);
        }
        List<Node> statements = new ArrayList<>(found);
        statements.removeIf(node -> !Graph.isStatement(node));
        statements.sort(Node.AS_WRITTEN);
        return statements;
    }

    private void collect(Node node, Set<Node> found) {
        if (!variables.containsKey(node) && found.add(node)) {
            boolean branches = node.op() == Op.SELECT && node.isNamed();
            for (Node operand : branches ? node.operands().subList(0, 1) : node.operands()) {
                collect(operand, found);
            }
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
