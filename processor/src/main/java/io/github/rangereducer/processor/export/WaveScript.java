package io.github.rangereducer.processor.export;

import static io.github.rangereducer.processor.export.TermRanges.ANGLE;

import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.export.Inequalities.Linear;
import io.github.rangereducer.processor.export.Inequalities.Split;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.trig.contract.Evaluator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The script that shows the true sine to lie between the two ends of a kernel's rounding test, at any entry. */
final class WaveScript {
    /** The slack's own roundings take less than this share of it. */
    private static final int SLACK_LOSS_BITS = 20;

    private final String name;
    private final ProvedWave wave;
    private final SinesScript sines;
    private final Enclosure ends;
    private final GappaScript script;
    private final Chain chain;
    private final Definitions steps;
    private final TermRanges symbols = new TermRanges();
    private final Map<Node, Terms> given = new LinkedHashMap<>();
    private final List<Node> nodes;
    private final List<String> sine;
    private final Inequalities inequalities;
    private final Deviations deviations;
    private final List<String> ranges = new ArrayList<>();
    private final Terms angle;

    private WaveScript(String name, ProvedWave wave, SinesScript sines, Folder folder) {
        this.name = name;
        this.wave = wave;
        this.sines = sines;
        ends = wave.kernel().enclosure().orElseThrow();
        script = new GappaScript(
                name + "-margin.g",
                "The true value lies between upper and lower, before they round. So if they round alike, that is the"
                        + " nearest value.\nThe angle is yh + yl, and the reduction that gave it was off by the error.\n"
                        + "The goals that show a step not to round are in " + name + "-steps-*.g.");
        List<Node> outputs = List.of(ends.upper(), ends.lower());
        nodes = Graph.between(List.of(), outputs);
        List<Node> known = new ArrayList<>(Evaluator.inputs(wave.kernel()));
        nodes.stream()
                .filter(node -> node.op() == Op.ABS || (node.isFixed() && node.isNamed()))
                .forEach(known::add);
        LemmaScripts.addFor(
                nodes.stream().filter(node -> Lemma.of(node).isPresent()).toList(), folder);
        steps = Definitions.byLemmas(known, outputs);
        sine = wave.point().sine().stream()
                .limit(1)
                .map(part -> TermRanges.size(part.name()))
                .toList();
        angle = variable(ANGLE, wave.maxY());
        chain = new Chain(name, script);
        inequalities = new Inequalities(steps, chain, symbols, wave.type(), sine);
        deviations = new Deviations(steps, script, inequalities, given, folder);
    }

    static Premises write(String name, ProvedWave wave, SinesScript sines, Folder folder) {
        WaveScript writer = new WaveScript(name, wave, sines, folder);
        writer.declareResidual();
        writer.declareConstants();
        Terms need = writer.enclose(writer.truth());
        List<String> covered = List.of(Premises.surplus(need) + " >= 0");
        String script = writer.chain.write(writer.ranges, covered, writer.steps.lines(), folder);
        return new Premises(script, writer.ranges, need, writer.sine);
    }

    static String range(String size, double max) {
        return size + " in [0," + Hex.of(max) + "]";
    }

    private Terms variable(String variable, double max) {
        script.define(variable, TermRanges.sign(variable) + " * " + TermRanges.size(variable));
        script.input("|" + TermRanges.sign(variable) + "| in [1,1]");
        ranges.add(range(TermRanges.size(variable), max));
        return symbols.variable(variable, max);
    }

    private void declareResidual() {
        Terms low = variable("yl", wave.maxLow());
        script.define("yh", ANGLE + " + -yl");
        script.define(TermRanges.SQUARE, ANGLE + " * " + ANGLE);
        given.put(wave.kernel().residual().hi(), angle.minus(low));
        given.put(wave.kernel().residual().lo(), low);
        given.put(wave.kernel().slack(), symbols.nonNegative(Premises.SLACK, Dyadic.of(wave.maxSlack())));
        ranges.add(range(Premises.HIGH, wave.maxHigh()));
        ranges.add(range(Premises.SLACK, wave.maxSlack()));
        for (Node node : nodes) {
            if (Deviations.onlyScales(node)) {
                script.input(
                        "@FLT(" + steps.of(node.operand(0)) + "," + wave.type().p() + ")");
            }
        }
    }

    /** Sollya states the coefficients, so that it cannot have judged other ones. */
    private void declareConstants() {
        for (Node node : nodes) {
            if (node.op() == Op.PARAMETER) {
                script.define(steps.of(node), Hex.of(wave.valueOf(node)));
                given.put(node, symbols.constant(steps.of(node), wave.valueOf(node)));
            } else if (node.op() == Op.CONSTANT && node.isNamed()) {
                given.put(node, symbols.constant(steps.of(node), node.value()));
                script.assume(
                        GappaScript.equal(steps.of(node), Dyadic.of(node.value())),
                        sines.citeConstant(name, steps.of(node), node.value()));
            } else if (node.op() == Op.ABS) {
                given.put(node, Terms.of(steps.of(node)));
            }
        }
    }

    /** Defines the truth as the kernel's own polynomials plus what Sollya finds them to leave out. */
    private Terms truth() {
        List<String> text = new ArrayList<>();
        Terms truth = Terms.ZERO;
        if (sine.isEmpty()) {
            truth = series(wave.curves().get(0), polynomialOf(List.of()));
            text.add(wave.curves().get(0).variable());
        } else {
            List<List<Node>> parts = List.of(wave.point().sine(), wave.point().slope());
            List<Map<String, Terms>> factors =
                    parts.stream().map(this::declareParts).toList();
            for (int i = 0; i < parts.size(); i++) {
                Curve curve = wave.curves().get(i);
                Terms leading = Objects.requireNonNull(given.get(parts.get(i).get(0)));
                Terms series = series(
                        curve,
                        polynomialOf(leading.coefficients().keySet().iterator().next()));
                truth = truth.plus(factors.get(i).values().stream()
                        .reduce(Terms.ZERO, Terms::plus)
                        .times(series));
                text.add("(" + String.join(" + ", factors.get(i).keySet()) + ") * " + curve.variable());
            }
        }
        // The wave at the true residual, by the mean value theorem.
        script.assume(GappaScript.atMost("slope", sines.maxSlope()), sines.citeSlope());
        steps.define("truth", String.join(" + ", text) + " + slope * error");
        return truth.plus(symbols.bounded("slope", sines.maxSlope()).times(variable("error", wave.maxY())));
    }

    /** The parts of S or of D by their names, and last what a table's parts leave of the true value. */
    private Map<String, Terms> declareParts(List<Node> parts) {
        Map<String, Terms> declared = new LinkedHashMap<>();
        Size first = wave.sizeOf(parts.get(0));
        boolean isVariable = first.kind() != Size.Kind.BOUNDED;
        String root = first.node().name();
        double bound = isVariable ? 1 : first.factor();
        declared.put(root, isVariable ? variable(root, first.factor()) : tabled(root, first.node(), false, bound));
        given.put(first.node(), declared.get(root));
        for (Optional<Size> next = wave.sizeAfter(first); next.isPresent(); next = wave.sizeAfter(next.get())) {
            String part = next.get().node().name();
            bound = Math.nextUp(bound * next.get().factor());
            if (isVariable) {
                script.define(part, part + "Share * " + TermRanges.size(root));
                declared.put(
                        part,
                        tabled(part + "Share", next.get().node(), true, bound).times(Terms.of(TermRanges.size(root))));
            } else {
                declared.put(part, tabled(part, next.get().node(), false, bound));
            }
            given.put(next.get().node(), declared.get(part));
        }
        return declared;
    }

    private Terms tabled(String symbol, Node part, boolean ofSine, double bound) {
        if (wave.hasTable()) {
            script.assume(GappaScript.atMost(symbol, bound), sines.citeTable(wave, symbol, part, ofSine, bound));
        } else {
            script.input(GappaScript.atMost(symbol, bound));
        }
        return symbols.bounded(symbol, bound);
    }

    /** The series that multiplies a factor in the value that the kernel would have if nothing rounded. */
    private Terms polynomialOf(List<String> factor) {
        Terms margin = deviations.of(wave.kernel().margin().orElseThrow()).ideal();
        Terms value = deviations.before(ends.upper()).ideal().minus(margin);
        return value.factored(product -> product.stream()
                        .filter(symbol -> !symbols.isConstant(symbol) && !symbol.startsWith(ANGLE))
                        .toList())
                .getOrDefault(factor, Terms.ZERO);
    }

    private Terms series(Curve curve, Terms polynomial) {
        Terms lowest = curve.isOdd() ? angle : Terms.ONE;
        List<String> first = lowest.coefficients().keySet().iterator().next();
        String even = symbols.print(Objects.requireNonNull(
                        polynomial.factored(product -> first).get(first)))
                .text();
        String text = curve.isOdd() ? ANGLE + " * " + even : even;
        List<Dyadic> coefficients = new ArrayList<>();
        polynomial
                .factored(product -> product.stream()
                        .filter(symbol -> symbol.startsWith(ANGLE))
                        .toList())
                .forEach((power, coefficient) -> {
                    while (coefficients.size() <= power.size() / 2) {
                        coefficients.add(Dyadic.ZERO);
                    }
                    coefficients.set(power.size() / 2, symbols.valueOf(coefficient));
                });
        SinesScript.Residue residue = sines.citeSeries(name, curve, text, coefficients, wave.maxY());
        String lead = curve.variable() + "Lead";
        String rest = curve.variable() + "Rest";
        script.assume(GappaScript.atMost(lead, residue.lead()), residue.source());
        script.assume(
                "(" + range(Premises.ANGLE, wave.maxY()) + " -> " + GappaScript.atMost(rest, residue.rest()) + ")",
                residue.source());
        steps.define(
                curve.variable(),
                text + " + " + (curve.isOdd() ? ANGLE + " * " : "") + lead + " + " + TermRanges.SQUARE + " * " + rest);
        return polynomial
                .plus(lowest.times(symbols.bounded(lead, residue.lead())))
                .plus(angle.times(angle).times(symbols.bounded(rest, residue.rest())));
    }

    /** States the two goals, and returns what they need of the slack: all that the margin's other terms cannot cover. */
    private Terms enclose(Terms truth) {
        Map<String, Split> rooms = new LinkedHashMap<>();
        Linear minusTruth = Linear.of(truth.negate());
        rooms.put(
                steps.of(new Formula.Unrounded(ends.upper())) + " + -truth",
                inequalities.split(deviations.before(ends.upper()).plus(minusTruth)));
        rooms.put(
                "truth + -" + steps.of(new Formula.Unrounded(ends.lower())),
                inequalities.split(
                        deviations.before(ends.lower()).plus(minusTruth).negate()));

        List<List<String>> charged =
                new ArrayList<>(List.of(List.of(Premises.ERROR), List.of(Premises.LOW), sine, List.of(Premises.ANGLE)));
        charged.removeIf(List::isEmpty);
        charged.add(List.of());
        UnaryOperator<List<String>> shapeOf = shapes(charged);
        Dyadic kept = Dyadic.ONE.subtract(Dyadic.powerOfTwo(-SLACK_LOSS_BITS));
        Map<List<String>, Dyadic> needs = new LinkedHashMap<>();
        for (List<String> shape : charged) {
            rooms.values().stream()
                    .map(room -> inequalities.deficits(room.rest(), shapeOf).getOrDefault(shape, Dyadic.ZERO))
                    .max(Dyadic::compareTo)
                    .filter(deficit -> !deficit.isZero())
                    .ifPresent(deficit -> needs.put(shape, Inequalities.above(deficit.divide(kept, 64))));
        }
        Terms need = new Terms(needs);
        rooms.forEach((room, split) -> {
            Split withoutSlack = new Split(
                    split.summands(),
                    split.rest().minus(Terms.of(Premises.SLACK).times(kept)));
            script.goal(room + " >= 0", "");
            chain.conclude(
                    room,
                    Hex.of(kept) + " * (" + Premises.surplus(need) + ")\n    + "
                            + inequalities.summands(withoutSlack, need.times(kept), shapeOf));
        });
        return need;
    }

    /** A term goes to the first of the margin's shapes that divides it, or else to the first that the slack pays for. */
    private UnaryOperator<List<String>> shapes(List<List<String>> charged) {
        List<List<String>> shapes = new ArrayList<>();
        if (nodes.stream().anyMatch(node -> node.op() == Op.ABS)) {
            shapes.add(Inequalities.squareTimes(sine));
        }
        shapes.addAll(List.of(Inequalities.squareTimes(List.of()), List.of(Premises.SLACK)));
        shapes.addAll(charged);
        return product -> shapes.stream()
                .filter(shape -> Terms.divides(shape, product))
                .findFirst()
                .orElseThrow();
    }
}
