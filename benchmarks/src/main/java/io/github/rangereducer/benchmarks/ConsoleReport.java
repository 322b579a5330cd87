package io.github.rangereducer.benchmarks;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Figures as aligned text. */
final class ConsoleReport {
    private record Change(Figure.Key key, Figure before, Figure after) {
        double of(ToDoubleFunction<Sample> quantity) {
            return after.median(quantity) / before.median(quantity) - 1;
        }

        String percent(ToDoubleFunction<Sample> quantity) {
            return String.format(Locale.ROOT, "%+.1f%%", 100 * of(quantity));
        }
    }

    private ConsoleReport() {}

    static String results(Map<Figure.Key, Figure> figures) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Case", "JVM", "ns: ours, peer", "Times faster", "Bytes"));
        figures.forEach((key, figure) ->
                rows.add(List.of(key.caseName(), key.jvm(), figure.times(), figure.ratio(), figure.bytes())));
        return align(rows);
    }

    /**
     * Compares the cases that both runs have, the most slowed first. The ratio discounts a machine that was busier in
     * one run, but only our time shows a change that also slowed a peer of our own.
     */
    static String comparison(Map<Figure.Key, Figure> before, Map<Figure.Key, Figure> after) {
        List<Change> changes = new ArrayList<>();
        before.forEach((key, earlier) -> {
            Figure later = after.get(key);
            if (later != null) {
                changes.add(new Change(key, earlier, later));
            }
        });
        changes.sort(comparingDouble(change -> -change.of(Sample::ours)));

        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Case", "JVM", "Our time", "Ratio", "Ratio before", "Ratio after", "Bytes"));
        for (Change change : changes) {
            rows.add(List.of(
                    change.key().caseName(),
                    change.key().jvm(),
                    change.percent(Sample::ours),
                    change.percent(Sample::ratio),
                    change.before().ratio(),
                    change.after().ratio(),
                    change.before().bytes() + " -> " + change.after().bytes()));
        }
        int unmatched = before.size() + after.size() - 2 * changes.size();
        return align(rows) + (unmatched == 0 ? "" : "\nFigures that only one run has: " + unmatched);
    }

    private static String align(List<List<String>> rows) {
        String format = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .mapToObj(width -> "%-" + width + "s")
                .collect(joining("  "));
        return rows.stream().map(row -> format.formatted(row.toArray()).strip()).collect(joining("\n"));
    }
}
