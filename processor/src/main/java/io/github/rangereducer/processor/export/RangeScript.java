package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Forms;
import io.github.rangereducer.processor.analysis.Polynomial;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.RangeAnalysis;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Writes the goals that hold piece by piece, for some pieces of one case. Our own analysis only advises: where to split,
 * and which premises to state. Gappa takes none of that on trust.
 */
final class RangeScript {
    private final Node variable;
    private final Set<Node> walked;
    private final List<Node> lemmaSteps;
    private final Map<Polynomial, Double> limits = new HashMap<>();
    private final RangeAnalysis analysis;
    private final Set<Node> byLemma = new LinkedHashSet<>();
    private final Set<Node> unrounded = new HashSet<>();
    private final List<Range> parts = new ArrayList<>();
    private final Definitions steps;

    /** How closely a script follows our own analysis. */
    enum Style {
        /** It takes the pieces in one pass. Most Fast2Sums are then written out, which loses a little. */
        ONE_PASS,
        SPLIT,
        /** It shows only those steps exact that claim to be, or that have a lemma. */
        CLAIMED_EXACT,
        /** It also shows each step exact that happens to be so. Gappa cannot use a rounding error of zero as a grid. */
        ALL_EXACT
    }

    /**
     * Plans a script.
     *
     * @param fixed the given nodes whose range is the same in all pieces
     * @param pieces the adjacent ranges of the variable, in rising order
     * @param bounds that the script is to show. With none to go by, no pieces are joined.
     */
    RangeScript(
            Map<Node, Range> fixed,
            Node variable,
            List<Range> pieces,
            List<Node> outputs,
            Map<Formula, Double> bounds,
            Style style) {
        this.variable = variable;
        List<Node> given = Graph.concat(List.copyOf(fixed.keySet()), List.of(variable));
        walked = new HashSet<>(Graph.between(given, outputs));
        lemmaSteps = Graph.between(given, outputs).stream()
                .filter(node -> Lemma.of(node).isPresent())
                .toList();
        Map<Node, Polynomial> errors = new HashMap<>();
        try {
            Forms forms = new Forms(given, Map.of());
            forms.of(Formula.sum(outputs));
            for (Map.Entry<Formula, Double> bound : bounds.entrySet()) {
                limits.put(forms.of(bound.getKey()), bound.getValue());
            }
            for (Node step : style == Style.ALL_EXACT ? walked : Set.<Node>of()) {
                if (List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.FMA).contains(step.op())) {
                    errors.put(step, forms.of(Formula.of(step).minus(new Formula.Unrounded(step))));
                }
            }
            analysis = new RangeAnalysis(forms, forms.of(Formula.ZERO));
        } catch (Unproved e) {
            throw new IllegalStateException("a proved kernel has no form", e);
        }
        fixed.forEach(analysis::assume);
        byLemma.addAll(lemmaSteps);
        for (Range piece : pieces) {
            byLemma.retainAll(meetingPremises(piece).orElseThrow());
            byLemma.removeIf(step -> style == Style.ONE_PASS
                    && step.op() == Op.SUM_ERROR
                    && zeroOperand(step).isEmpty());
        }
        pieces.forEach(bounds.isEmpty() ? parts::add : this::add);
        unrounded.addAll(walked);
        for (Range part : parts) {
            analyse(part);
            unrounded.removeIf(step -> !byLemma.contains(step)
                    && !(errors.containsKey(step) && analysis.bound(errors.get(step)) == 0)
                    && (style == Style.CLAIMED_EXACT
                            || Lemma.of(step).isPresent()
                            || zeroOperand(step).isEmpty()));
        }
        steps = new Definitions(given, Map.of(), unrounded, outputs);
    }

    /** Each part costs Gappa a whole pass, so a piece joins the last part if the two together lose nothing. */
    private void add(Range piece) {
        if (!parts.isEmpty()) {
            Range last = parts.get(parts.size() - 1);
            Range both = new Range(last.lower(), piece.upper(), Math.min(last.grid(), piece.grid()));
            if (meetingPremises(both).filter(met -> met.containsAll(byLemma)).isPresent()
                    && limits.entrySet().stream()
                            .allMatch(limit -> analysis.bound(limit.getKey()) <= limit.getValue())) {
                parts.set(parts.size() - 1, both);
                return;
            }
        }
        parts.add(piece);
    }

    /** Runs the analysis on a part, for which it is known to pass. */
    private void analyse(Range part) {
        if (meetingPremises(part).isEmpty()) {
            throw new IllegalStateException("a proved step may not be exact");
        }
    }

    /** Runs the analysis. The result is empty if some step may not be exact. */
    private Optional<List<Node>> meetingPremises(Range range) {
        analysis.assume(variable, range);
        try {
            analysis.run(Double.POSITIVE_INFINITY);
        } catch (Unproved e) {
            return Optional.empty();
        }
        return Optional.of(lemmaSteps.stream()
                .filter(step -> premise(step, Node::name).isPresent())
                .toList());
    }

    private Optional<String> premise(Node step, Function<Node, String> names) {
        return Lemma.premise(step, analysis.range(step.operand(0)), analysis.range(step.operand(1)), names);
    }

    Definitions steps() {
        return steps;
    }

    /** The steps that it writes as their exact values. */
    Set<Node> unrounded() {
        return unrounded;
    }

    /** The steps that this script takes as exact by a lemma. */
    Set<Node> byLemma() {
        return byLemma;
    }

    /** Adds that each step does what the script says it does: it is exact where claimed, and nothing overflows. */
    void justifySteps(GappaScript script) {
        Map<Node, Set<String>> reasons = new LinkedHashMap<>();
        for (Range part : parts) {
            analyse(part);
            for (Node step : steps.operations()) {
                if (unrounded.contains(step) || step.isClaimedExact()) {
                    reasons.computeIfAbsent(step, key -> new LinkedHashSet<>())
                            .add(
                                    byLemma.contains(step)
                                            ? premise(step, steps::of).orElseThrow()
                                            : exactness(step));
                }
            }
        }
        reasons.forEach((step, any) -> script.goal(
                any.size() == 1 ? String.join("", any) : "((" + String.join(")\n         \\/ (", any) + "))",
                steps.of(step) + (byLemma.contains(step) ? Citations.MEETS_PREMISE : Citations.IS_EXACT)));
        script.goal(noOverflow(steps), "nothing overflows");
        limitErrors(script);
    }

    void limitErrors(GappaScript script) {
        for (Node step : steps.operations()) {
            if (walked.contains(step) && steps.rounds(step)) {
                limitError(step, script);
            }
        }
    }

    /** Gappa bounds a rounding error by half an ulp, although a tiny term of a sum bounds it too. */
    private void limitError(Node step, GappaScript script) {
        Map<String, Double> bounds = new TreeMap<>();
        for (Range part : parts) {
            analyse(part);
            double halfUlp = analysis.range(step).halfUlp(step.precision());
            smallTerms(step).forEach((term, range) -> {
                if (range.upper() < halfUlp) {
                    bounds.merge(term, range.upper(), Math::max);
                }
            });
        }
        bounds.forEach((term, limit) -> script.nearest(term, steps.atom(step), limit));
    }

    /** The terms of a sum whose other term is a value of the type. */
    private Map<String, Range> smallTerms(Node step) {
        Map<String, Range> terms = new HashMap<>();
        if (step.op() == Op.ADD || step.op() == Op.SUBTRACT) {
            step.operands().forEach(operand -> terms.put(steps.of(operand), analysis.range(operand)));
        } else if (step.op() == Op.FMA) {
            terms.put(
                    steps.of(step.operand(0)) + " * " + steps.of(step.operand(1)),
                    analysis.range(step.operand(0)).times(analysis.range(step.operand(1))));
        }
        return terms;
    }

    /** Gappa cannot see that a sum with zero is exact, so there the goal is the zero. */
    private String exactness(Node step) {
        if (step.op() == Op.FMA
                && zeroOperand(step).isEmpty()
                && analysis.range(step.operand(2)).isZero()) {
            String product = steps.of(step.operand(0)) + " * " + steps.of(step.operand(1));
            return GappaScript.isZero(steps.of(step.operand(2))) + " /\\ " + Goals.isExact(product, step.precision());
        }
        return zeroOperand(step)
                .map(zero -> GappaScript.isZero(steps.of(zero)))
                .orElseGet(() -> Goals.isExact(steps.of(step), step.precision()));
    }

    /** An operand that is zero in the last run, and so leaves the step nothing to round. */
    private Optional<Node> zeroOperand(Node step) {
        List<Node> candidates = switch (step.op()) {
            case ADD, SUBTRACT, FMA, SUM_ERROR -> step.operands().subList(0, 2);
            default -> List.of();
        };
        return candidates.stream().filter(node -> analysis.range(node).isZero()).findFirst();
    }

    /** The limit leaves room for the operations inside a lemma's step, which Veltkamp's split makes 2^(p/2) larger. */
    static String noOverflow(Definitions steps) {
        Map<Precision, Set<String>> sizes = new LinkedHashMap<>();
        for (Node step : steps.operations()) {
            Set<String> ofType = sizes.computeIfAbsent(step.precision(), key -> new LinkedHashSet<>());
            ofType.add(steps.of(step));
            if (step.op() == Op.DEKKER_ERROR) {
                step.operands().forEach(operand -> ofType.add(steps.of(operand)));
            }
        }
        StringJoiner goal = new StringJoiner(" /\\ ");
        sizes.forEach((type, names) ->
                names.forEach(name -> goal.add("|" + name + "| <= 1b" + (type.emax() - type.p() / 2 - 2))));
        return goal.toString();
    }

    /** Splits between the parts. */
    void split(GappaScript script, Precision type) {
        List<Dyadic> starts =
                parts.stream().skip(1).map(part -> Dyadic.of(part.lower())).toList();
        script.split(steps.of(variable), type, starts);
    }
}
