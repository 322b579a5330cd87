package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Routine;
import java.util.ArrayList;
import java.util.List;

/**
 * A value that is right where its guards and its tests hold, and is otherwise in doubt. No method can return it but
 * through {@link #orElse}, which prints them.
 */
public final class Attempt {
    /** One way to a value, or to the components of a record. */
    record Way(List<Guard> guards, List<Node> tests, List<Node> values) {
        Routine.Exit exit(Meaning meaning) {
            return new Routine.Exit(Guard.conditions(guards), tests, Result.whole(meaning, values));
        }
    }

    private final Argument subject;
    private final Meaning meaning;
    private final Accuracy accuracy;
    private final List<Way> ways;

    Attempt(Argument subject, Meaning meaning, Accuracy accuracy, List<Way> ways) {
        this.subject = subject;
        this.meaning = meaning;
        this.accuracy = accuracy;
        this.ways = List.copyOf(ways);
    }

    /** This one, and where it is in doubt the next. */
    public Attempt or(Attempt next) {
        requireSame(next.subject, next.meaning);
        List<Way> both = new ArrayList<>(ways);
        both.addAll(next.ways);
        return new Attempt(subject, meaning, accuracy.or(next.accuracy), both);
    }

    /** This one, and where it is in doubt a result that never is. */
    public Result orElse(Result fallback) {
        requireSame(fallback.subject(), fallback.meaning());
        List<Routine.Exit> exits = new ArrayList<>();
        ways.forEach(way -> exits.add(way.exit(meaning)));
        exits.addAll(fallback.exits());
        return new Result(subject, meaning, accuracy.or(fallback.accuracy()), exits);
    }

    /** The same with a routine as the fallback. */
    public Result orElse(Proved fallback) {
        return orElse(fallback.of(subject, meaning));
    }

    private void requireSame(Argument otherSubject, Meaning otherMeaning) {
        subject.requireSameAs(otherSubject);
        meaning.requireSameAs(otherMeaning);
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

    List<Way> ways() {
        return ways;
    }
}
