package io.github.rangereducer.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.cli.Main;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A check that is told to stop leaves nothing behind. Scripts that never answer stand in for the tools. */
@DisabledOnOs(OS.WINDOWS)
class StoppedCheckTest {
    private static final String SILENT_TOOL = """
            #!/bin/sh
            [ "$1" = --version ] && exit
            sleep 600 &
            : > "$0.started"
            wait
            """;

    @Test
    @Timeout(120)
    void itsProgramsEndAndNoFileIsLeft(@TempDir Path folder, @TempDir Path tools, @TempDir Path temporary)
            throws Exception {
        Prove.succeeding(folder, "--format binary32");
        for (String tool : List.of("gappa", "sollya")) {
            assertTrue(
                    Files.writeString(tools.resolve(tool), SILENT_TOOL).toFile().setExecutable(true));
        }
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "prove",
                "--recheck",
                "--jobs=1",
                "--out=" + folder);
        command.environment().merge("PATH", tools.toString(), (path, first) -> first + File.pathSeparator + path);
        Process check = command.start();
        while (!Files.exists(tools.resolve("gappa.started"))) {
            assertTrue(check.isAlive());
            Thread.sleep(20);
        }
        List<ProcessHandle> children = check.descendants().toList();
        try {
            assertTrue(children.size() >= 2, children::toString);
            check.destroy();
            check.waitFor();
            assertArrayEquals(new String[0], temporary.toFile().list());
            // An orphan that has ended may wait to be reaped, and then has no command.
            while (children.stream().anyMatch(child -> child.info().command().isPresent())) {
                Thread.sleep(20);
            }
        } finally {
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
