package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.export.RangeScript.Style;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.CodyWaite;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The obligation of a short reduction as Gappa scripts, with the premises of the waves that it feeds as more goals. */
final class ShortScripts {
    private static final int BINADES_TO_A_SCRIPT = 16;

    private final CodyWaite kernel;
    private final Obligation obligation;
    private final boolean isShifted;
    private final SlackScript slack;
    private final List<Premises> waves;
    private final Modulus modulus;
    private final Folder folder;
    private final List<Range> pieces;
    private final Node modulusTail = Node.input(Type.DOUBLE, "modulusTail");

    /** How far the modulus that the kernel holds is from the true one, and which script says so. */
    record Modulus(double uncertainty, String source) {}

    /** The limit is that of the guard which the class prints. */
    ShortScripts(
            ShortReduction proof,
            double limit,
            SlackScript slack,
            List<Premises> waves,
            Modulus modulus,
            Folder folder) {
        this.slack = slack;
        this.waves = waves;
        this.modulus = modulus;
        this.folder = folder;
        kernel = proof.kernel();
        isShifted = proof.steps().isShifted();
        obligation = proof.theorem().obligation();
        pieces = obligation.cases().get(0).pieces().stream()
                .map(piece -> Objects.requireNonNull(piece.ranges().get(kernel.x())))
                .filter(piece -> piece.lower() < limit)
                .toList();
    }

    /** Writes the scripts, and returns their names. The first is for the inputs that need no reducing. */
    List<String> write(String prefix) {
        List<String> names = new ArrayList<>(List.of(write(prefix + "-0.g", pieces.subList(0, 1))));
        List<Set<Node>> exact =
                pieces.stream().map(piece -> plan(List.of(piece)).unrounded()).toList();
        int first = 1;
        for (int end = 2; end <= pieces.size(); end++) {
            if (end == pieces.size()
                    || end - first == BINADES_TO_A_SCRIPT
                    || !exact.get(end).equals(exact.get(first))) {
                names.add(write(prefix + "-" + names.size() + ".g", pieces.subList(first, end)));
                first = end;
            }
        }
        return names;
    }

    private RangeScript plan(List<Range> some) {
        List<Node> outputs = new ArrayList<>(kernel.y().nodes());
        obligation.goals().forEach(goal -> outputs.addAll(goal.nodes()));
        Map<Node, Range> fixed = Map.of(modulusTail, Range.upTo(Precision.DOUBLE, modulus.uncertainty()));
        Style style = isShifted ? Style.ALL_EXACT : Style.SPLIT;
        return new RangeScript(fixed, kernel.x(), some, outputs, Map.of(), style);
    }

    private String write(String name, List<Range> some) {
        Precision type = kernel.x().precision();
        RangeScript ranges = plan(some);
        Definitions steps = ranges.steps();
        GappaScript script =
                new GappaScript(name, "A short reduction gives its waves what they assume, slack included.");
        script.declare("x", type);
        script.input("|x| in [" + Hex.of(some.get(0).lower()) + ","
                + Hex.of(some.get(some.size() - 1).upper()) + "]");
        script.assume(GappaScript.atMost(steps.of(modulusTail), modulus.uncertainty()), modulus.source());
        ranges.justifySteps(script);
        obligation.goals().forEach(goal -> Goals.state(goal, script, steps));

        Formula multiple = Formula.of(kernel.multiple());
        Formula held = Formula.of(kernel.x()).minus(multiple.times(kernel.modulus()));
        Formula angle = Formula.sum(kernel.y().nodes());
        Formula off = angle.minus(held);
        Formula error = off.plus(multiple.times(Formula.of(modulusTail)));
        List<Node> count = List.of(kernel.multiple());
        String residual = Goals.define(script, steps, "residual", held);
        String rounding = steps.define("rounding", steps.of(off));
        script.hint(rounding + " -> " + steps.cancelled(off, count) + ";");
        script.hint(steps.of(angle) + " -> " + residual + " + " + rounding + ";");
        Premises.define(script, steps, kernel.y(), steps.define("error", steps.of(error)), waves, 1);
        slack.use(script, steps, "x");

        boolean staysAsItIs = some.get(0).lower() == 0 && !isShifted;
        if (staysAsItIs) {
            script.assumeTriangle("x", steps.of(angle));
            Formula change = angle.minus(Formula.of(kernel.x()));
            script.hint(steps.of(change) + " -> " + steps.cancelled(change, count) + ";");
        }
        for (Premises wave : waves) {
            if (staysAsItIs) {
                slack.coverNear(script, wave, steps.of(angle), "x");
            } else {
                slack.cover(script, wave);
            }
        }
        ranges.split(script, type);
        if (isShifted) {
            // The multiple is never zero, which an interval around it would hide.
            script.splitAt(steps.of(kernel.k()), List.of("0.5"));
        }
        return folder.add(script.build(steps));
    }
}
