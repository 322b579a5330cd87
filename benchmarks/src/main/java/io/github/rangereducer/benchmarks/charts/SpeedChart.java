package io.github.rangereducer.benchmarks.charts;

import java.awt.Font;
import java.awt.Paint;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;

/** Times as bars, in groups that each do one job. */
public final class SpeedChart {
    private static final int ROW_HEIGHT = 19;
    private static final int FRAME_HEIGHT = 110;

    public record Bar(String label, boolean isOurs, double nanoseconds) {}

    public record Group(String title, List<Bar> bars) {}

    /** A category of the chart. Its place keeps two equal labels apart. */
    private record Row(int place, String label, boolean isOurs) implements Comparable<Row> {
        @Override
        public int compareTo(Row other) {
            return Integer.compare(place, other.place);
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private SpeedChart() {}

    public static byte[] svg(String setting, List<Group> groups) throws IOException {
        int rows = groups.stream().mapToInt(group -> 1 + group.bars().size()).sum();
        return Svg.of(() -> chart(setting, groups), FRAME_HEIGHT + ROW_HEIGHT * rows);
    }

    private static JFreeChart chart(String setting, List<Group> groups) {
        DefaultCategoryDataset times = new DefaultCategoryDataset();
        CategoryAxis labels = new CategoryAxis();
        for (Group group : groups) {
            Row heading = new Row(times.getColumnCount(), group.title(), false);
            times.addValue(null, "time", heading);
            labels.setTickLabelFont(heading, Svg.font(Font.BOLD, 12));
            for (Bar bar : group.bars()) {
                times.addValue(bar.nanoseconds(), "time", new Row(times.getColumnCount(), bar.label(), bar.isOurs()));
            }
        }
        labels.setMaximumCategoryLabelWidthRatio(0.5f);
        labels.setTickMarksVisible(false);
        labels.setLowerMargin(0);
        labels.setUpperMargin(0.01);

        NumberAxis nanoseconds = new NumberAxis("Nanoseconds for each value (less is better)");
        nanoseconds.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        nanoseconds.setUpperMargin(0.12);

        BarRenderer bars = new Bars();
        CategoryPlot plot = new CategoryPlot(times, labels, nanoseconds, bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        JFreeChart chart = new JFreeChart("Ours (blue) are correctly rounded; the others are not", plot);
        chart.removeLegend();
        Svg.theme().apply(chart);
        chart.addSubtitle(new TextTitle(setting, Svg.font(Font.PLAIN, 11)));
        bars.setBarPainter(new StandardBarPainter());
        bars.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator(
                "{2}", new DecimalFormat("0.00", DecimalFormatSymbols.getInstance(Locale.ROOT))));
        bars.setDefaultItemLabelsVisible(true);
        bars.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        return chart;
    }

    @SuppressWarnings("serial")
    private static final class Bars extends BarRenderer {
        @Override
        public Paint getItemPaint(int series, int column) {
            return ((Row) getPlot().getDataset().getColumnKey(column)).isOurs() ? Svg.OURS : Svg.THEIRS;
        }
    }
}
