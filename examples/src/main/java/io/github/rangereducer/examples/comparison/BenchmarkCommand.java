package io.github.rangereducer.examples.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.github.rangereducer.examples.support.AtomicFiles;
import io.github.rangereducer.examples.support.Checkout;
import io.github.rangereducer.examples.support.Subcommand;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that runs the comparison. */
@Command(
        name = "benchmark",
        description = "Compares speed and error with other libraries, in about five minutes for each JDK,"
                + " and writes docs/benchmarks.md and its chart.")
public final class BenchmarkCommand extends Subcommand {
    static final String PAGE = "benchmarks.md";
    static final String CHART = "benchmarks.svg";

    @Parameters(
            paramLabel = "CASE",
            description = "Run only these cases, and write no file. A name is ours/inputs/baseline, such as"
                    + " reduce/huge/commonsReduce. * matches any text, and trailing parts may be left out.")
    List<String> filters = new ArrayList<>();

    @Option(names = "--list", description = "Print the names of the cases, and run none.")
    boolean list;

    @Option(names = "--jdk", paramLabel = "HOME", description = "A JDK to run on; may be repeated. Default: this one.")
    List<Path> homes = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));

    @Option(
            names = "--time",
            paramLabel = "MS",
            description =
                    "Milliseconds per turn. Each method has several to warm up, and as many measured. Default: ${DEFAULT-VALUE}.")
    int turnMillis = Timing.DEFAULT.turnMillis();

    @Option(names = "--forks", paramLabel = "N", description = "JVMs per measurement. Default: ${DEFAULT-VALUE}.")
    int forks = Timing.DEFAULT.forks();

    @Option(names = "--output", paramLabel = "DIRECTORY", description = "Where a full run writes. Default: docs.")
    @Nullable
    Path output;

    @Override
    protected void run() throws IOException {
        require(turnMillis > 0, "--time must be 1 or more, not %d.", turnMillis);
        require(forks > 0, "--forks must be 1 or more, not %d.", forks);
        require(filters.isEmpty() || output == null, "--output is for a full run: chosen cases are only printed.");
        List<Case> cases = selectCases();
        if (list) {
            cases.forEach(one -> print("%s", one.name()));
        } else if (filters.isEmpty()) {
            publish(output == null ? Checkout.docs() : output);
        } else {
            measure(cases, /* withErrors= */ false);
        }
    }

    private List<Case> selectCases() {
        if (filters.isEmpty()) {
            return Plan.cases();
        }
        Set<Case> selected = new LinkedHashSet<>();
        for (String filter : filters) {
            List<Case> matches =
                    Plan.cases().stream().filter(new CaseFilter(filter)).toList();
            require(!matches.isEmpty(), "No case matches '%s'. --list prints their names.", filter);
            selected.addAll(matches);
        }
        return List.copyOf(selected);
    }

    private void publish(Path directory) throws IOException {
        Path page = directory.resolve(PAGE);
        Path chart = directory.resolve(CHART);
        AtomicFiles.checkWritable(page);
        AtomicFiles.checkWritable(chart);
        String hardware = Hardware.describe();

        List<Results> runs = measure(Plan.cases(), /* withErrors= */ true);
        String markdown = new MarkdownReport(runs, timing(), hardware).render();
        String svg = SvgChart.render(Plan.CHART, runs);
        AtomicFiles.write(chart, svg.getBytes(UTF_8));
        AtomicFiles.write(page, markdown.getBytes(UTF_8));
        print("Wrote %s and %s", page, chart);
    }

    private List<Results> measure(List<Case> cases, boolean withErrors) throws IOException {
        Set<Jdk> jdks = new LinkedHashSet<>();
        for (Path home : homes) {
            jdks.add(Jdk.at(home));
        }
        int total = jdks.stream()
                .flatMap(jdk -> Heat.of(cases, jdk).stream())
                .mapToInt(heat -> heat.trials().size())
                .sum();
        int done = 0;
        long start = System.nanoTime();
        List<Results> runs = new ArrayList<>();
        for (Jdk jdk : jdks) {
            Map<Subject, Double> errors = Map.of();
            if (withErrors) {
                progress("%s: measuring the errors", jdk.label());
                errors = ErrorProbe.runOn(jdk);
            }
            Map<Trial, Measurement> measurements = new HashMap<>();
            for (Heat heat : Heat.of(cases, jdk)) {
                measurements.putAll(HeatRunner.run(heat, jdk, timing()));
                done += heat.trials().size();
                Duration left = Duration.ofNanos((System.nanoTime() - start) / done * (total - done));
                progress(
                        "[%d/%d, %d:%02d left] %s: %s",
                        done,
                        total,
                        left.toMinutes(),
                        left.toSecondsPart(),
                        jdk.label(),
                        heat.trials().stream().map(Trial::name).collect(joining(" ")));
            }
            runs.add(new Results(jdk, measurements, errors));
        }
        print("%s", ConsoleReport.render(cases, runs));
        return runs;
    }

    private Timing timing() {
        return new Timing(turnMillis, forks);
    }
}
