package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.Wave;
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

    /** The {@code unit} of every model of this table's period. */
    public static int unit(SineTable table) {
        return -table.omega().log2Ufp();
    }

    /** A wave's point, in the order of a table row. */
    public static List<Node> entry(Wave wave) {
        Contract.require(wave.sine().size() == wave.slope().size(), "a wave takes other parts than the table has");
        return Graph.concat(wave.sine(), wave.slope());
    }

    /** Waves at the entries of a table, whose other quarters only change signs. */
    static WaveModel ofTable(
            Evaluation kernel, SineTable table, Series bySine, Series bySlope, double maxY, double maxLow) {
        Builder model = new Builder(kernel, table, maxY, maxLow);
        model.addWaves(bySine, bySlope, table.omega().absUp() * Directed.SAFETY, true);
        for (SineTable.Entry entry : table.entries()) {
            model.addCase(entry.parts(kernel.waves().get(0).sine().size()));
        }
        return model.build();
    }

    /** Waves at multiples of a quarter period, where D is the cosine, and is exact as S is. */
    static WaveModel ofQuarters(
            Evaluation kernel, SineTable table, Series bySine, Series byCosine, double maxY, double maxLow) {
        Builder model = new Builder(kernel, table, maxY, maxLow);
        model.addWaves(bySine, byCosine, 1, false);
        model.addCase(List.of(Dyadic.ZERO, Dyadic.ONE));
        model.addCase(List.of(Dyadic.ONE, Dyadic.ZERO));
        return model.build();
    }

    /** One wave that is one series. */
    static WaveModel ofSeries(Evaluation kernel, SineTable table, Series series, double maxY, double maxLow) {
        Builder model = new Builder(kernel, table, maxY, maxLow);
        model.truths.add(model.at(series, "rest"));
        model.addSine(Node.input(TYPE, "noSine"));
        model.addCase(List.of());
        return model.build();
    }

    private static final class Builder {
        final Evaluation kernel;
        final Node y = Node.input(TYPE, "angle");
        final int unit;
        final double maxY;
        final double maxLow;
        final List<Size> sizes = new ArrayList<>();
        final List<Node> sines = new ArrayList<>();
        final List<Formula> truths = new ArrayList<>();
        final List<Case> cases = new ArrayList<>();

        Builder(Evaluation kernel, SineTable table, double maxY, double maxLow) {
            this.kernel = kernel;
            this.maxY = maxY;
            this.maxLow = maxLow;
            unit = unit(table);
            sizes.add(Size.variable(y, Math.scalb(maxY, -unit)));
            sizes.add(Size.small(kernel.residual().lo(), maxLow));
        }

        Formula at(Series series, String name) {
            Node unknown = Node.input(TYPE, name);
            sizes.add(Size.atMost(unknown, 1));
            return series.at(y, unit, unknown);
        }

        void addSine(Node sine) {
            sines.add(sine);
            sizes.add(Size.variable(sine, 1));
        }

        void addWaves(Series bySine, Series bySlope, double maxSlope, boolean rounded) {
            Formula even = at(bySine, "evenRest");
            Formula odd = at(bySlope, "oddRest");
            for (Wave wave : kernel.waves()) {
                addSine(wave.sine().get(0));
                sizes.add(Size.atMost(wave.slope().get(0), maxSlope));
                Formula sine = rounded ? tabled(wave.sine()) : Formula.sum(wave.sine());
                Formula slope = rounded ? tabled(wave.slope()) : Formula.sum(wave.slope());
                truths.add(sine.times(even).plus(slope.times(odd)));
            }
        }

        /** The true value of some parts, each of which is the nearest double to what the earlier ones leave. */
        private Formula tabled(List<Node> parts) {
            List<Node> all =
                    Graph.concat(parts, List.of(Node.input(TYPE, parts.get(0).name() + "Tail")));
            for (int j = 1; j < all.size(); j++) {
                sizes.add(Size.relative(all.get(j), 0x1p-53 * Directed.SAFETY, all.get(j - 1)));
            }
            return Formula.sum(all);
        }

        /** With every wave at a point of these parts. */
        void addCase(List<Dyadic> entry) {
            Pair residual = kernel.residual();
            Precision type = residual.hi().precision();
            Map<Node, Range> ranges = new HashMap<>();
            ranges.put(residual.hi(), Range.upTo(type, Directed.addUp(maxY, maxLow)));
            ranges.put(residual.lo(), Range.upTo(type, maxLow));
            for (Wave wave : kernel.waves()) {
                for (int j = 0; j < entry.size(); j++) {
                    ranges.put(entry(wave).get(j), Range.of(entry.get(j)));
                }
            }
            cases.add(Case.of(ranges));
        }

        WaveModel build() {
            Pair residual = kernel.residual();
            Formula hi = Formula.of(y).times(Dyadic.powerOfTwo(unit)).minus(Formula.of(residual.lo()));
            return new WaveModel(y, unit, sines, truths, cases, sizes, Map.of(residual.hi(), hi));
        }
    }
}
