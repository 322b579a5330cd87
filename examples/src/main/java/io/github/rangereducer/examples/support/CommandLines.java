package io.github.rangereducer.examples.support;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Command lines that have a help option, and answer bad usage and failed input or output with a message alone. */
public final class CommandLines {
    private CommandLines() {}

    public static CommandLine of(Object root) {
        CommandLine commandLine = new CommandLine(root);
        commandLine
                .getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .scopeType(ScopeType.INHERIT)
                        .description("Show this help.")
                        .build());
        return commandLine
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(CommandLines::reportBadUsage)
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
        if (command.getSubcommands().isEmpty()) {
            command.getErr().println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
        } else {
            command.usage(command.getErr());
        }
        return ExitCode.USAGE;
    }
}
