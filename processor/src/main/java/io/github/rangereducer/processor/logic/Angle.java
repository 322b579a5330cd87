package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import java.util.ArrayList;
import java.util.List;

/** A residue that a kernel's {@link Tolerance} has admitted, with the slack that allows for its errors. */
public final class Angle {
    private final Tolerance tolerance;
    private final Residue residue;
    private final Node slack;
    private final List<Slack> slacks;

    Angle(Tolerance tolerance, Residue residue, Node slack, List<Slack> slacks) {
        this.tolerance = tolerance;
        this.residue = residue;
        this.slack = slack;
        this.slacks = List.copyOf(slacks);
    }

    /** This one where its guard holds, and elsewhere the other. */
    public Angle orElse(Angle other) {
        Contract.require(tolerance.equals(other.tolerance), "two angles are for different kernels");
        List<Slack> both = new ArrayList<>(slacks);
        both.addAll(other.slacks);
        return new Angle(
                tolerance, residue.orElse(other.residue), residue.choose(slack, other.slack, "allowance"), both);
    }

    /** The same angle, as other nodes hold it. Only the slack says where it is good, so its residue has no bounds. */
    Angle heldBy(Node k, Pair rest, Node heldSlack) {
        Residue held = new Residue(
                residue.subject(),
                residue.guards(),
                residue.steps(),
                k,
                rest,
                Residue.Bounds.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
                residue.source(),
                "");
        return new Angle(tolerance, held, heldSlack, slacks);
    }

    /** Throws unless it was admitted for this kernel, and counts these steps. */
    public void require(Tolerance admittedBy, Residue.Steps steps) {
        Contract.require(
                tolerance.equals(admittedBy) && residue.steps().equals(steps), "an angle is for another kernel");
    }

    public Residue residue() {
        return residue;
    }

    public Node slack() {
        return slack;
    }

    /** One for each reduction that it may come from. */
    public List<Slack> slacks() {
        return slacks;
    }

    public double maxSlack() {
        return slacks.stream().mapToDouble(Slack::max).max().orElseThrow();
    }
}
