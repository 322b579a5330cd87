package io.github.rangereducer.processor.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a program through pipes, so that it leaves no file, and ends it if the caller or the JVM is stopped. */
final class ToolProcess {
    /** Past this, the pipe is closed, and a program that prints on fails. */
    private static final int MAX_OUTPUT = 1 << 24;

    private static final Set<Process> RUNNING = new HashSet<>();
    private static boolean stopping;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(ToolProcess::endAll));
    }

    /** An exit status, and the lines of both output streams. */
    record Output(int status, List<String> lines) {}

    private ToolProcess() {}

    static Output run(List<String> command, String input, Duration timeout)
            throws IOException, InterruptedException, TimeoutException {
        long deadline = System.nanoTime() + timeout.toNanos();
        Process process = start(command);
        try {
            Future<?> unused = inBackground(() -> feed(process, input));
            String printed = inBackground(() -> drain(process)).get(timeout.toNanos(), TimeUnit.NANOSECONDS);
            if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                throw new TimeoutException();
            }
            return new Output(process.exitValue(), printed.lines().toList());
        } catch (ExecutionException e) {
            throw new IOException("the output of " + command.get(0) + " was lost", e);
        } finally {
            end(process);
        }
    }

    /** This fails if the program ends early. Its own output then says why. */
    private static Process feed(Process process, String input) throws IOException {
        try (OutputStream pipe = process.getOutputStream()) {
            pipe.write(input.getBytes(StandardCharsets.ISO_8859_1));
        }
        return process;
    }

    private static String drain(Process process) throws IOException {
        try (InputStream pipe = process.getInputStream()) {
            return new String(pipe.readNBytes(MAX_OUTPUT), StandardCharsets.ISO_8859_1);
        }
    }

    private static <T> Future<T> inBackground(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static synchronized Process start(List<String> command) throws IOException {
        if (stopping) {
            throw new IOException("the check was stopped");
        }
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        RUNNING.add(process);
        return process;
    }

    /** The program may be a wrapper. It goes before its children, so that it starts no more of them. */
    private static synchronized void end(Process process) {
        if (RUNNING.remove(process) && process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.toHandle().destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static synchronized void endAll() {
        stopping = true;
        List.copyOf(RUNNING).forEach(ToolProcess::end);
    }
}
