package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Version;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the processor's jar. */
@Command(
        name = "rangereducer",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        version = "RangeReducer " + Version.CURRENT,
        sortOptions = false,
        abbreviateSynopsis = true,
        synopsisSubcommandLabel = "COMMAND",
        description = "Proves and generates range reducers, and sin, cos and tan, for any period.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:Success.", "1:The parameters were refused, or a check or a write failed.", "2:Bad usage."},
        subcommands = {
            ExplainCommand.class,
            GenerateCommand.class,
            ProveCommand.class,
            HelpCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // picocli folds case and prints numbers in the default locale.
        Locale.setDefault(Locale.ROOT);
        // System.out would hide a full disk.
        PrintWriter out = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), true);
        CommandLine commandLine = commandLine().setOut(out);
        int status = commandLine.execute(arguments);
        if (out.checkError()) {
            commandLine.getErr().println(Message.CANNOT_WRITE.format("standard output", "it is closed or full."));
            status = ExitCode.SOFTWARE;
        }
        System.exit(status);
    }

    /** The commands, ready to execute. */
    public static CommandLine commandLine() {
        return Converters.addTo(new CommandLine(new Main()))
                .setExpandAtFiles(false)
                .setOptionsCaseInsensitive(true)
                .setSubcommandsCaseInsensitive(true)
                .setPosixClusteredShortOptionsAllowed(false)
                .setParameterExceptionHandler((failure, arguments) -> reportBadUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command));
    }

    private static int report(Exception failure, CommandLine command) {
        command.getErr()
                .println(
                        failure instanceof Failure
                                ? failure.getMessage()
                                : Message.INTERNAL_ERROR.format("this command", failure));
        return ExitCode.SOFTWARE;
    }

    /** The default handler would bury the cause under the whole help text. */
    private static int reportBadUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(failure.getMessage());
        if (!command.getSubcommands().isEmpty()) {
            command.usage(err);
            return ExitCode.USAGE;
        }
        if (failure instanceof UnmatchedArgumentException unmatched) {
            if (unmatched.isUnknownOption()) {
                unmatched.printSuggestions(err);
            } else {
                err.println("Each value follows its option. Quote one that has spaces or signs: --period \"2 * pi\".");
            }
        }
        err.println("See \"" + command.getCommandName() + " --help\".");
        return ExitCode.USAGE;
    }
}
