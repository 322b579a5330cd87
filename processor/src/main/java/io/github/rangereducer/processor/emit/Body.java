package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Procedure.Home;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Assign;
import io.github.rangereducer.processor.ir.Statement.Call;
import io.github.rangereducer.processor.ir.Statement.Copy;
import io.github.rangereducer.processor.ir.Statement.Define;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.For;
import io.github.rangereducer.processor.ir.Statement.If;
import io.github.rangereducer.processor.ir.Statement.Let;
import io.github.rangereducer.processor.ir.Statement.Note;
import io.github.rangereducer.processor.ir.Statement.OnVectors;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Return;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.Statement.While;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The statements of one block. It names their variables, and declares each value when it is first needed. */
final class Body {
    static final int COLUMNS = 120;
    static final int INDENT = 4;

    private static final Code NEWLINE = Code.of("\n");
    private static final Set<Op> ROUNDING_ERRORS =
            Set.of(Op.PRODUCT_ERROR, Op.DEKKER_ERROR, Op.SUM_ERROR, Op.TWO_SUM_ERROR, Op.FMA_ERROR);

    private final Unit unit;
    private final Home home;
    private final int depth;

    /** JavaPoet pays for each piece of a block, so it gets these as one. */
    private final List<Code> code;

    private final Map<Node, String> variables;
    private final Set<String> used;
    private final Expressions expressions;

    /** The depth counts the levels of indentation. */
    Body(Unit unit, Home home, int depth) {
        this(unit, home, depth, new ArrayList<>(), Map.of(), Set.of());
    }

    private Body(Unit unit, Home home, int depth, List<Code> code, Map<Node, String> outer, Set<String> used) {
        this.unit = unit;
        this.home = home;
        this.depth = depth;
        this.code = code;
        this.variables = new HashMap<>(outer);
        this.used = new HashSet<>(used);
        expressions = new Expressions(unit, home, variables::get);
    }

    CodeBlock code() {
        return Code.of(code.toArray()).block();
    }

    Expressions expressions() {
        return expressions;
    }

    /** A block inside this one. It writes to the same text, but has variables of its own. */
    Body inner() {
        return new Body(unit, home, depth + 1, code, variables, used);
    }

    /** Gives a node a name. */
    String variable(Node node) {
        return variable(node, node.name());
    }

    String variable(Node node, String hint) {
        String name = Names.fresh(hint, used);
        variables.put(node, name);
        return name;
    }

    private boolean fits(int width) {
        return INDENT * depth + width <= COLUMNS;
    }

    void line(Object... parts) {
        Code line = Code.of(parts);
        code.add(fits(line.width()) ? line.unbroken() : line);
        code.add(NEWLINE);
    }

    /** Prints a line that opens a block, and then that block. The caller closes it. */
    void open(Code head, Runnable inside) {
        line(head, " {");
        code.add(Code.INDENT);
        inside.run();
        code.add(Code.UNINDENT);
    }

    void print(List<Statement> statements) {
        for (Statement statement : statements) {
            print(statement);
        }
    }

    private void print(Statement statement) {
        if (statement instanceof Let let) {
            declare(let.values());
        } else if (statement instanceof Define define) {
            define(define.variable(), value(define.value()));
        } else if (statement instanceof Assign assign) {
            declare(assign.values());
            line(value(assign.target()), " =", Code.SPACE, value(assign.value()), ";");
        } else if (statement instanceof Call call) {
            line(value(call.call()), ";");
        } else if (statement instanceof Return result) {
            line("return ", value(result.value()), ";");
        } else if (statement instanceof Note note) {
            line("// " + note.text());
        } else if (statement instanceof If branch) {
            branch("", branch);
        } else if (statement instanceof While loop) {
            block(Code.of("while (", value(loop.condition()), ")"), inner(), loop.inner());
        } else if (statement instanceof For loop) {
            Body inner = inner();
            block(inner.head(loop.index(), loop.first(), loop.end(), loop.next()), inner, loop.inner());
        } else if (statement instanceof Copy copy) {
            List<Code> arguments =
                    Graph.concat(start(copy.from().place()), start(copy.to()), List.of(copy.count())).stream()
                            .map(this::value)
                            .toList();
            line(Code.call(Code.of(Names.lang("System"), ".arraycopy"), arguments), ";");
        } else if (statement instanceof Each loop) {
            Body inner = inner();
            open(
                    inner.head(
                            loop.index(), loop.from(), loop.to(), loop.index().with(Op.ADD, 1)),
                    () -> inner.element(loop));
            line("}");
        } else {
            new VectorBody(unit, this, (OnVectors) statement).print();
        }
    }

    private static List<Node> start(Place place) {
        return List.of(place.array(), place.offset().orElseThrow());
    }

    private void block(Code head, Body inner, List<Statement> statements) {
        open(head, () -> inner.print(statements));
        line("}");
    }

    private Code head(Node index, Node first, Node end, Node next) {
        Code from = expressions.of(first);
        String i = variable(index);
        boolean adds = next.op() == Op.ADD && next.operand(0).equals(index);
        Code step = !adds
                ? Code.of(i + " = ", expressions.of(next))
                : next.operand(1).value() == 1
                        ? Code.of(i + "++")
                        : Code.of(i + " += ", expressions.of(next.operand(1)));
        Code test = Code.of("for (int " + i + " = ", from, "; " + i + " < ", expressions.of(end), ";");
        return Code.of(test.unbroken(), Code.SPACE, step.unbroken(), ")");
    }

    /** Conditions that need no statement between them share an {@code if}, and alternatives form one chain. */
    private void branch(String prefix, If branch) {
        declare(branch.values());
        Node condition = branch.condition();
        List<Statement> then = branch.then();
        while (branch.otherwise().isEmpty()
                && isBareBranch(then)
                && ((If) then.get(0)).otherwise().isEmpty()) {
            condition = Node.of(Op.AND, condition, ((If) then.get(0)).condition());
            then = ((If) then.get(0)).then();
        }
        List<Statement> taken = then;
        open(Code.of(prefix + "if (", value(condition), ")"), () -> inner().print(taken));
        if (isBareBranch(branch.otherwise())) {
            branch("} else ", (If) branch.otherwise().get(0));
        } else if (branch.otherwise().isEmpty()) {
            line("}");
        } else {
            block(Code.of("} else"), inner(), branch.otherwise());
        }
    }

    private boolean isBareBranch(List<Statement> statements) {
        return statements.size() == 1
                && statements.get(0) instanceof If branch
                && missing(branch.values()).isEmpty();
    }

    /** C2 schedules look-ups and calls better if each that the loop only stores is stored as it comes. */
    private void element(Each loop) {
        for (Slot load : loop.loads()) {
            define(load.value(), value(load.place().element(loop.index())));
        }
        List<Node> operands = new ArrayList<>();
        loop.steps().forEach(step -> operands.addAll(step.operands()));
        List<Node> needed = Graph.between(variables.keySet(), operands);
        List<Slot> stores = new ArrayList<>(loop.stores());
        for (Node step : loop.steps()) {
            boolean mayStore = (step.op() == Op.LOOK_UP || step.op() == Op.CALL) && !needed.contains(step);
            int store = mayStore ? stores.stream().map(Slot::value).toList().indexOf(step) : -1;
            if (store < 0) {
                declare(List.of(step));
            } else {
                declare(step.operands());
                Node element = stores.remove(store).place().element(loop.index());
                line(value(element), " =", Code.SPACE, expressions.definition(step), ";");
            }
        }
        for (Slot store : stores) {
            print(new Assign(store.place().element(loop.index()), store.value()));
        }
    }

    /** Declares what a value needs, and returns the value. */
    Code value(Node node) {
        declare(List.of(node));
        return expressions.of(node);
    }

    private void define(Node node, Code value) {
        line(unit.names().code(node.type()), " " + variable(node) + " =", Code.SPACE, value, ";");
    }

    /** Declares the named nodes that lead to these, as they were written. */
    private void declare(List<Node> nodes) {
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

    private void statement(Node statement) {
        Code definition = expressions.definition(statement);
        String comment = home == Home.CLASS ? comment(statement) : "";
        Code line = Code.of(
                unit.names().code(statement.type()), " " + variable(statement) + " =", Code.SPACE, definition, ";");
        if (comment.isEmpty() || fits(line.width() + comment.length() + " // ".length())) {
            line(line, comment.isEmpty() ? "" : " // " + comment);
        } else {
            line("// " + comment);
            line(line);
        }
    }

    private String comment(Node statement) {
        if (ROUNDING_ERRORS.contains(statement.op())) {
            return "the rounding error in " + variables.get(Graph.recovered(statement)) + ", exact";
        }
        String comment = statement.comment();
        return !statement.isClaimedExact() ? comment : comment.isEmpty() ? "exact" : comment + ", exact";
    }

    /** Variables that choose by one condition share one branch, and each side computes only what it needs. */
    private void choose(List<Node> choices) {
        Code condition = value(choices.get(0).operand(0));
        for (Node choice : choices) {
            line(unit.names().code(choice.type()), " " + variable(choice) + ";");
        }
        open(Code.of("if (", condition, ")"), () -> inner().print(side(choices, 1)));
        block(Code.of("} else"), inner(), side(choices, 2));
    }

    private static List<Statement> side(List<Node> choices, int operand) {
        List<Statement> side = new ArrayList<>();
        side.add(new Let(choices.stream().map(choice -> choice.operand(operand)).toList()));
        choices.forEach(choice -> side.add(new Assign(choice, choice.operand(operand))));
        return side;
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
}
