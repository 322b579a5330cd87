package io.github.rangereducer.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The page {@code docs/benchmarks.md}, from a run of every case. */
record Page(String hardware, List<Jvm> jvms, int turnMillis, int forks, Map<Figure.Key, Figure> figures) {
    static final String FILE = "benchmarks.md";

    String render() {
        return introduction() + Plan.SECTIONS.stream().map(this::table).collect(joining()) + method();
    }

    private String introduction() {
        return String.format(
                Locale.ROOT,
                """
                # Benchmarks

                One run of this command wrote this page. `--jdk` takes the home directory of a JDK.

                ```sh
                examples/run benchmark %s --time %d --forks %d
                ```

                - Hardware: %s.
                %s
                - **Times faster** is the peer's time divided by ours in the same JVM: the median of the JVMs, then the lowest and
                  the highest. A wide range means that C2 compiled a loop differently from one JVM to the next, or that the host was busy.
                - **ns** is the median time per element: ours, then the peer's.
                - **Bytes** is what ours allocates per element, in the JVM that allocated most.
                """,
                jvmArguments(),
                turnMillis,
                forks,
                hardware,
                jvms.stream()
                        .map(jvm -> "- " + jvm.label() + ": " + jvm.description() + ".")
                        .collect(joining("\n")));
    }

    private String jvmArguments() {
        String jdks = jvms.stream()
                .map(jvm -> "--jdk \"$JDK" + jvm.feature() + "\"")
                .distinct()
                .collect(joining(" "));
        String options = jvms.stream()
                .map(jvm -> " --jvm-args='" + String.join(" ", jvm.options()) + "'")
                .distinct()
                .collect(joining());
        return jvms.stream().allMatch(jvm -> jvm.options().isEmpty()) ? jdks : jdks + options;
    }

    private String table(Section section) {
        List<String> header = new ArrayList<>(List.of("Case", "Inputs"));
        jvms.forEach(jvm -> header.addAll(List.of(jvm.label() + ": times faster", "ns", "Bytes")));
        StringBuilder text = new StringBuilder("\n## " + section.title() + "\n\n" + section.note() + "\n\n");
        text.append(row(header)).append("|---".repeat(header.size())).append("|\n");
        for (Case one : section.cases()) {
            List<String> cells = new ArrayList<>(List.of(one.title(), one.inputsLabel()));
            for (Jvm jvm : jvms) {
                Figure figure = requireNonNull(figures.get(new Figure.Key(one.name(), jvm.label())));
                cells.addAll(List.of(figure.ratio(), figure.times(), figure.bytes()));
            }
            text.append(row(cells));
        }
        return text.toString();
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private String method() {
        return String.format(Locale.ROOT, """

                ## Method

                | Inputs | Drawn from | Elements, unless stated |
                |---|---|---|
                | ±100, ±1e-9 | A uniform distribution | 2,048 |
                | near 1e12 | A uniform distribution on [1e12, 2e12) | 2,048 |
                | huge | Exponents uniform in 500..1000 (floats: 60..120) | 2,048 |
                | mixed | ±π, ±100, near 1e12 or huge at random, too many for a branch predictor to learn | 65,536 |

                Each kind of input has JVMs of its own, in which its loops and their peers take turns under JMH, so that they meet
                the same clock speed and the same neighbours. A loop has at least %d turns of %d ms to warm up, and then %d measured
                ones a tenth as long (long arrays: fewer and longer). Other work on the host only adds time, so a JVM's time is that
                of the fastest turn, for peers too. Every loop stores every result. The heap is small, fixed and touched beforehand.

                ## Running them

                | To | Run `examples/run benchmark` with |
                |---|---|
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
                """, Heat.WARMUP_TURNS, turnMillis, Heat.MEASURED_TURNS * Heat.SLICES);
    }
}
