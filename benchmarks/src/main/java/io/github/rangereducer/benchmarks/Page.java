package io.github.rangereducer.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The page {@code docs/benchmarks.md}. It leaves out a case that is newer than the run. */
record Page(SavedRun run) {
    String render() {
        return introduction() + Plan.SECTIONS.stream().map(this::table).collect(joining()) + method();
    }

    static String header(List<String> labels, List<String> jvms) {
        List<String> cells = new ArrayList<>(labels);
        cells.addAll(jvms);
        return row(cells) + "|---".repeat(cells.size()) + "|\n";
    }

    static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private String introduction() {
        return """
                # Benchmarks

                One run of this command wrote this page, from [what it measured](generated/benchmarks.tsv). `--jdk` takes the home
                directory of a JDK.

                ```sh
                %s
                ```

                %s

                A cell starts with **how many times faster** we were: the peer's time divided by ours, as the median of several JVMs.
                The lowest and the highest follow. A wide range means that C2 compiled a loop differently from one JVM to the next, or
                that the host was busy. Then come the median nanoseconds per element, ours first. A cell ends with the bytes that we
                allocate per element, if there are any.
                """.formatted(
                        run.note(SavedRun.COMMAND),
                        run.notes().entrySet().stream()
                                .filter(note -> !note.getKey().equals(SavedRun.COMMAND))
                                .map(note -> "- " + note.getKey() + ": " + note.getValue() + ".")
                                .collect(joining("\n")));
    }

    private String table(Section section) {
        Map<Figure.Key, Figure> figures = run.figures();
        List<String> jvms = run.jvms();
        StringBuilder text = new StringBuilder("\n## " + section.title() + "\n\n" + section.note() + "\n\n");
        text.append(header(List.of("Case", "Inputs"), jvms));
        for (Case one : section.cases()) {
            List<String> cells = new ArrayList<>(List.of(one.title(), one.inputsLabel()));
            jvms.stream()
                    .map(jvm -> figures.get(new Figure.Key(one.name(), jvm)))
                    .filter(Objects::nonNull)
                    .forEach(figure -> cells.add(figure.summary()));
            if (cells.size() == 2 + jvms.size()) {
                text.append(row(cells));
            }
        }
        return text.toString();
    }

    private static String method() {
        return String.format(Locale.ROOT, """

                ## Method

                | Inputs | Drawn from | Elements, unless stated |
                |---|---|---|
                | ±1, ±100, ±1e-9 | A uniform distribution | 2,048 |
                | near 1e12 | A uniform distribution on [1e12, 2e12) | 2,048 |
                | huge | Exponents uniform in 500..1000 (floats: 60..120) | 2,048 |
                | mixed | ±π, ±100, near 1e12 or huge at random, too many for a branch predictor to learn | 65,536 |

                Each kind of input has JVMs of its own, in which its loops and their peers take turns under JMH, so that they meet
                the same clock speed and the same neighbours. A loop has %d turns of at least `--time` ms to warm up, and then %d measured
                ones of a tenth of that time (long arrays: fewer and longer). Other work on the host only adds time, so a JVM's time is that
                of the fastest turn, for peers too. Every loop stores every result. The heap is small, fixed and touched beforehand.
                JVMs that take our loops on the Vector API run with `-Xbatch`, so that their warm-up waits for C2.

                ## Running them

                | To | Run `examples/run benchmark` with |
                |---|---|
                | Rewrite this page, and the README's table and picture, from the saved run | `--redraw` |
                | List the cases | `--list` |
                | Time one in a few seconds | `sinArray/hundred/vectorSin --quick` |
                | Confirm a close call | `reduce/huge/commonsReduce --time 1000 --forks 5` |
                | Hold the vectors to 256 bits | `'*Array/hundred' --jvm-args=-XX:UseAVX=2` |
                | Save a run, and compare two | `'*' --save FILE`, then `--compare BEFORE AFTER` |

                A run of chosen cases prints its results and leaves this page alone. Its JVMs hold fewer loops, which can change
                what C2 inlines, so compare runs of the same cases. `examples/run jmh` is JMH's own command line, where one
                operation is a pass over the whole array:

                ```sh
                examples/run jmh 'ReduceBenchmark.reduceArray' -p inputs=TRILLION -p length=2048 -prof gc
                ```
                """, Heat.WARMUP_TURNS, Heat.MEASURED_TURNS * Heat.SLICES);
    }
}
