package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.trig.contract.WaveModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What a {@link WaveScript} takes as given of its steps, shown at each entry: which are exact, and that none overflows. */
final class ExactStepScripts {
    private ExactStepScripts() {}

    /** Writes the scripts, and returns their names. */
    static List<String> write(String name, ProvedWave wave, Premises premises, SinesScript sines, Folder folder) {
        List<String> names = new ArrayList<>();
        for (int step = 0; step < wave.theorem().obligation().cases().size(); step++) {
            GappaScript script = new GappaScript(
                    String.format(Locale.ROOT, "%s-steps-%03d.g", name, step),
                    "No step that " + premises.script() + " takes as exact rounds, and none overflows."
                            + (premises.sine().isEmpty()
                                    ? ""
                                    : "\nThis is step " + step + " of a quarter period, with any signs."));
            names.add(folder.add(write(script, step, wave, premises, sines, folder)));
        }
        return names;
    }

    private static Script write(
            GappaScript script, int step, ProvedWave wave, Premises premises, SinesScript sines, Folder folder) {
        Case entry = wave.theorem().obligation().cases().get(step);
        Pair y = wave.kernel().residual();
        Enclosure ends = wave.kernel().enclosure().orElseThrow();
        List<Node> outputs = List.of(ends.upper(), ends.lower());
        Map<Node, Range> fixed = new HashMap<>(entry.ranges());
        fixed.remove(y.hi());
        fixed.put(y.lo(), Range.upTo(wave.type(), wave.maxLow()));
        fixed.put(wave.kernel().slack(), Range.upTo(wave.type(), wave.maxSlack()));
        List<Node> parameters = Graph.between(List.of(), outputs).stream()
                .filter(node -> node.op() == Op.PARAMETER)
                .toList();
        parameters.forEach(node -> fixed.put(node, Range.of(Dyadic.of(wave.valueOf(node)))));
        RangeScript ranges = new RangeScript(
                fixed,
                y.hi(),
                List.of(Range.upTo(wave.type(), wave.maxHigh())),
                outputs,
                Map.of(),
                RangeScript.Style.CLAIMED_EXACT);
        Definitions steps = ranges.steps();

        parameters.forEach(node -> script.define(steps.of(node), Hex.of(wave.valueOf(node))));
        for (Node part : y.nodes()) {
            script.declare(steps.of(part), wave.type());
            script.define(TermRanges.size(steps.of(part)), "|" + steps.of(part) + "|");
        }
        script.sharePremise(WaveScript.range(Premises.HIGH, wave.maxHigh()), premises.script());
        script.sharePremise(WaveScript.range(Premises.LOW, wave.maxLow()), premises.script());
        script.sharePremise(WaveScript.range(Premises.SLACK, wave.maxSlack()), premises.script());
        List<Node> parts = WaveModel.entry(wave.point());
        for (int column = 0; column < parts.size(); column++) {
            String part = steps.of(parts.get(column));
            Range size = Objects.requireNonNull(entry.ranges().get(parts.get(column)));
            String fact = GappaScript.equal(size.isZero() ? part : "|" + part + "|", Dyadic.of(size.upper()));
            if (wave.hasTable()) {
                script.assume(fact, sines.citeEntry(step, column, part));
            } else {
                script.input(fact);
            }
        }
        parts.stream()
                .limit(1)
                .filter(sine ->
                        !Objects.requireNonNull(entry.ranges().get(sine)).isZero())
                .forEach(sine -> script.splitAt(steps.of(sine), List.of("0")));
        ranges.justifySteps(script);
        LemmaScripts.addFor(ranges.byLemma(), folder);
        return script.build(steps.lines(), hints(steps));
    }

    /** A difference that undoes a sum. The whole form of a long polynomial would only slow Gappa. */
    private static List<String> hints(Definitions steps) {
        List<String> hints = new ArrayList<>();
        for (Node step : steps.operations()) {
            if (step.isClaimedExact() && step.op() == Op.SUBTRACT) {
                hints.add(steps.of(step) + " -> "
                        + steps.cancelled(Formula.of(step), step.operand(1).operands()) + ";");
            }
        }
        return hints;
    }
}
