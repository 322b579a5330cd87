package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Routine;
import java.util.List;

/** A routine whose {@link Result} holds for every argument of one form. */
public final class Proved {
    private final Routine routine;
    private final Argument parameter;
    private final Meaning meaning;
    private final Accuracy accuracy;

    Proved(Routine routine, Argument parameter, Meaning meaning, Accuracy accuracy) {
        this.routine = routine;
        this.parameter = parameter;
        this.meaning = meaning;
        this.accuracy = accuracy;
    }

    /** Calls it. */
    public Result of(Argument x) {
        return of(x, meaning);
    }

    /** Calls it with the uniform values that give this meaning. */
    public Result of(Argument x, Meaning wanted) {
        x.requireBeside(parameter);
        Node call = routine.call(Graph.concat(x.as(form()), meaning.argumentsFor(wanted)));
        return new Result(x, wanted, accuracy, List.of(Routine.Exit.otherwise(call)));
    }

    public Argument.Form form() {
        return parameter.form();
    }

    public Meaning meaning() {
        return meaning;
    }

    public Accuracy accuracy() {
        return accuracy;
    }
}
