package io.github.rangereducer.processor.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs Gappa and Sollya. Both can exit with 0 after a false step, so only the expected output passes.
 *
 * @param gappa the program's name or path
 * @param timeout for one script
 */
public record Tools(String gappa, String sollya, Duration timeout) {
    private static final int LINES_TO_SHOW = 6;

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
    public List<String> missing() {
        List<String> missing = new ArrayList<>();
        for (String program : List.of(gappa, sollya)) {
            try {
                new ProcessBuilder(program, "--version")
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
            } catch (IOException e) {
                missing.add(program);
            }
        }
        return missing;
    }

    Run run(Path folder, Script script) throws IOException, InterruptedException {
        Path log = Files.createTempFile("rangereducer-check", ".log");
        try {
            Process process = new ProcessBuilder(script.isForGappa() ? gappa : sollya, script.name())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                    return Run.failed("it timed out after " + timeout.toSeconds() + " s");
                }
            } finally {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
            return judge(script, process.exitValue(), Files.readAllLines(log, StandardCharsets.ISO_8859_1));
        } finally {
            Files.deleteIfExists(log);
        }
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
