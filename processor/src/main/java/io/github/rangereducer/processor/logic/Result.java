package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;

/** A value that has its meaning, and keeps its bounds, for every argument. */
public final class Result {
    private final Argument subject;
    private final Meaning meaning;
    private final Accuracy accuracy;
    private final List<Routine.Exit> exits;

    Result(Argument subject, Meaning meaning, Accuracy accuracy, List<Routine.Exit> exits) {
        this.subject = subject;
        this.meaning = meaning;
        this.accuracy = accuracy;
        this.exits = List.copyOf(exits);
    }

    /** A record of two results, such as a sine and a cosine. */
    public static Result both(Meaning meaning, Result first, Result second) {
        first.subject.requireSameAs(second.subject);

        List<Result> results = List.of(first, second);
        List<Node> values = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            Meaning part = meaning.parts().get(i);
            part.requireSameAs(results.get(i).meaning);
            values.add(results.get(i).value().named(part.method()));
        }
        Routine.Exit exit = Routine.Exit.otherwise(whole(meaning, values));
        return new Result(first.subject, meaning, first.accuracy.beside(second.accuracy), List.of(exit));
    }

    static Node whole(Meaning meaning, List<Node> values) {
        int parts = values.size() == 1 && !values.get(0).type().isFloating()
                ? meaning.components().size()
                : values.size();
        Contract.require(parts == meaning.components().size(), "a value lacks a part");
        return values.size() == 1
                ? values.get(0)
                : Node.of(
                        Op.RECORD, new Type(Type.Kind.SIN_COS, values.get(0).precision()), values.toArray(new Node[0]));
    }

    /** As a routine of its own, which can then be called with any argument of this form. */
    public Proved inRoutine(String name, String doc) {
        Routine routine = new Routine(name, doc, Graph.concat(subject.asParameters(), meaning.parameters()), exits);
        return new Proved(routine, subject, meaning, accuracy);
    }

    /** As one expression. */
    public Node value() {
        Node value = exits.get(exits.size() - 1).value();
        for (int i = exits.size() - 2; i >= 0; i--) {
            Routine.Exit exit = exits.get(i);
            Node stands = Graph.concat(exit.conditions(), exit.tests()).stream()
                    .reduce((a, b) -> Node.of(Op.AND, a, b))
                    .orElseThrow();
            value = Node.select(stands, exit.value(), value);
        }
        return value;
    }

    public Argument subject() {
        return subject;
    }

    public Meaning meaning() {
        return meaning;
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    List<Routine.Exit> exits() {
        return exits;
    }
}
