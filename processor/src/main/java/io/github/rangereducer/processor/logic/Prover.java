package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Covering;
import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Forms;
import io.github.rangereducer.processor.analysis.GradedAnalysis;
import io.github.rangereducer.processor.analysis.Interpreter;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Polynomial;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.RangeAnalysis;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Proves obligations. It knows no kernel. */
public final class Prover {
    private final Obligation obligation;
    private final Set<Node> walked = new HashSet<>();
    private final IdentityHashMap<Goal, double[]> bounds = new IdentityHashMap<>();
    private final IdentityHashMap<Goal, Majorant> majorants = new IdentityHashMap<>();

    /** Steps of the graded walk that only ranges can justify. */
    private final List<Node> onTrust = new ArrayList<>();

    private @Nullable Covering covering;
    private int piecesProved;

    private Prover(Obligation obligation) {
        this.obligation = obligation;
    }

    public static Theorem prove(Obligation obligation) throws Unproved {
        Prover prover = new Prover(obligation);
        prover.run();
        return prover.theorem(obligation);
    }

    /** Proves an obligation with one case and no graded goal for its first piece, and as many more as will go. */
    public static Theorem proveAsFarAsPossible(Obligation obligation) throws Unproved {
        Prover prover = new Prover(obligation);
        try {
            prover.run();
        } catch (Unproved e) {
            if (prover.piecesProved == 0) {
                throw e;
            }
        }
        Case whole = obligation.cases().get(0);
        prover.bounds.replaceAll((goal, found) -> Arrays.copyOf(found, prover.piecesProved));
        return prover.theorem(obligation.withCases(
                List.of(new Case(whole.ranges(), whole.pieces().subList(0, prover.piecesProved)))));
    }

    private Theorem theorem(Obligation proved) {
        return new Theorem(proved, walked, bounds, majorants, covering);
    }

    private void run() throws Unproved {
        for (Goal goal : obligation.goals()) {
            if (goal instanceof Goal.Matches lemma && !matches(lemma.node(), lemma.expression())) {
                throw new Unproved("a step is not what the lemma on " + lemma.lemma() + " is about");
            } else if (goal instanceof Goal.Tabulates table) {
                tabulate(table);
            }
        }
        if (!obligation.sizes().isEmpty()) {
            walkGraded();
        }
        walkRanges();
    }

    private void tabulate(Goal.Tabulates table) throws Unproved {
        for (int i = 0; i < table.values().size(); i++) {
            Dyadic found = Interpreter.valueOf(table.node(), Map.of(table.argument(), Dyadic.of(table.first() + i)));
            Unproved.unless(found.compareTo(Dyadic.of(table.values().get(i))) == 0, table.node() + " may be wrong");
        }
        walked.addAll(Graph.between(List.of(table.argument()), List.of(table.node())));
    }

    private boolean matches(Node node, Node expression) {
        if (node.equals(expression)) {
            return true;
        }
        boolean same = node.op() == expression.op()
                && node.type().equals(expression.type())
                && Double.compare(node.value(), expression.value()) == 0
                && (node.op() == Op.CONSTANT || !node.operands().isEmpty());
        for (int i = 0; same && i < node.operands().size(); i++) {
            same = matches(node.operand(i), expression.operand(i));
        }
        walked.add(node);
        return same;
    }

    private void walkGraded() throws Unproved {
        GradedAnalysis analysis = new GradedAnalysis(obligation.sizes(), obligation.definitions());
        covering = new Covering(analysis);
        for (Goal goal : obligation.goals()) {
            if (goal instanceof Goal.Graded graded) {
                majorants.put(goal, analysis.bound(graded.value()));
            } else if (goal instanceof Goal.Covers covers) {
                covering.require(covers.surplus(), covers.covered());
            }
        }
        covering.solve();
        for (Node node : analysis.operations()) {
            walked.add(node);
            if (node.isClaimedExact() || node.op() == Op.SUM_ERROR) {
                onTrust.add(node);
            }
        }
    }

    private void walkRanges() throws Unproved {
        Set<Node> given = new HashSet<>();
        int count = 0;
        for (Case each : obligation.cases()) {
            given.addAll(each.ranges().keySet());
            given.addAll(each.pieces().get(0).ranges().keySet());
            count += each.pieces().size();
        }
        Forms forms = obligation.multipliesOut() ? Forms.multipliedOut(given) : new Forms(given, Map.of());
        for (Node node : onTrust) {
            forms.of(Formula.of(node));
        }
        List<Check> checks = new ArrayList<>();
        for (Goal goal : obligation.goals()) {
            check(goal, forms, count).ifPresent(checks::add);
        }
        Unproved.unless(count > 0 || forms.nodes().isEmpty(), "there is no case in which to check a step");
        RangeAnalysis analysis = new RangeAnalysis(forms, forms.of(obligation.residual()));
        walked.addAll(forms.operations());
        for (Case each : obligation.cases()) {
            each.ranges().forEach(analysis::assume);
            for (Case.Piece piece : each.pieces()) {
                requireRanges(given, each, piece);
                piece.ranges().forEach(analysis::assume);
                try {
                    analysis.run(piece.residualBound());
                    for (Check check : checks) {
                        check.on(analysis);
                    }
                } catch (Unproved e) {
                    throw e.in(piece.label());
                }
                piecesProved++;
            }
        }
    }

    /** Otherwise a node would keep the range that an earlier piece gave it. */
    private static void requireRanges(Set<Node> given, Case whole, Case.Piece piece) {
        for (Node node : given) {
            if (!whole.ranges().containsKey(node) && !piece.ranges().containsKey(node)) {
                throw new IllegalArgumentException("a piece has no range for " + node);
            }
        }
    }

    /** A goal, ready to be checked in each piece. */
    private interface Check {
        void on(RangeAnalysis analysis) throws Unproved;
    }

    private Optional<Check> check(Goal goal, Forms forms, int pieces) throws Unproved {
        if (goal instanceof Goal.Bound bound) {
            Polynomial form = forms.of(bound.value());
            double[] found = new double[pieces];
            bounds.put(goal, found);
            return Optional.of(analysis -> {
                found[piecesProved] = bound.value() instanceof Formula.Value value
                        ? analysis.range(value.node()).upper()
                        : analysis.bound(form);
                Unproved.unless(found[piecesProved] < bound.limit(), bound.otherwise());
            });
        } else if (goal instanceof Goal.Multiple multiple) {
            forms.of(Formula.of(multiple.node()));
            return Optional.of(analysis ->
                    Unproved.unless(analysis.range(multiple.node()).grid() >= multiple.grid(), multiple.otherwise()));
        } else if (goal instanceof Goal.HoldsInteger shifted) {
            forms.of(Formula.of(shifted.node()));
            int p = shifted.node().precision().p();
            return Optional.of(analysis -> {
                Range range = analysis.range(shifted.node());
                Unproved.unless(
                        range.lower() >= Directed.power(p - 1) && range.upper() <= Directed.power(p),
                        "k may be too large to round");
            });
        }
        return Optional.empty();
    }
}
