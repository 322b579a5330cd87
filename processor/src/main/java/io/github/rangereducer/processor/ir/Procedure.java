package io.github.rangereducer.processor.ir;

import java.util.List;

/** A method with loops or stores. It is equal only to itself. */
public final class Procedure implements Target {
    /** Where in the generated class it belongs. */
    public enum Home {
        /** Beside the public methods. */
        CLASS,
        LOOPS,
        /** In a class that is loaded only where the Vector API is. */
        VECTORS
    }

    private final String name;
    private final String doc;
    private final Home home;
    private final Type type;
    private final List<Node> parameters;
    private final List<Statement> body;

    public Procedure(String name, String doc, Home home, Type type, List<Node> parameters, List<Statement> body) {
        this.name = name;
        this.doc = doc;
        this.home = home;
        this.type = type;
        this.parameters = List.copyOf(parameters);
        this.body = List.copyOf(body);
    }

    public Node call(List<Node> arguments) {
        Kernel.requireMatch(parameters, arguments);
        return Node.call(this, arguments);
    }

    public Procedure withBody(List<Statement> statements) {
        return new Procedure(name, doc, home, type, parameters, statements);
    }

    public String name() {
        return name;
    }

    public String doc() {
        return doc;
    }

    public Home home() {
        return home;
    }

    @Override
    public Type type() {
        return type;
    }

    public List<Node> parameters() {
        return parameters;
    }

    public List<Statement> body() {
        return body;
    }
}
