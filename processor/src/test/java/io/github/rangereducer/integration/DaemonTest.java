package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.testing.Javac;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("broad")
class DaemonTest {
    @Test
    void twentyCompilesLeaveNothingBehind(@TempDir Path folder) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                // The JDK's own caches hold classes softly, which is no leak.
                "-XX:SoftRefLRUPolicyMSPerMB=0",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                "-cp",
                ClassPaths.join(ClassPaths.of(Daemon.class), Javac.runtimePath()),
                Daemon.class.getName()));
        ClassPaths.processor().forEach(entry -> arguments.add(entry.toString()));

        assertEquals(
                List.of("class loaders: 0", "threads: []", "hooks: []", "files: []"),
                Jvm.run(folder, arguments).lines().toList());
    }
}
