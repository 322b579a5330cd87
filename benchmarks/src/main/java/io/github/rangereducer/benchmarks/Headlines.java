package io.github.rangereducer.benchmarks;

import io.github.rangereducer.benchmarks.charts.SpeedChart;
import io.github.rangereducer.benchmarks.charts.SpeedChart.Bar;
import io.github.rangereducer.benchmarks.charts.SpeedChart.Group;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The few figures of a run that the README shows, as a table and as a picture. */
record Headlines(SavedRun run) {
    private record Row(String ours, String peer, String caseName) {}

    private static final String SIN = "sin/hundred/mathSin";
    private static final String SIN_ARRAY = "sinArray/hundred/mathSin";
    private static final String SIN_VECTORS = "lanesSin/hundred/vectorSin";
    private static final String SIN_LARGE = "sin/trillion/mathSin";
    private static final String ATAN2 = "atan2/square/mathAtan2";
    private static final String TONE = "fillSin/indexes/interpolatedTable";

    private static final List<Row> ROWS = List.of(
            new Row("`sin` of a value in ±100", "`Math.sin`", SIN),
            new Row("`sin` of a value near 1e12", "`Math.sin`", SIN_LARGE),
            new Row("`sin` of an array in ±100", "`Math.sin` in a loop", SIN_ARRAY),
            new Row("`sin` of an array in ±100, with `vectorApi`", "The Vector API's `SIN`", SIN_VECTORS),
            new Row("`atan2` of a point in ±1", "`Math.atan2`", ATAN2),
            new Row("A block of a tone's samples", "A table with interpolation", TONE),
            new Row("`mod` of an array in ±100", "`x - p * floor(x / p)`", "modArray/hundred/floorMod"));

    /** Returns Markdown, which ends by showing the picture. */
    String table() throws IOException {
        List<String> jvms = jvms();
        StringBuilder text = new StringBuilder(Page.header(List.of("Ours, correctly rounded", "Against"), jvms));
        for (Row row : ROWS) {
            List<String> cells = new ArrayList<>(List.of(row.ours(), row.peer()));
            for (String jvm : jvms) {
                cells.add(Figure.digits(figure(row.caseName(), jvm).median(Sample::ratio)) + "×");
            }
            text.append(Page.row(cells));
        }
        return text + """

                Each figure is how many times faster we ran, on one core of this machine:
                %s.

                ![Nanoseconds for each value, ours beside those of Math, StrictMath, Jafama and the Vector API.](docs/generated/speed.svg)
                """.formatted(run.note(SavedRun.HARDWARE));
    }

    /** Draws the times of the last JVM. */
    byte[] picture() throws IOException {
        String jvm = jvms().get(jvms().size() - 1);
        List<Group> groups = List.of(
                new Group(
                        "sin of one value in ±100",
                        List.of(
                                ours("RangeReducer", SIN, jvm),
                                peer("Math.sin", SIN, jvm),
                                peer("StrictMath.sin", "sin/hundred/strictSin", jvm),
                                peer("Jafama", "sin/hundred/jafamaSin", jvm))),
                new Group(
                        "sin of one value near 1e12",
                        List.of(ours("RangeReducer", SIN_LARGE, jvm), peer("Math.sin", SIN_LARGE, jvm))),
                new Group(
                        "sin of an array in ±100",
                        List.of(
                                ours("RangeReducer", SIN_ARRAY, jvm),
                                ours("RangeReducer with vectorApi", SIN_VECTORS, jvm),
                                peer("The Vector API's SIN", SIN_VECTORS, jvm))),
                new Group(
                        "atan2 of one point in ±1",
                        List.of(ours("RangeReducer", ATAN2, jvm), peer("Math.atan2", ATAN2, jvm))),
                new Group(
                        "A block of a tone's samples",
                        List.of(
                                ours("RangeReducer", TONE, jvm),
                                peer("A table with interpolation", TONE, jvm),
                                peer("Math.sin", "fillSin/indexes/sinOfIndex", jvm))));
        return SpeedChart.svg(jvm + " on " + run.note(SavedRun.HARDWARE), groups);
    }

    private List<String> jvms() throws IOException {
        List<String> jvms = run.jvms();
        if (jvms.isEmpty()) {
            throw new IOException("The saved run has no figures. Make a full run.");
        }
        return jvms;
    }

    private Bar ours(String label, String caseName, String jvm) throws IOException {
        return new Bar(label, true, figure(caseName, jvm).median(Sample::ours));
    }

    private Bar peer(String label, String caseName, String jvm) throws IOException {
        return new Bar(label, false, figure(caseName, jvm).median(Sample::peer));
    }

    private Figure figure(String caseName, String jvm) throws IOException {
        Figure figure = run.figures().get(new Figure.Key(caseName, jvm));
        if (figure == null) {
            throw new IOException("The saved run has no figure for " + caseName + " on " + jvm + ". Make a full run.");
        }
        return figure;
    }
}
