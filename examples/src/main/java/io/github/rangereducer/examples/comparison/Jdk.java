package io.github.rangereducer.examples.comparison;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** An installed JDK that benchmarks run on. */
record Jdk(Path java, Runtime.Version version, String vendor) {
    private static final int OLDEST = 17;

    /** Reads the JDK's {@code release} file. The exception's message says why the directory will not do. */
    static Jdk at(Path home) throws IOException {
        Path java = home.resolve("bin").resolve(Files.exists(home.resolve("bin/java.exe")) ? "java.exe" : "java");
        Path releaseFile = home.resolve("release");
        if (!Files.isExecutable(java) || !Files.isRegularFile(releaseFile)) {
            throw new IOException(
                    "'" + home + "' is not the home of a JDK, the directory that holds bin/java and release.");
        }
        Properties release = new Properties();
        try (Reader reader = Files.newBufferedReader(releaseFile)) {
            release.load(reader);
        }
        String version = release.getProperty("JAVA_VERSION", "unknown").replace("\"", "");
        if (!version.matches("[1-9][0-9]{1,3}(\\.[0-9]{1,4})*")
                || Integer.parseInt(version.split("\\.", 2)[0]) < OLDEST) {
            throw new IOException("The JDK in '" + home + "' has version " + version + ", but the benchmarks need "
                    + OLDEST + " or later.");
        }
        return new Jdk(
                java.toRealPath(),
                Runtime.Version.parse(version.replaceFirst("(\\.0)+$", "")),
                release.getProperty("IMPLEMENTOR", "unknown vendor").replace("\"", ""));
    }

    String label() {
        return "JDK " + version.feature();
    }
}
