package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.export.RangeScript.Style;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.Reduction;
import io.github.rangereducer.processor.reduce.contract.ReductionGoals;
import io.github.rangereducer.processor.reduce.contract.ReductionProof;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The obligation of a reduction kernel as Gappa scripts: one for each row, and a few for row 0, which is long. */
final class ReductionScripts {
    /** What the full reduction's own scripts are called. */
    static final String FULL = "reduce";

    private static final int BINADES_TO_A_SCRIPT = 16;

    /** An x this far below a step has errors that are far below the bounds, even if no step is exact. */
    private static final int NEGLIGIBLE_BITS = 12;

    private final Design design;
    private final ReductionProof proof;
    private final ReductionGoals goals;
    private final Obligation obligation;
    private final TableScript table;
    private final Optional<Feed> feed;
    private final Folder folder;
    private final Map<Formula, Double> bounds = new HashMap<>();
    private final Node stepTail = Node.input(Type.DOUBLE, "stepTail");

    /** Of y, against the true step. */
    private final Formula error;

    /** A wave that takes the reduction, with one slack for every x. */
    record Feed(Premises wave, double slack) {
        /** Adds the wave's premises to the goals of a script that has defined the residual and the absoluteError. */
        void state(GappaScript script, Definitions steps, Reduction kernel) {
            script.define(Premises.SLACK, Hex.of(slack));
            script.hint(steps.of(Formula.sum(kernel.y().nodes())) + " -> residual * (" + Hex.of(kernel.step())
                    + " + stepTail) + absoluteError;");
            Premises.define(script, steps, kernel.y(), "absoluteError", List.of(wave), 1);
        }
    }

    ReductionScripts(Design design, ReductionProof proof, TableScript table, Optional<Feed> feed, Folder folder) {
        this.design = design;
        this.proof = proof;
        this.table = table;
        this.feed = feed;
        this.folder = folder;
        goals = proof.goals();
        obligation = proof.everywhere().obligation();
        error = goals.error.value().minus(goals.residual.value().times(Formula.of(stepTail)));
        bounds.put(goals.residual.value(), proof.maxResidual());
        bounds.put(goals.stepError.value(), proof.stepError());
        bounds.put(error, proof.absoluteError());
        if (goals.kernel().options().rough()) {
            bounds.put(goals.low.value(), proof.maxLow());
        }
    }

    /** The bound that the scripts show. An exact table's own bound is all underflow, which they follow less closely. */
    static double stepError(Spec spec, double certified) {
        return Math.max(certified, Math.scalb(1.0, -2 * spec.precision().p() - 4));
    }

    static double absoluteError(Spec spec, double certified) {
        return Math.max(certified, stepError(spec, 0) * spec.step().absUp());
    }

    /** Writes the scripts, and returns their names, which start with the variant and then the use. */
    List<String> write(String variant, String use) {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < obligation.cases().size(); index++) {
            Row row = design.rows().table().rows().get(index);
            List<Integer> starts = starts(row);
            for (int i = 0; i < starts.size(); i++) {
                int last = i + 1 < starts.size() ? starts.get(i + 1) - 1 : row.lastExponent();
                String label =
                        TableScript.ROW + String.format(Locale.ROOT, "%03d", index) + (index == 0 ? "-" + i : "");
                names.add(write(variant, use, label, index, starts.get(i), last));
            }
        }
        return names;
    }

    /** The first exponent of each of a row's scripts. */
    private List<Integer> starts(Row row) {
        Spec spec = design.spec();
        List<Integer> starts = new ArrayList<>(List.of(row.firstExponent()));
        if (row.shift() == 0) {
            // Written out, Dekker's product is only known to be about as small as the product.
            int lost = spec.fma() && !spec.fmaFallback()
                    ? 0
                    : 2 * spec.arithmetic().p() - 4;
            int first = spec.step().log2Ufp() - NEGLIGIBLE_BITS - lost;
            for (; first <= row.lastExponent(); first += BINADES_TO_A_SCRIPT) {
                starts.add(first);
            }
        }
        return starts;
    }

    private String write(String variant, String use, String label, int index, int first, int last) {
        Row row = design.rows().table().rows().get(index);
        Case inputs = obligation.cases().get(index);
        Node xr = goals.kernel().xr();
        List<Range> pieces = inputs.pieces().stream()
                .filter(piece -> piece.label() >= first && piece.label() <= last)
                .map(piece -> Objects.requireNonNull(piece.ranges().get(xr)))
                .distinct()
                .toList();
        boolean tiny = first == design.spec().precision().etiny();
        double least = tiny ? 0 : pieces.get(0).lower();
        double most = pieces.get(pieces.size() - 1).upper();
        Map<Node, Range> fixed = new HashMap<>(inputs.ranges());
        fixed.put(stepTail, Range.upTo(Precision.DOUBLE, goals.stepUncertainty()));
        List<Node> outputs = new ArrayList<>();
        obligation.goals().forEach(goal -> outputs.addAll(goal.nodes()));
        RangeScript ranges = new RangeScript(fixed, xr, pieces, outputs, bounds, tiny ? Style.ONE_PASS : Style.SPLIT);
        Definitions steps = ranges.steps();

        GappaScript script = new GappaScript(
                variant + use + "-" + label + ".g",
                "The " + obligation.title() + " of each x with " + (tiny ? "" : "2^" + first + " <= ") + "|x| < 2^"
                        + (last + 1) + ". It is in row " + index + ", where xr = x / 2^" + row.shift() + ".");
        String source = table.cite(label, row, first, last);
        script.declare(steps.of(xr), design.spec().precision());
        script.assume("|" + steps.of(xr) + "| in [" + Hex.of(least) + "," + Hex.of(most) + "]", source);

        for (int j = 0; j < row.limbs().size(); j++) {
            script.assume(
                    GappaScript.equal(
                            steps.of(goals.kernel().limbs().get(j)), row.limbs().get(j)),
                    source);
        }
        script.assume(GappaScript.atMost(steps.of(goals.tail()), row.tail()), source);
        script.assume(
                GappaScript.atMost(steps.of(stepTail), goals.stepUncertainty()),
                table.citeStep(goals.kernel().step(), goals.stepUncertainty()));
        if (feed.isPresent() && !goals.kernel().options().rough()) {
            // The reduction's own script has the same steps and justifies them, so this one needs only one pass.
            ranges.limitErrors(script);
            figures(script, steps).forEach(fact -> script.assume(fact, variant + FULL + "-" + label + ".g"));
        } else {
            ranges.justifySteps(script);
            obligation.goals().forEach(goal -> state(goal, script, steps));
            figures(script, steps).forEach(fact -> script.goal(fact, ""));
            if (!tiny) {
                ranges.split(script, design.spec().precision());
            }
        }
        feed.ifPresent(wave -> wave.state(script, steps, goals.kernel()));
        LemmaScripts.addFor(ranges.byLemma(), folder);
        return folder.add(script.build(steps));
    }

    private static void state(Goal goal, GappaScript script, Definitions steps) {
        if (goal instanceof Goal.Multiple multiple) {
            script.goal("@FIX(" + steps.of(multiple.node()) + "," + multiple.grid() + ")", "whole periods");
        } else {
            Goals.state(goal, script, steps);
        }
    }

    /** Defines what the theorem has figures for, and returns their bounds. */
    private List<String> figures(GappaScript script, Definitions steps) {
        return List.of(
                bound(script, steps, "residual", goals.residual.value(), proof.maxResidual()),
                bound(script, steps, "stepError", goals.stepError.value(), stepError(design.spec(), proof.stepError())),
                bound(script, steps, "absoluteError", error, absoluteError(design.spec(), proof.absoluteError())));
    }

    private static String bound(GappaScript script, Definitions steps, String name, Formula value, double bound) {
        return GappaScript.atMost(Goals.define(script, steps, name, value), bound);
    }
}
