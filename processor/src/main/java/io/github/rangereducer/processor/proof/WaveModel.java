package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.kernel.Wave;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.table.SineTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * What is known of the inputs of some waves, and what their true values are.
 *
 * @param y the residual yh + yl, in units of 2^unit, which keep the coefficients of long series in range
 * @param sines the variable that is the size of each wave's S
 * @param truths each wave's true value at the residual, with an unknown for the terms of its series that are left out
 */
public record WaveModel(
        Node y,
        int unit,
        List<Node> sines,
        List<Formula> truths,
        List<Case> cases,
        List<Size> sizes,
        Map<Node, Formula> definitions) {
    private static final Precision TYPE = Precision.DOUBLE;

    /**
     * The factor of S or of D in a true value.
     *
     * @param rest what follows the degree {@code to} is at most this times the next term
     */
    record Series(IntFunction<Dyadic> taylor, int from, int to, double rest) {
        /** At y * 2^unit. The unknown is at most 1 in size. */
        Formula at(Node y, int unit, Node unknown) {
            Formula variable = Formula.of(y);
            Dyadic omitted = taylor.apply(to + 2).multiply(Dyadic.of(rest * Directed.SAFETY));
            Formula sum = Formula.of(unknown).times(omitted.scale(unit * (to + 2)));
            for (int degree = to; degree >= from; degree -= 2) {
                sum = sum.times(variable.times(variable))
                        .plus(Formula.of(taylor.apply(degree).scale(unit * degree)));
            }
            return from == 0 ? sum : sum.times(variable);
        }
    }

    /** Waves at the entries of a table, whose other quarters only change signs. */
    static WaveModel ofTable(
            Evaluation kernel, SineTable table, Series bySine, Series bySlope, double maxY, double maxLow) {
        Pair residual = kernel.residual();
        int unit = -table.omega().log2Ufp();
        Node y = Node.input(TYPE, "angle");
        List<Size> sizes =
                new ArrayList<>(List.of(Size.variable(y, Math.scalb(maxY, -unit)), Size.small(residual.lo(), maxLow)));
        Formula even = bySine.at(y, unit, unknown(sizes, "evenRest"));
        Formula odd = bySlope.at(y, unit, unknown(sizes, "oddRest"));
        List<Node> sines = new ArrayList<>();
        List<Formula> truths = new ArrayList<>();
        for (Wave wave : kernel.waves()) {
            Node sine = wave.sine().get(0);
            sines.add(sine);
            sizes.add(Size.variable(sine, 1));
            sizes.add(Size.atMost(wave.slope().get(0), table.omega().absUp() * Directed.SAFETY));
            truths.add(tabled(sizes, wave.sine())
                    .times(even)
                    .plus(tabled(sizes, wave.slope()).times(odd)));
        }
        List<Case> cases = new ArrayList<>();
        for (SineTable.Entry entry : table.entries()) {
            Map<Node, Range> ranges = new HashMap<>();
            ranges.put(residual.hi(), Range.upTo(TYPE, Directed.addUp(maxY, maxLow)));
            ranges.put(residual.lo(), Range.upTo(TYPE, maxLow));
            List<Dyadic> parts = entry.parts(kernel.waves().get(0).sine().size());
            for (Wave wave : kernel.waves()) {
                for (int j = 0; j < parts.size(); j++) {
                    ranges.put(wave.entry().get(j), Range.of(parts.get(j)));
                }
            }
            cases.add(Case.of(ranges));
        }
        Formula hi = Formula.of(y).times(Dyadic.powerOfTwo(unit)).minus(Formula.of(residual.lo()));
        return new WaveModel(y, unit, sines, truths, cases, sizes, Map.of(residual.hi(), hi));
    }

    private static Node unknown(List<Size> sizes, String name) {
        Node unknown = Node.input(TYPE, name);
        sizes.add(Size.atMost(unknown, 1));
        return unknown;
    }

    /** The true value of some parts, each of which is the nearest double to what the earlier ones leave. */
    private static Formula tabled(List<Size> sizes, List<Node> parts) {
        List<Node> all =
                Graph.concat(parts, List.of(Node.input(TYPE, parts.get(0).name() + "Tail")));
        for (int j = 1; j < all.size(); j++) {
            sizes.add(Size.relative(all.get(j), 0x1p-53 * Directed.SAFETY, all.get(j - 1)));
        }
        return Formula.sum(all);
    }
}
