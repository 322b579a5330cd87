package io.github.rangereducer.benchmarks.charts;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.examples.support.AtomicFiles;
import io.github.rangereducer.examples.support.Checkout;
import io.github.rangereducer.examples.support.CommandLines;
import io.github.rangereducer.examples.support.Reference;
import io.github.rangereducer.examples.support.Subcommand;
import io.github.rangereducer.library.Periods;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.function.LongToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The entry point of {@code examples/run error-chart}. */
@Command(
        name = "examples/run error-chart",
        description = "Draws the error of a tone's samples against their index, ours beside the usual formula's.")
public final class ErrorChartCommand extends Subcommand {
    private static final int RATE = 44_100;
    private static final int FREQUENCY = 440;
    private static final int DECADES = 18;
    private static final int SAMPLES_PER_POINT = 100;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Default: docs/generated/error.svg.")
    Path file = Checkout.docs().resolve("generated/error.svg");

    public static void main(String[] args) {
        System.exit(CommandLines.of(new ErrorChartCommand()).execute(args));
    }

    @Override
    protected void run() throws IOException {
        AtomicFiles.checkWritable(file);
        AtomicFiles.write(file, Svg.of(ErrorChartCommand::chart, 380));
        print("Wrote %s", file);
    }

    /** Returns the usual formula's errors and then ours. Both coordinates are powers of ten. */
    static XYSeriesCollection errors() {
        Periodic tone = Periods.ofRatio(RATE, FREQUENCY);
        XYSeriesCollection errors = new XYSeriesCollection();
        errors.addSeries(series(
                "Math.sin(2 * Math.PI * 440 * i / 44100)", i -> Math.sin(2 * Math.PI * FREQUENCY * (double) i / RATE)));
        errors.addSeries(series("Periods.ofRatio(44100, 440).sin(i)", tone::sin));
        return errors;
    }

    private static XYSeries series(String name, LongToDoubleFunction sample) {
        XYSeries series = new XYSeries(name);
        for (int decade = 0; decade <= DECADES; decade++) {
            long first = BigDecimal.TEN.pow(decade).longValueExact();
            double largest = 0;
            for (long i = first; i < first + SAMPLES_PER_POINT; i++) {
                BigDecimal exact = Reference.sin(Reference.turns(i % RATE * FREQUENCY, RATE));
                largest = Math.max(largest, Reference.error(sample.applyAsDouble(i), exact));
            }
            series.add(decade, Math.log10(largest));
        }
        return series;
    }

    private static JFreeChart chart() {
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(/* lines= */ true, /* shapes= */ false);
        lines.setDrawSeriesLineAsPath(true);
        XYPlot plot = new XYPlot(
                errors(),
                powersOfTen("Sample index i", 0, DECADES + 0.5),
                powersOfTen("Largest error in " + SAMPLES_PER_POINT + " samples", -18, 2),
                lines);
        JFreeChart chart = new JFreeChart("The error of a 440 Hz tone at 44,100 samples a second", plot);
        Svg.theme().apply(chart);
        chart.getLegend().setFrame(BlockBorder.NONE);
        lines.setSeriesPaint(0, Svg.THEIRS);
        lines.setSeriesPaint(1, Svg.OURS);
        lines.setAutoPopulateSeriesStroke(false);
        lines.setDefaultStroke(new BasicStroke(3));
        plot.setDomainGridlinesVisible(false);
        plot.addDomainMarker(marker("a second", 1));
        plot.addDomainMarker(marker("an hour", 3_600));
        plot.addDomainMarker(marker("a year", 365.25 * 86_400));
        return chart;
    }

    private static NumberAxis powersOfTen(String label, double least, double greatest) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(least, greatest);
        axis.setTickUnit(new NumberTickUnit(
                3, new DecimalFormat("'1e'0;'1e-'0", DecimalFormatSymbols.getInstance(Locale.ROOT))));
        return axis;
    }

    private static ValueMarker marker(String label, double seconds) {
        ValueMarker marker = new ValueMarker(Math.log10(seconds * RATE), Color.GRAY, new BasicStroke(1));
        marker.setAlpha(1);
        marker.setLabel(label);
        marker.setLabelFont(Svg.font(Font.PLAIN, 12));
        marker.setLabelBackgroundColor(Color.WHITE);
        marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
        marker.setLabelTextAnchor(TextAnchor.TOP_LEFT);
        return marker;
    }
}
