package io.github.rangereducer.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A JDK and the options that it runs with: one column of the page. */
record Jvm(Path java, List<String> options, int feature, String description) {
    private static final int OLDEST = 17;

    /** Starts the JVM once, to ask what it is. The exception's message says why it will not do. */
    static Jvm probe(Path home, List<String> options) throws IOException {
        Path java = home.resolve("bin").resolve(Files.exists(home.resolve("bin/java.exe")) ? "java.exe" : "java");
        if (!Files.isExecutable(java)) {
            throw new IOException("'" + home + "' is not the home of a JDK, the directory that holds bin/java.");
        }
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(options);
        command.addAll(List.of("-XshowSettings:properties", "-XX:+PrintFlagsFinal", "-version"));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String report = new String(process.getInputStream().readAllBytes(), UTF_8);

        String version = setting(report, "java.version")
                .orElseThrow(
                        () -> new IOException("Cannot start " + java + " with " + options + ":\n" + report.strip()));
        String feature = version.split("\\D", 2)[0];
        if (!feature.matches("\\d{1,4}") || Integer.parseInt(feature) < OLDEST) {
            throw new IOException("The JDK in '" + home + "' has version " + version + ", but the benchmarks need "
                    + OLDEST + " or later.");
        }
        String vectors = setting(report, "MaxVectorSize")
                .map(bytes -> ", vectors of " + Byte.SIZE * Integer.parseInt(bytes) + " bits")
                .orElse("");
        return new Jvm(
                java,
                options,
                Integer.parseInt(feature),
                version + " (" + setting(report, "java.vendor").orElse("unknown vendor") + ")" + vectors);
    }

    String label() {
        return ("JDK " + feature + " " + String.join(" ", options)).strip();
    }

    /** Reads a property or a flag. A flag's line ends with its kind, in braces. */
    private static Optional<String> setting(String report, String name) {
        return Pattern.compile("\\s" + Pattern.quote(name) + " += ([^{\\r\\n]+)")
                .matcher(report)
                .results()
                .map(match -> match.group(1).strip())
                .findFirst();
    }
}
