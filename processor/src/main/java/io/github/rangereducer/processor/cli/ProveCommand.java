package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.export.Check;
import io.github.rangereducer.processor.export.Export;
import io.github.rangereducer.processor.export.Folder;
import io.github.rangereducer.processor.export.Index;
import io.github.rangereducer.processor.export.Report;
import io.github.rangereducer.processor.export.Tools;
import io.github.rangereducer.processor.trig.contract.Trig;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code prove}: exports the proofs, and has Gappa and Sollya check them. */
@Command(name = "prove", description = "Write the proofs as scripts for Gappa and Sollya, and check them.")
final class ProveCommand implements Callable<Integer> {
    private static final int BAR_WIDTH = 30;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    AttributeOptions attributes = new AttributeOptions();

    @Option(names = "--out", order = 1, required = true, paramLabel = "DIR", description = "The folder of the scripts.")
    Path out = Path.of("");

    @Option(names = "--trig", order = 2, description = "Also prove the margins of the rounding tests of sin and cos.")
    boolean trig;

    @Option(names = "--check", order = 3, description = "Run the scripts. This needs gappa and sollya.")
    boolean check;

    @Option(names = "--recheck", order = 4, description = "Run the scripts that are in DIR, and write none.")
    boolean recheck;

    @Option(
            names = "--only",
            order = 5,
            paramLabel = "TEXT",
            description = "Run only the scripts with this in their names, and those that they cite. May be repeated.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--sample",
            order = 6,
            paramLabel = "COUNT",
            description = "Run only this many scripts, chosen at random, and those that they cite.")
    int sample = Integer.MAX_VALUE;

    @Option(names = "--seed", order = 7, paramLabel = "SEED", description = "Of the sample. Default: 0.")
    long seed;

    @Option(
            names = "--jobs",
            order = 8,
            paramLabel = "COUNT",
            description = "Scripts to run at once. Default: one for each core.")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--timeout",
            order = 9,
            paramLabel = "SECONDS",
            description = "A script that takes longer fails. Default: 600.")
    int timeout = 600;

    @Option(names = "--force", order = 10, description = "Replace files in the way, even if prove did not write them.")
    boolean force;

    @Override
    public Integer call() throws Failure, InterruptedException {
        requireSensibleOptions();
        if (!recheck) {
            write();
        }
        if (check || recheck) {
            check();
        }
        return ExitCode.OK;
    }

    private void requireSensibleOptions() {
        Map<String, Integer> counts = new TreeMap<>(Map.of("--sample", sample, "--jobs", jobs, "--timeout", timeout));
        counts.forEach((option, value) -> require(value > 0, option + " must be at least 1, but is " + value + "."));
        require(!out.toString().isEmpty(), "--out must name a folder.");
        require(!force || !recheck, "--recheck writes nothing, so it takes no --force.");
        for (String option : List.of("--only", "--sample", "--seed", "--jobs", "--timeout")) {
            boolean given = command.commandLine().getParseResult().hasMatchedOption(option);
            require(!given || check || recheck, option + " needs --check or --recheck.");
        }
        require(
                !recheck || (!trig && attributes.request().values().isEmpty()),
                "--recheck takes the scripts as they are, so it takes no parameters of a reducer. Use --check.");
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new ParameterException(command.commandLine(), otherwise);
        }
    }

    private void write() throws Failure {
        Folder folder = Export.of(attributes.design(attributes.request(trig ? Trig.NAMES : List.of(), false)));
        ProofFiles.write(folder, out, force);
        command.commandLine()
                .getOut()
                .println("Wrote " + folder.scripts().size() + " scripts. " + out.resolve(Index.NAME)
                        + " says what they prove.");
    }

    private void check() throws Failure, InterruptedException {
        try {
            // Reading comes first: a folder that is refused starts no program.
            Check scripts = new Check(out);
            report(scripts.run(choose(scripts.scripts()), tools(), jobs, this::showProgress));
        } catch (IOException e) {
            throw new Failure("Cannot check " + out + ": " + cause(e));
        }
    }

    private Tools tools() throws Failure, InterruptedException {
        Tools tools = Tools.onPath(Duration.ofSeconds(timeout));
        List<String> missing = tools.missing();
        if (!missing.isEmpty()) {
            throw new Failure("The check needs " + String.join(" and ", missing) + " on the PATH. On Debian or Ubuntu,"
                    + " run: sudo apt-get install " + String.join(" ", missing)
                    + "\nFor other systems, see https://gappa.gitlabpages.inria.fr and https://www.sollya.org.");
        }
        return tools;
    }

    private List<String> choose(List<String> scripts) {
        for (String text : only) {
            require(
                    scripts.stream().anyMatch(name -> name.contains(text)),
                    "No script has \"" + text + "\" in its name.");
        }
        List<String> chosen = new ArrayList<>(scripts);
        chosen.removeIf(name -> !only.isEmpty() && only.stream().noneMatch(name::contains));
        Collections.shuffle(chosen, new Random(seed));
        return chosen.subList(0, Math.min(sample, chosen.size()));
    }

    /** A terminal gets one line that is redrawn, and a log gets a line for each tenth. */
    private void showProgress(int done, int total) {
        boolean redraws = isTerminal();
        if (done > 0 && (redraws || 10 * done / total > 10 * (done - 1) / total)) {
            int filled = BAR_WIDTH * done / total;
            PrintWriter err = command.commandLine().getErr();
            err.print("[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total);
            err.print(redraws && done < total ? "\r" : System.lineSeparator());
            err.flush();
        }
    }

    /** From Java 22 on there may be a console although the output is redirected. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    private void report(Report report) throws Failure {
        for (Report.Verdict verdict : report.verdicts()) {
            String word = verdict.failed() > 0 ? "FAILED" : verdict.isProved() ? "proved" : "not settled";
            command.commandLine()
                    .getOut()
                    .printf(
                            "%-11s  %s: %s (%d of %d scripts passed)%n",
                            word,
                            verdict.claim().name(),
                            verdict.claim().statement(),
                            verdict.passed(),
                            verdict.needed());
        }
        command.commandLine().getOut().flush();
        if (report.hasFailed()) {
            StringJoiner message = new StringJoiner("\n");
            report.failures().forEach((script, why) -> message.add(script + " failed: " + why.replace("\n", "\n    ")));
            throw new Failure(message.toString());
        }
    }

    /** The messages of these exceptions are only a path. */
    private static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + " does not exist.";
        } else if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + " may not be accessed.";
        }
        return failure.getMessage() + ".";
    }
}
