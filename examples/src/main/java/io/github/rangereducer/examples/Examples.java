package io.github.rangereducer.examples;

import io.github.rangereducer.examples.comparison.BenchmarkCommand;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code examples/run}. */
@Command(
        name = "examples/run",
        description = "Runs an example of RangeReducer, or its benchmarks.",
        footer = "%n\"examples/run jmh\" passes its arguments to JMH.",
        subcommands = {
            ReduceExample.class,
            HeadingExample.class,
            EarthExample.class,
            ExpExample.class,
            ToneExample.class,
            BenchmarkCommand.class
        })
public final class Examples {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Examples() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Examples())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Examples::reportBadUsage)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof IOException)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return ExitCode.SOFTWARE;
                });
    }

    /** The default handler would bury the cause under the whole help text. */
    private static int reportBadUsage(ParameterException failure, String[] args) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println(failure.getMessage());
        if (command.getParent() == null) {
            command.usage(command.getErr());
        } else {
            command.getErr().println("See \"examples/run " + command.getCommandName() + " --help\".");
        }
        return ExitCode.USAGE;
    }
}
