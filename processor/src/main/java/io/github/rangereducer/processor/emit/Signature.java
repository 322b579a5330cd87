package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A public method's name and types, with its parameters' names. */
record Signature(String returns, String name, List<String> types, List<String> names) {
    static Signature scalar(Names names, Offered offered) {
        return scalar(names, offered, names.type(offered.value().type()));
    }

    /** The key of the scalar form. Unlike {@link #scalar}, this does not make the class need the result's type. */
    static String scalarKey(Names names, Offered offered) {
        return scalar(names, offered, "void").key();
    }

    /** The scalar form that writes a record's floating-point components to an array, and returns k if there is one. */
    static Signature intoArray(Names names, Offered offered) {
        Type record = offered.value().type();
        boolean hasK = record.kind() != Type.Kind.SIN_COS;
        return scalar(names, offered, hasK ? names.type(offered.value().part(0).type()) : "void")
                .with(List.of(Literals.type(record.precision()) + "[]"), List.of(hasK ? "hiLo" : "sinCos"));
    }

    private static Signature scalar(Names names, Offered offered, String returns) {
        return new Signature(
                returns,
                offered.name(),
                offered.parameters().stream()
                        .map(node -> names.type(node.type()))
                        .toList(),
                offered.parameters().stream().map(Node::name).toList());
    }

    /** The array form that takes whole arrays. */
    static Signature whole(Names names, Offered offered) {
        List<Node> elements = Graph.concat(offered.parameters(), offered.value().parts());
        List<String> arrays = new ArrayList<>(List.of("x"));
        arrays.addAll(offered.outputs());
        return new Signature(
                "void",
                offered.name(),
                elements.stream().map(node -> names.type(node.type()) + "[]").toList(),
                arrays);
    }

    /** The statements that check an array form's outputs against its input. */
    String lengthChecks(Names types) {
        StringBuilder checks = new StringBuilder();
        for (String output : names.subList(1, names.size())) {
            checks.append(types.support("Lanes") + ".checkLength(x.length, " + output + ".length);\n");
        }
        return checks.toString();
    }

    Signature withRange() {
        return with(List.of("int", "int"), List.of("from", "to"));
    }

    private Signature with(List<String> moreTypes, List<String> moreNames) {
        return new Signature(
                returns,
                name,
                Stream.concat(types.stream(), moreTypes.stream()).toList(),
                Stream.concat(names.stream(), moreNames.stream()).toList());
    }

    /** Such as {@code mod(double[],double[])}. */
    String key() {
        return name + "(" + String.join(",", types) + ")";
    }

    String parameters() {
        StringJoiner list = new StringJoiner(", ");
        for (int i = 0; i < types.size(); i++) {
            list.add(types.get(i) + " " + names.get(i));
        }
        return list.toString();
    }

    String declaration() {
        return returns + " " + name + "(" + parameters() + ")";
    }

    String arguments() {
        return String.join(", ", names);
    }

    /** A statement that hands the work to an expression. */
    String returning(String expression) {
        return (returns.equals("void") ? "" : "return ") + expression + ";";
    }

    /** The same, to the method of this signature on an object. */
    String delegatingTo(String receiver) {
        return returning(receiver + "." + name + "(" + arguments() + ")");
    }
}
