package io.github.rangereducer.examples.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The results as a table for the terminal. */
final class ConsoleReport {
    private ConsoleReport() {}

    static String render(List<Case> cases, List<Results> runs) {
        Table table = new Table(
                List.of("case", "JDK", "ours ns", "baseline ns", "times faster", "bytes/element"), Stream.of("goal"));
        for (Case one : cases) {
            for (Results run : runs) {
                table.add(
                        List.of(
                                one.name(),
                                run.jdk().version().toString(),
                                run.timeText(one.ours()),
                                run.timeText(one.baseline()),
                                run.ratioText(one),
                                run.of(one.ours())
                                        .map(ours -> Figures.bytes(ours.bytes()))
                                        .orElse(Figures.ABSENT)),
                        Stream.of(hardestGoal(one, run.ratio(one))));
            }
        }
        return table.toPlainText();
    }

    private static String hardestGoal(Case one, OptionalDouble ratio) {
        if (ratio.isEmpty()) {
            return "";
        }
        return Goals.SPEED.stream()
                .filter(goal -> goal.cases().contains(one))
                .max(Comparator.comparing(
                        goal -> goal.ratios().get(goal.ratios().size() - 1)))
                .map(goal -> goal.ratiosText() + ": " + goal.verdict(ratio.getAsDouble()))
                .orElse("");
    }
}
