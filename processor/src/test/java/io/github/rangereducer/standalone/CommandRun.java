package io.github.rangereducer.standalone;

import io.github.rangereducer.processor.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line, in this JVM. */
record CommandRun(int status, String out, String err) {
    static CommandRun of(List<String> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments.toArray(String[]::new));
        return new CommandRun(status, out.toString(), err.toString());
    }

    /** Takes the arguments with spaces between them, and then any that have spaces inside. */
    static CommandRun of(String words, String... more) {
        return of(Stream.of(words.split(" ", -1), more).flatMap(Stream::of).toList());
    }
}
