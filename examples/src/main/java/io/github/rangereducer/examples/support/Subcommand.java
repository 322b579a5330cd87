package io.github.rangereducer.examples.support;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A subcommand of {@code examples/run}. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    /** Does the work. The message of an {@link IOException} is all that the user sees of it. */
    protected abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        run();
        return ExitCode.OK;
    }

    /** Prints a line. */
    protected final void print(String format, Object... arguments) {
        spec.commandLine().getOut().println(String.format(Locale.ROOT, format, arguments));
    }

    /** Prints a line of progress, apart from the results. */
    protected final void progress(String format, Object... arguments) {
        spec.commandLine().getErr().println(String.format(Locale.ROOT, format, arguments));
    }

    /** Ends the command with a usage error unless the condition holds. */
    protected final void require(boolean condition, String format, Object... arguments) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), String.format(Locale.ROOT, format, arguments));
        }
    }
}
