package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.CommandLines;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code examples/run}. */
@Command(
        name = "examples/run",
        description = "Runs an example of RangeReducer, or its benchmarks.",
        footer = {
            "%n\"examples/run benchmark\" compares speed with other libraries.",
            "\"examples/run cliffs\" lists the inputs on which a method is slowest.",
            "\"examples/run error-chart\" draws the README's picture of errors.",
            "\"examples/run jmh\" passes its arguments to JMH."
        },
        subcommands = {
            ReduceExample.class,
            HeadingExample.class,
            BearingExample.class,
            EarthExample.class,
            RotationExample.class,
            ExpExample.class,
            ToneExample.class,
            TunerExample.class,
            TwiddlesExample.class,
            FoldExample.class
        })
public final class Examples {

    private Examples() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return CommandLines.of(new Examples());
    }
}
