package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Node;
import java.util.List;
import java.util.Optional;

/** A condition outside which a value means nothing. It travels with the value, and is printed where that is used. */
public final class Guard {
    private final Node condition;
    private final Optional<ArrayPlan.Limit> limit;

    Guard(Node condition, Optional<ArrayPlan.Limit> limit) {
        this.condition = condition;
        this.limit = limit;
    }

    public Node condition() {
        return condition;
    }

    /** The same as a limit on a value's size, which is the only guard that a vector loop can test. */
    public ArrayPlan.Limit asLimit() {
        return limit.orElseThrow(() -> new IllegalStateException("a loop cannot test " + condition));
    }

    static List<Node> conditions(List<Guard> guards) {
        return guards.stream().map(Guard::condition).toList();
    }

    /** The value of its limit, if that is known before run time. */
    Optional<Double> extent() {
        return limit.map(ArrayPlan.Limit::limit).filter(Node::isFixed).map(Node::value);
    }
}
