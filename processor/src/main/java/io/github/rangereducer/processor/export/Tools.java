package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.export.ToolProcess.Output;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs Gappa and Sollya. Both can exit with 0 after a false step, so only the expected output passes.
 *
 * @param gappa the program's name or path
 * @param timeout for one run of a program
 */
public record Tools(String gappa, String sollya, Duration timeout) {
    private static final int LINES_TO_SHOW = 6;
    private static final String UNBOUNDED = "anyRealNumber";

    /** Gappa's note that two definitions are the same expression. */
    private static final Pattern RENAMED = Pattern.compile("Warning: renaming identifier '\\w+' as '\\w+' at .*");

    /**
     * How a script fared.
     *
     * @param printed the facts that Sollya found to hold
     */
    record Run(Optional<String> failure, Set<String> printed) {
        static Run failed(String why) {
            return new Run(Optional.of(why), Set.of());
        }
    }

    public static Tools onPath(Duration timeout) {
        return new Tools("gappa", "sollya", timeout);
    }

    /** Those of the two programs that cannot be started. */
    public List<String> missing() throws InterruptedException {
        List<String> missing = new ArrayList<>();
        for (String program : List.of(gappa, sollya)) {
            if (!starts(program)) {
                missing.add(program);
            }
        }
        return missing;
    }

    private boolean starts(String program) throws InterruptedException {
        try {
            ToolProcess.run(List.of(program, "--version"), "", Duration.ZERO);
            return true;
        } catch (TimeoutException stillRunning) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    Run run(Script script) throws IOException, InterruptedException {
        try {
            Output output = ToolProcess.run(List.of(script.isForGappa() ? gappa : sollya), script.text(), timeout);
            Run run = judge(script, output.status(), output.lines());
            return script.isForGappa() && run.failure().isEmpty()
                    ? probe(script).orElse(run)
                    : run;
        } catch (TimeoutException e) {
            return Run.failed("it timed out after " + timeout.toSeconds() + " s");
        }
    }

    /**
     * Gappa proves anything from a contradiction, in silence. So it must fail on a goal about a value that nothing bounds.
     * The script keeps its own goals and hints, since Gappa looks only at the terms that it is given.
     */
    private Optional<Run> probe(Script script) throws IOException, InterruptedException, TimeoutException {
        String probe = GappaScript.withGoal(script, GappaScript.isZero(UNBOUNDED));
        Output output = ToolProcess.run(List.of(gappa), probe, timeout);
        if (output.status() == 0) {
            return Optional.of(Run.failed("its hypotheses contradict each other"));
        } else if (output.lines().stream().noneMatch(line -> line.contains("BND(" + UNBOUNDED + ")"))) {
            return Optional.of(
                    Run.failed("the test of its hypotheses gave no answer, and exited with status " + output.status()));
        }
        return Optional.empty();
    }

    private static Run judge(Script script, int status, List<String> output) {
        Set<String> printed = new HashSet<>();
        List<String> unexpected = new ArrayList<>();
        for (String line : output) {
            if (!script.isForGappa() && line.startsWith(SollyaScript.PROVED)) {
                printed.add(line.substring(SollyaScript.PROVED.length()));
            } else if (!line.equals(SollyaScript.END) && !RENAMED.matcher(line).matches()) {
                unexpected.add(line);
            }
        }
        if (!unexpected.isEmpty()) {
            return Run.failed(
                    unexpected.stream().distinct().limit(LINES_TO_SHOW).collect(Collectors.joining("\n")));
        } else if (status != 0) {
            return Run.failed("it exited with status " + status);
        } else if (!script.isForGappa() && !output.contains(SollyaScript.END)) {
            return Run.failed("it stopped before its end");
        }
        return new Run(Optional.empty(), printed);
    }
}
