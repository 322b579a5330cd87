package io.github.rangereducer.benchmarks;

import io.github.rangereducer.examples.support.AtomicFiles;
import io.github.rangereducer.examples.support.Checkout;
import io.github.rangereducer.examples.support.CommandLines;
import io.github.rangereducer.examples.support.Subcommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of {@code examples/run benchmark}. */
@Command(
        name = "examples/run benchmark",
        description = "Compares speed with other libraries, in about ten minutes for each JDK,"
                + " and writes docs/benchmarks.md and the README's table and picture.")
public final class BenchmarkCommand extends Subcommand {
    private static final int USUAL_FORKS = 3;
    private static final Pattern WORD = Pattern.compile("\\S+");

    @Parameters(
            paramLabel = "CASE",
            description = "Run only these cases, and write no page. A name is ours/inputs/peer, such as"
                    + " reduce/huge/commonsReduce. * matches any text, and trailing parts may be left out.")
    List<String> filters = new ArrayList<>();

    @Option(names = "--list", description = "Print the names of the cases, and run none.")
    boolean list;

    @Option(names = "--jdk", paramLabel = "HOME", description = "A JDK to run on; may be repeated. Default: this one.")
    List<Path> homes = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));

    @Option(
            names = "--jvm-args",
            paramLabel = "OPTIONS",
            description = "Options for the timed JVMs, such as -XX:UseAVX=2. If it is repeated, each JDK runs with"
                    + " each set; a set may be empty.")
    List<String> optionSets = new ArrayList<>(List.of(""));

    @Option(
            names = "--time",
            paramLabel = "MS",
            description = "Milliseconds per turn. Each loop has about seven in each JVM. Default: ${DEFAULT-VALUE}.")
    int turnMillis = 100;

    @Option(names = "--forks", paramLabel = "N", description = "JVMs per figure. Default: " + USUAL_FORKS + ".")
    @Nullable
    Integer chosenForks;

    @Option(names = "--quick", description = "Use one JVM per figure, and write no page.")
    boolean quick;

    @Option(names = "--redraw", description = "Write the pages from docs/generated/benchmarks.tsv, and run nothing.")
    boolean redraw;

    @Option(names = "--output", paramLabel = "CHECKOUT", description = "Where a full run writes. Default: this one.")
    @Nullable
    Path output;

    @Option(names = "--save", paramLabel = "FILE", description = "Write what each JVM measured, for --compare.")
    @Nullable
    Path save;

    @Option(
            names = "--compare",
            arity = "2",
            paramLabel = "FILE",
            description = "Print how the second saved run differs from the first, and run nothing.")
    List<Path> compared = new ArrayList<>();

    public static void main(String[] args) {
        System.exit(CommandLines.of(new BenchmarkCommand()).execute(args));
    }

    @Override
    protected void run() throws IOException {
        require(turnMillis > 0, "--time must be 1 or more, not %d.", turnMillis);
        require(forks() > 0, "--forks must be 1 or more, not %d.", forks());
        require(!quick || chosenForks == null, "--quick means one JVM, so it cannot go with --forks.");
        require(isFullRun() || output == null, "--output is for a full run: others are only printed.");
        require(
                !redraw || (isFullRun() && !list && save == null && compared.isEmpty()),
                "--redraw runs nothing, so it goes only with --output.");
        if (!compared.isEmpty()) {
            require(
                    compared.size() == 2 && filters.isEmpty() && save == null,
                    "--compare takes two files, and no cases or --save.");
            print(
                    "%s",
                    ConsoleReport.comparison(
                            SavedRun.read(compared.get(0)).figures(),
                            SavedRun.read(compared.get(1)).figures()));
        } else if (list) {
            cases().forEach(one -> print("%s", one.name()));
        } else if (isFullRun()) {
            publish();
        } else {
            measure(cases(), jvms());
        }
    }

    private boolean isFullRun() {
        return filters.isEmpty() && !quick;
    }

    private int forks() {
        return chosenForks != null ? chosenForks : quick ? 1 : USUAL_FORKS;
    }

    private List<Case> cases() {
        List<Case> selected = new ArrayList<>();
        for (String filter : filters) {
            List<Case> matches =
                    Plan.cases().stream().filter(new CaseFilter(filter)).toList();
            require(!matches.isEmpty(), "No case matches '%s'. --list prints their names.", filter);
            selected.addAll(matches);
        }
        return filters.isEmpty() ? Plan.cases() : selected.stream().distinct().toList();
    }

    private List<Jvm> jvms() throws IOException {
        List<Jvm> jvms = new ArrayList<>();
        for (Path home : homes) {
            for (String options : optionSets) {
                Jvm jvm = Jvm.probe(
                        home,
                        WORD.matcher(options).results().map(MatchResult::group).toList());
                if (!jvms.contains(jvm)) {
                    require(
                            jvms.stream().noneMatch(other -> other.label().equals(jvm.label())),
                            "Two JDKs would both be reported as %s. Run each with --save, then use --compare.",
                            jvm.label());
                    jvms.add(jvm);
                }
            }
        }
        return jvms;
    }

    private void publish() throws IOException {
        Publication publication =
                new Publication(output == null ? Checkout.docs().resolve("..").normalize() : output);
        publication.checkWritable();
        if (!redraw) {
            measure(Plan.cases(), jvms()).write(publication.savedRun());
        }
        publication.write();
        print("Wrote %s, %s and the table in %s", publication.page(), publication.picture(), publication.readme());
    }

    private SavedRun measure(List<Case> cases, List<Jvm> jvms) throws IOException {
        if (save != null) {
            AtomicFiles.checkWritable(save);
        }
        Map<String, String> notes = new LinkedHashMap<>();
        notes.put(SavedRun.COMMAND, command(jvms));
        notes.put(SavedRun.HARDWARE, Hardware.describe());
        jvms.forEach(jvm -> notes.put(jvm.label(), jvm.description()));

        List<Heat> heats = Heat.of(cases);
        List<Sample> samples = new ArrayList<>();
        int started = 0;
        // The JVMs of one figure run far apart in time, so that one disturbance cannot move their median.
        for (int fork = 0; fork < forks(); fork++) {
            for (Jvm jvm : jvms) {
                for (Heat heat : heats) {
                    progress(
                            "[%d/%d] %s: %s",
                            ++started, forks() * jvms.size() * heats.size(), jvm.label(), heat.name());
                    samples.addAll(heat.run(jvm, turnMillis));
                }
            }
        }
        SavedRun run = new SavedRun(notes, samples);
        print("%s", ConsoleReport.results(run.figures()));
        if (save != null) {
            run.write(save);
        }
        return run;
    }

    /** Returns a command that makes this run again, without the paths of this machine. */
    private String command(List<Jvm> jvms) {
        List<String> words = new ArrayList<>(List.of("examples/run benchmark"));
        filters.forEach(filter -> words.add("'" + filter + "'"));
        jvms.stream()
                .map(jvm -> "--jdk \"$JDK" + jvm.feature() + "\"")
                .distinct()
                .forEach(words::add);
        if (!optionSets.equals(List.of(""))) {
            optionSets.forEach(options -> words.add("--jvm-args='" + options + "'"));
        }
        words.add("--time " + turnMillis + " --forks " + forks());
        return String.join(" ", words);
    }
}
