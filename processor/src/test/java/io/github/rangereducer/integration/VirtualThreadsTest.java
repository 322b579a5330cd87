package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Virtual threads share the scratch of the array methods. */
class VirtualThreadsTest {
    private static final int FIRST_JDK = 21;

    private static final Source CROWD = Demo.file("Crowd", """
            import java.util.concurrent.*;
            import java.util.concurrent.atomic.AtomicInteger;

            public class Crowd {
                @RangeReducer interface Radians extends DoubleTrig {}

                public static void main(String[] arguments) throws Exception {
                    var start = Thread.class.getMethod("startVirtualThread", Runnable.class);
                    var called = new CountDownLatch(100_000);
                    var never = new Semaphore(0);
                    var right = new AtomicInteger();
                    for (int i = 0; i < 100_000; i++) {
                        int id = i;
                        start.invoke(null, (Runnable) () -> {
                            right.addAndGet(isRight(id) ? 1 : 0);
                            called.countDown();
                            never.acquireUninterruptibly();
                        });
                    }
                    called.await();
                    System.out.print(right + " right");
                }

                static boolean isRight(int id) {
                    double[] x = new double[64];
                    double[] out = new double[64];
                    java.util.Arrays.setAll(x, i -> id + i / 64.0);
                    Crowd_RadiansImpl.INSTANCE.sin(x, out);
                    boolean right = true;
                    for (int i = 0; i < 64; i++) {
                        right &= out[i] == Crowd_RadiansImpl.INSTANCE.sin(x[i]);
                    }
                    return right;
                }
            }
            """);

    @Test
    void aHundredThousandThatAreParkedFitInASmallHeapAndGetRightResults(@TempDir Path folder) throws Exception {
        Optional<Path> jdk = jdkWithVirtualThreads();
        assumeTrue(jdk.isPresent(), "virtual threads need JDK 21, and neither this JDK nor one beside it is as new");
        Compiled compiled = Javac.compile(CROWD);
        assertTrue(compiled.succeeded(), compiled::toString);
        for (Map.Entry<String, byte[]> type : compiled.classes().entrySet()) {
            Files.write(folder.resolve(type.getKey() + ".class"), type.getValue());
        }
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(List.of(
                        jdk.orElseThrow().resolve("bin").resolve("java").toString(),
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        // More carriers than cores, so that some are interrupted while they hold scratch.
                        "-Djdk.virtualThreadScheduler.parallelism=16",
                        "-cp",
                        ClassPaths.join(folder, Javac.runtimePath()),
                        "Crowd"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), "the threads did not finish");
        } finally {
            process.destroyForcibly();
        }
        assertEquals("100000 right", Files.readString(out), Files.readString(err));
    }

    private static Optional<Path> jdkWithVirtualThreads() throws IOException {
        Path home = Path.of(System.getProperty("java.home"));
        if (Runtime.version().feature() >= FIRST_JDK) {
            return Optional.of(home);
        }
        try (Stream<Path> siblings = Files.list(home.resolve(".."))) {
            for (Path sibling : siblings.sorted().toList()) {
                Path release = sibling.resolve("release");
                Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                        .matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
                if (version.find() && Integer.parseInt(version.group(1)) >= FIRST_JDK) {
                    return Optional.of(sibling);
                }
            }
        }
        return Optional.empty();
    }
}
