package io.github.rangereducer.examples.comparison;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** The chart {@code docs/benchmarks.svg}: a bar for each case and JDK, from a ratio of 1, on a logarithmic axis. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
final class SvgChart {
    private static final List<String> COLOURS = List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7");
    private static final int WIDTH = 900;
    private static final int LABELS_END = 435;
    private static final int PLOT_START = 455;
    private static final int PLOT_END = 850;
    private static final int TOP = 76;
    private static final int BAR = 12;
    private static final int GAP = 9;

    private final List<Case> cases;
    private final List<Results> runs;
    private final int lowestOctave;
    private final int highestOctave;
    private final StringBuilder svg = new StringBuilder();

    private SvgChart(List<Case> cases, List<Results> runs) {
        this.cases = cases;
        this.runs = runs;
        DoubleSummaryStatistics ratios = runs.stream()
                .flatMapToDouble(run -> cases.stream().flatMapToDouble(one -> run.ratio(one).stream()))
                .summaryStatistics();
        lowestOctave = (int) Math.floor(log2(Math.min(ratios.getMin(), 1)));
        highestOctave = (int) Math.ceil(log2(Math.max(ratios.getMax(), 2)));
    }

    static String render(List<Case> cases, List<Results> runs) {
        return new SvgChart(cases, runs).draw();
    }

    private String draw() {
        int height = rowTop(cases.size()) + GAP;
        line(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d'",
                WIDTH, height, WIDTH, height);
        line("     font-family='sans-serif' font-size='12' fill='#222'>");
        line("<rect width='%d' height='%d' fill='#fff'/>", WIDTH, height);
        line("<text x='16' y='28' font-size='16' font-weight='bold'>Times faster than the peer</text>");
        line("<text x='16' y='46'>A bar to the left of 1 is a case that we lose.</text>");
        drawLegend();
        drawAxis();
        for (int row = 0; row < cases.size(); row++) {
            drawCase(cases.get(row), rowTop(row));
        }
        line("</svg>");
        return svg.toString();
    }

    private void drawLegend() {
        for (int i = 0; i < runs.size(); i++) {
            int x = PLOT_START + 90 * i;
            line("<rect x='%d' y='18' width='%d' height='%d' fill='%s'/>", x, BAR, BAR, colour(i));
            line("<text x='%d' y='28'>%s</text>", x + BAR + 6, runs.get(i).jdk().label());
        }
    }

    private void drawAxis() {
        for (int octave = lowestOctave; octave <= highestOctave; octave++) {
            double x = position(Math.scalb(1.0, octave));
            String stroke = octave == 0 ? "#222" : "#ddd";
            String label = octave < 0 ? "1/" + (1L << -octave) : Long.toString(1L << octave);
            line(
                    "<line x1='%.1f' y1='%d' x2='%.1f' y2='%d' stroke='%s'/>",
                    x, TOP - 6, x, rowTop(cases.size()), stroke);
            line("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, TOP - 12, label);
        }
    }

    private void drawCase(Case one, int top) {
        String label = one.ours().subject().label() + ", " + one.ours().conditions() + ", vs " + one.baselineLabel();
        line(
                "<text x='%d' y='%d' text-anchor='end'>%s</text>",
                LABELS_END, top + BAR * runs.size() / 2 + 4, escape(label));
        for (int i = 0; i < runs.size(); i++) {
            Results run = runs.get(i);
            int y = top + BAR * i;
            double origin = position(1);
            double end = position(run.ratio(one).orElse(1));
            line(
                    "<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='%s'/>",
                    Math.min(origin, end), y, Math.abs(end - origin), BAR - 1, colour(i));
            line(
                    "<text x='%.1f' y='%d' font-size='10'>%s</text>",
                    Math.max(origin, end) + 4, y + BAR - 3, run.ratioText(one));
        }
    }

    private int rowTop(int row) {
        return TOP + row * (BAR * runs.size() + GAP);
    }

    private double position(double ratio) {
        return PLOT_START + (PLOT_END - PLOT_START) * (log2(ratio) - lowestOctave) / (highestOctave - lowestOctave);
    }

    private void line(String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }

    private static String colour(int run) {
        return COLOURS.get(run % COLOURS.size());
    }

    private static String escape(String markdown) {
        return markdown.replace("`", "").replace("&", "&amp;").replace("<", "&lt;");
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }
}
