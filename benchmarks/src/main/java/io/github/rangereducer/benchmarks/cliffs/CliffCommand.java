package io.github.rangereducer.benchmarks.cliffs;

import com.sun.management.ThreadMXBean;
import io.github.rangereducer.examples.support.CommandLines;
import io.github.rangereducer.examples.support.Subcommand;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of {@code examples/run cliffs}. */
@Command(
        name = "examples/run cliffs",
        description = "Times every method of the library on round periods, nearly round periods and round inputs,"
                + " and lists the slowest beside Math.sin from -100 to 100. It takes a few minutes.")
public final class CliffCommand extends Subcommand {
    private static final double FLOOR = 0.33;
    private static final int PASSES_PER_TURN = 3;

    /** A method handle becomes a constant after 127 calls, and C2 takes a method with a loop after 600 more. */
    private static final int FIRST_PASSES = 800;

    private static final int WARM_UP_PASSES = 60;

    @Parameters(
            paramLabel = "TEXT",
            description =
                    "Time only the cases whose names contain all of these. A name is like degrees().mod(double):90*i.")
    List<String> filters = new ArrayList<>();

    @Option(names = "--top", paramLabel = "N", description = "How many to list. Default: ${DEFAULT-VALUE}.")
    int top = 40;

    @Option(names = "--rounds", paramLabel = "N", description = "How often each is timed. Default: ${DEFAULT-VALUE}.")
    int rounds = 6;

    @Option(names = "--all", description = "List every pattern, and not only the slowest for each period and method.")
    boolean all;

    /** One method of one period on one pattern. Other work on the host can only add to its time, so it keeps the least. */
    private static final class Timing {
        /** Is equal for all that run the same code. */
        final Object code;

        final String call;
        final String name;
        final Runnable pass;
        double nanos = Double.POSITIVE_INFINITY;

        Timing(Object code, String call, Pattern pattern, Runnable pass) {
            this.code = code;
            this.call = call;
            this.name = call + ":" + pattern.name();
            this.pass = pass;
        }

        void run(int passes) {
            for (int i = 0; i < passes; i++) {
                long start = System.nanoTime();
                pass.run();
                nanos = Math.min(nanos, (double) (System.nanoTime() - start) / Pattern.LENGTH);
            }
        }

        double bytes() {
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long before = threads.getCurrentThreadAllocatedBytes();
            pass.run();
            return (double) (threads.getCurrentThreadAllocatedBytes() - before) / Pattern.LENGTH;
        }
    }

    public static void main(String[] args) {
        System.exit(CommandLines.of(new CliffCommand()).execute(args));
    }

    @Override
    protected void run() {
        require(top > 0, "--top must be 1 or more, not %d.", top);
        require(rounds > 0, "--rounds must be 1 or more, not %d.", rounds);
        try {
            Buffers buffers = new Buffers();
            Pattern random = Pattern.random();
            Runnable mathSin = new Loop(Math.class.getMethod("sin", double.class))
                    .on("", random, buffers)
                    .orElseThrow();
            search(timings(buffers), new Timing(Math.class, "Math.sin", random, mathSin));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private List<Timing> timings(Buffers buffers) throws ReflectiveOperationException {
        Map<Method, Loop> loops = new HashMap<>();
        List<Timing> timings = new ArrayList<>();
        for (Subject subject : Subject.all()) {
            List<Pattern> patterns = Pattern.all(subject.length());
            for (Method method : subject.methods()) {
                Loop loop = loops.get(method);
                if (loop == null) {
                    loop = new Loop(method);
                    loops.put(method, loop);
                }
                String call = subject.name() + "." + Loop.signature(method);
                for (Pattern pattern : patterns) {
                    loop.on(subject.instance(), pattern, buffers)
                            .map(pass ->
                                    new Timing(List.of(subject.instance().getClass(), method), call, pattern, pass))
                            .filter(timing -> filters.stream().allMatch(timing.name::contains) && hasResults(timing))
                            .ifPresent(timings::add);
                }
            }
        }
        require(!timings.isEmpty(), "No case's name contains all of %s.", filters);
        return timings;
    }

    /** A quotient may not fit a long. */
    private static boolean hasResults(Timing timing) {
        try {
            timing.pass.run();
            return true;
        } catch (ArithmeticException e) {
            return false;
        }
    }

    private void search(List<Timing> timings, Timing peer) {
        peer.run(FIRST_PASSES);
        Set<Object> compiled = new HashSet<>();
        timings.stream().filter(timing -> compiled.add(timing.code)).forEach(timing -> timing.run(FIRST_PASSES));
        for (int round = 1; round <= rounds; round++) {
            progress("[%d/%d] %,d cases", round, rounds, timings.size());
            peer.run(WARM_UP_PASSES);
            // A method is warmed on its slowest pattern, which may take a path that the JIT has yet to compile.
            Set<String> warmed = new HashSet<>();
            for (Timing timing : slowestFirst(timings)) {
                if (timing.nanos > peer.nanos / (round <= 2 ? 1 : FLOOR)) {
                    timing.run(round > 1 && warmed.add(timing.call) ? WARM_UP_PASSES : PASSES_PER_TURN);
                }
            }
        }
        Set<String> listed = new HashSet<>();
        print("%7s %9s %7s  %s", "Speed", "ns", "Bytes", "Case");
        slowestFirst(timings).stream()
                .filter(timing -> all || listed.add(timing.call))
                .limit(top)
                .forEach(timing -> print(
                        "%7.2f %9.1f %7.0f  %s", peer.nanos / timing.nanos, timing.nanos, timing.bytes(), timing.name));
        print(
                "Math.sin takes %.1f ns. Of %,d cases, %,d have under %s of its speed.",
                peer.nanos,
                timings.size(),
                timings.stream()
                        .filter(timing -> peer.nanos / timing.nanos < FLOOR)
                        .count(),
                FLOOR);
    }

    private static List<Timing> slowestFirst(List<Timing> timings) {
        return timings.stream()
                .sorted(Comparator.comparingDouble(timing -> -timing.nanos))
                .toList();
    }
}
