package io.github.rangereducer.processor.ir;

import java.util.ArrayList;
import java.util.List;

/**
 * A method, as a list of exits. It returns the value of the first whose conditions all hold, and the last has none.
 * Values are computed only when a condition or an exit needs them.
 */
public final class Routine implements Target {
    private final String name;
    private final String doc;
    private final List<Node> parameters;
    private final List<Exit> exits;

    /**
     * A value to return.
     *
     * @param conditions each is looked at only if those before it hold
     * @param tests more conditions, which are computed along with the value
     */
    public record Exit(List<Node> conditions, List<Node> tests, Node value) {
        public Exit(List<Node> conditions, Node value) {
            this(conditions, List.of(), value);
        }

        public static Exit when(Node condition, Node value) {
            return new Exit(List.of(condition), value);
        }

        /** The result of a fast kernel, for inputs that it takes, unless it is in doubt. */
        public static Exit when(List<Node> applies, Answer answer) {
            return new Exit(applies, answer.tests(), answer.result());
        }

        public static Exit otherwise(Node value) {
            return new Exit(List.of(), value);
        }
    }

    public Routine(String name, String doc, List<Node> parameters, List<Exit> exits) {
        this.name = name;
        this.doc = doc;
        this.parameters = List.copyOf(parameters);
        this.exits = List.copyOf(exits);
    }

    /** One with no branch. */
    public static Routine of(String name, String doc, List<Node> parameters, Node value) {
        return new Routine(name, doc, parameters, List.of(Exit.otherwise(value)));
    }

    public Node call(List<Node> arguments) {
        Kernel.requireMatch(parameters, arguments);
        return Node.call(this, arguments);
    }

    public Node call(Node... arguments) {
        return call(List.of(arguments));
    }

    /** The exits as branches. */
    public Procedure asProcedure() {
        List<Statement> body = new ArrayList<>();
        for (Exit exit : exits) {
            Statement result = new Statement.Return(exit.value());
            List<Statement> steps = exit.tests().isEmpty()
                    ? List.of(result)
                    : List.of(
                            new Statement.Let(Graph.concat(exit.tests(), List.of(exit.value()))),
                            new Statement.If(Node.join(Op.AND, exit.tests()), result));
            for (int i = exit.conditions().size() - 1; i >= 0; i--) {
                steps = List.of(new Statement.If(exit.conditions().get(i), steps, List.of()));
            }
            body.addAll(steps);
        }
        return new Procedure(name, doc, Procedure.Home.CLASS, type(), parameters, body);
    }

    /** A hint to the printer. */
    public String name() {
        return name;
    }

    public String doc() {
        return doc;
    }

    public List<Node> parameters() {
        return parameters;
    }

    public List<Exit> exits() {
        return exits;
    }

    @Override
    public Type type() {
        return exits.get(0).value().type();
    }
}
