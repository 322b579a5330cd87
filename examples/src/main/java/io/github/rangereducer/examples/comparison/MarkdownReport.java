package io.github.rangereducer.examples.comparison;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The page {@code docs/benchmarks.md}. */
record MarkdownReport(List<Results> runs, Timing timing, String hardware) {
    String render() {
        List<String> blocks = new ArrayList<>(List.of("# Benchmarks", introduction(), goals(), losses()));
        Plan.SECTIONS.forEach(section -> blocks.add(section(section)));
        blocks.addAll(List.of(allocation(), errors(), method()));
        return String.join("\n\n", blocks) + "\n";
    }

    private String introduction() {
        String jdks = runs.stream()
                .map(run -> run.jdk().version() + " (" + run.jdk().vendor() + ")")
                .collect(joining(", "));
        return """
                ![How many times faster we are than each peer, in a selection of the cases below](%s)

                One run of this command wrote this page and the chart. `--jdk` takes the home directory of a JDK.

                ```sh
                %s
                ```

                - Hardware: %s.
                - JDKs: %s.
                - Times are nanoseconds per element. A ratio is the baseline's time divided by ours: above 1, we are faster.""".formatted(BenchmarkCommand.CHART, command(), hardware, jdks);
    }

    private String command() {
        String jdks = perJdk(run -> " --jdk \"$JDK" + run.jdk().version().feature() + "\"")
                .collect(joining());
        String length =
                timing.equals(Timing.DEFAULT) ? "" : " --time " + timing.turnMillis() + " --forks " + timing.forks();
        return "examples/run benchmark" + jdks + length;
    }

    private String goals() {
        Table table = new Table(List.of("Case", "Ratio aimed for"), jdkLabels());
        for (Goal goal : Goals.SPEED) {
            table.add(List.of(goal.description(), goal.ratiosText()), perJdk(goal::verdict));
        }
        return block("Goals", "Where a goal covers several cases, the worst one counts.", table);
    }

    private String losses() {
        List<Case> lost = Plan.cases().stream()
                .filter(Case::isAgainstPeer)
                .filter(one -> runs.stream().anyMatch(run -> run.ratio(one).orElse(1) < 1))
                .toList();
        if (lost.isEmpty()) {
            return "## Where we lose\n\nNo peer was faster in any case of this run.";
        }
        Table table = new Table(List.of("Ours", "Inputs", "Peer", "Its error"), jdkLabels());
        lost.forEach(one -> table.add(describe(one, true), perJdk(run -> run.ratioText(one))));
        return block(
                "Where we lose",
                "The ratios of every case in which a peer was faster on some JDK. Here and below, a peer's error is its"
                        + " [largest on the hard inputs](#errors), in ulps, and not that on the timed inputs.",
                table);
    }

    private String section(Plan.Section section) {
        boolean hasPeers = section.cases().stream().anyMatch(Case::isAgainstPeer);
        Table table = new Table(
                hasPeers ? List.of("Ours", "Inputs", "Baseline", "Its error") : List.of("Ours", "Inputs", "Baseline"),
                jdkLabels().flatMap(jdk -> Stream.of(jdk + ": ours, baseline", "Ratio")));
        for (Case one : section.cases()) {
            table.add(
                    describe(one, hasPeers),
                    runs.stream()
                            .flatMap(run -> Stream.of(
                                    run.timeText(one.ours()) + ", " + run.timeText(one.baseline()),
                                    run.ratioText(one))));
        }
        return block(section.title(), section.note(), table);
    }

    private List<String> describe(Case one, boolean withError) {
        List<String> cells =
                new ArrayList<>(List.of(one.ours().subject().label(), one.ours().conditions(), one.baselineLabel()));
        if (withError) {
            cells.add(one.isAgainstPeer() ? largestError(one.baseline().subject(), runs) : "");
        }
        return cells;
    }

    private String allocation() {
        List<Trial> scalar = Plan.cases().stream()
                .map(Case::ours)
                .filter(trial -> !trial.subject().isArray())
                .distinct()
                .toList();
        Table table = new Table(List.of("Calls"), jdkLabels());
        table.add(List.of("Scalar calls, the worst case"), perJdk(run -> allocationVerdict(scalar, run)));
        for (Case one : Plan.LONG_ARRAYS) {
            Trial trial = one.ours();
            table.add(
                    List.of(trial.subject().label() + ", " + trial.conditions()),
                    perJdk(run -> allocationVerdict(List.of(trial), run)));
        }
        return block(
                "Allocation",
                "Bytes per element, from JMH's gc profiler. The goal is that scalar calls allocate nothing, and that an"
                        + " array call's scratch memory does not grow with its length. It counts as met under "
                        + Goals.MAX_BYTES_PER_ELEMENT
                        + ": JMH itself allocates a little, and one object takes 16 bytes.",
                table);
    }

    private static String allocationVerdict(List<Trial> trials, Results run) {
        Trial worst = trials.get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (Trial trial : trials) {
            double bytes = run.of(trial).map(Measurement::bytes).orElse(Double.NaN);
            if (Double.isNaN(bytes)) {
                return Figures.ABSENT;
            }
            if (bytes > most) {
                worst = trial;
                most = bytes;
            }
        }
        boolean met = most < Goals.MAX_BYTES_PER_ELEMENT;
        return Figures.bytes(most) + (met ? ": met" : ": **missed** by `" + worst.name() + "`");
    }

    private String errors() {
        Table table = new Table(List.of("Method"), jdkLabels());
        for (Subject subject : Subject.values()) {
            if (!subject.isLatency()) {
                table.add(
                        List.of((subject.isPeer() ? "" : "Our ") + subject.label()),
                        perJdk(run -> largestError(subject, List.of(run))));
            }
        }
        String note = String.format(Locale.ROOT, """
                The largest error in ulps of the true result, on the same %,d doubles (binary32: %,d floats). For each
                exponent from 0 up, they hold a value that continued fractions place very near a multiple of π/2, and a random
                one; a thousand more are below 128. The timed loops themselves are judged, against `BigDecimal` arithmetic. A
                reducer's result is `hi + lo`, so its error can be far below an ulp. These are samples: [accuracy](accuracy.md)
                has the proved bounds.""", HardInputs.doubles().length, HardInputs.floats().length);
        return block("Errors", note, table);
    }

    private static String largestError(Subject subject, List<Results> results) {
        return results.stream()
                .map(run -> run.errors().get(subject))
                .filter(Objects::nonNull)
                .max(Double::compare)
                .map(Figures::ulps)
                .orElse(Figures.ABSENT);
    }

    private String method() {
        return String.format(
                Locale.ROOT,
                """
                ## Method

                | Inputs | Drawn from | Elements, unless stated |
                |---|---|---|
                | ±π, ±100 | A uniform distribution | 2,048 |
                | near 1e12 | A uniform distribution on [1e12, 2e12) | 2,048 |
                | huge | Exponents uniform in 500..1000 (binary32: 60..120) | 2,048 |
                | mixed | Any of those four at random, too many for a branch predictor to learn | 65,536 |

                Methods that are compared take turns under JMH in %s, so that they meet the same clock speed and the same
                neighbours. Each has %d turns of %d ms to warm up, and then %d measured ones a tenth as long (long arrays: %d
                whole ones). Other work on the host only adds time, so a time is that of the fastest turn, for peers too. It
                is marked ≈ where the fastest fifth differ by more than %d%%. Every loop stores every result. The heap is
                small, fixed and touched beforehand, so that no method pays for page faults.

                Confirm a close call with a longer run of that case:

                ```sh
                examples/run benchmark --list
                examples/run benchmark reduce/huge/commonsReduce --time 1000 --forks 3
                ```

                A run of chosen cases prints its results and writes no file. `examples/run jmh` is JMH's own command line,
                where one operation is a pass over the whole array:

                ```sh
                examples/run jmh 'ReduceBenchmark.reduceArray' -p inputs=TRILLION -p length=2048 -prof gc
                ```""",
                timing.forks() == 1 ? "one JVM" : "each of " + timing.forks() + " JVMs",
                Timing.WARMUP_TURNS,
                timing.turnMillis(),
                Timing.MEASURED_TURNS * Timing.SLICES,
                Timing.MEASURED_TURNS,
                Measurement.STEADY_PERCENT);
    }

    private Stream<String> jdkLabels() {
        return perJdk(run -> run.jdk().label());
    }

    private Stream<String> perJdk(Function<Results, String> cell) {
        return runs.stream().map(cell);
    }

    private static String block(String title, String note, Table table) {
        return "## " + title + "\n\n" + note + "\n\n" + table.toMarkdown();
    }
}
