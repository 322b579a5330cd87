package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Forms;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.MajorantAnalysis;
import io.github.rangereducer.processor.analysis.Polynomial;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.RangeAnalysis;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.WaveKernel;
import io.github.rangereducer.processor.kernel.WaveKernel.Wave;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.table.SineTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** How far a {@link WaveKernel} is from its true value at its table entry plus yh + yl. */
final class WaveError {
    private static final Precision TYPE = Precision.DOUBLE;
    private static final double UNIT_ROUNDOFF = 0x1p-53;

    /** The atoms for what the stored parts of S and D leave out. */
    private static final int SINE_TAIL = 0;

    private static final int SLOPE_TAIL = 1;

    /**
     * The factor of S or of D in the true value.
     *
     * @param rest what follows the degree {@code to} is at most this times the next term
     */
    record Series(IntFunction<Dyadic> taylor, int from, int to, double rest) {}

    private final WaveKernel kernel;
    private final Wave wave;
    private final SineTable table;
    private final Majorant.Domain domain;
    private final Forms forms;
    private final MajorantAnalysis analysis;
    private final Majorant error;

    /** Y is |yh + yl|, L is |yl|, and S is the size of the entry's leading part. */
    WaveError(WaveKernel kernel, Series bySine, Series bySlope, SineTable table, Majorant.Domain domain) {
        this.kernel = kernel;
        this.wave = kernel.wave("");
        this.table = table;
        this.domain = domain;
        Node yh = kernel.residual().hi();
        forms = new Forms(wave.value(), Map.of(yh, List.of(kernel.residual().lo())));

        Map<Integer, Majorant> inputs = new HashMap<>();
        inputs.put(forms.atom(yh), domain.y());
        inputs.put(forms.atom(kernel.residual().lo()), domain.low());
        Majorant slope = domain.constant(table.omega().absUp() * Directed.SAFETY);
        bindParts(inputs, wave.sine(), SINE_TAIL, domain.s());
        bindParts(inputs, wave.slope(), SLOPE_TAIL, slope);
        analysis = new MajorantAnalysis(forms, domain, inputs);

        Polynomial y = Polynomial.atom(forms.atom(yh));
        Polynomial sine = forms.sum(wave.sine()).plus(Polynomial.atom(SINE_TAIL));
        Polynomial truth = sine.times(terms(y, bySine, bySine.from(), bySine.to()))
                .plus(forms.sum(wave.slope())
                        .plus(Polynomial.atom(SLOPE_TAIL))
                        .times(terms(y, bySlope, bySlope.from(), bySlope.to())));
        error = analysis.bound(forms.sum(wave.value()).minus(truth))
                .plus(domain.s().times(omitted(y, bySine)))
                .plus(slope.times(omitted(y, bySlope)));
    }

    /** Each part is the nearest double to what the earlier ones leave. */
    private void bindParts(Map<Integer, Majorant> inputs, List<Node> parts, int tail, Majorant leading) {
        Majorant size = leading;
        for (Node part : parts) {
            inputs.put(forms.atom(part), size);
            size = size.times(UNIT_ROUNDOFF * Directed.SAFETY);
        }
        inputs.put(tail, size);
    }

    private static Polynomial terms(Polynomial y, Series series, int from, int to) {
        Polynomial sum = Polynomial.ZERO;
        for (int degree = from; degree <= to; degree += 2) {
            Polynomial term = Polynomial.constant(series.taylor().apply(degree));
            for (int j = 0; j < degree; j++) {
                term = term.times(y);
            }
            sum = sum.plus(term);
        }
        return sum;
    }

    private Majorant omitted(Polynomial y, Series series) {
        return analysis.bound(terms(y, series, series.to() + 2, series.to() + 2))
                .times(series.rest() * Directed.SAFETY);
    }

    /** The error, with what Ziv's test commits in adding its margin to the last part. */
    Majorant ofSine() {
        return error.plus(size(last()).times(UNIT_ROUNDOFF)).times(Directed.SAFETY);
    }

    /** The error, with this wave's share of what the division commits; docs/accuracy.md derives that. */
    Majorant ofTangent() {
        Majorant division = wave.value().size() == 1
                ? size(last()).times(4 * UNIT_ROUNDOFF)
                : size(last())
                        .times((kernel.steps().usesFma() ? 2 : 4) * UNIT_ROUNDOFF)
                        .plus(size(wave.value().get(0)).times(0x1p-96));
        return error.plus(division).times(Directed.SAFETY);
    }

    private Node last() {
        return wave.value().get(wave.value().size() - 1);
    }

    private Majorant size(Node node) {
        return analysis.bound(forms.of(node));
    }

    /** Whether every exact step is exact, at every entry of the table. The other quarters only change signs. */
    boolean meetsHypotheses() {
        RangeAnalysis ranges = new RangeAnalysis(new Forms(wave.value()));
        ranges.setInput(kernel.residual().hi(), Range.upTo(TYPE, Directed.addUp(domain.maxY(), domain.maxLow())));
        ranges.setInput(kernel.residual().lo(), Range.upTo(TYPE, domain.maxLow()));
        for (SineTable.Entry entry : table.entries()) {
            List<Dyadic> parts = entry.parts(wave.sine().size());
            for (int j = 0; j < parts.size(); j++) {
                ranges.setInput(wave.entry().get(j), Range.of(parts.get(j)));
            }
            if (ranges.run().isPresent()) {
                return false;
            }
        }
        return true;
    }
}
