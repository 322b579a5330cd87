package io.github.rangereducer.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.github.rangereducer.processor.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the command {@code prove}. */
record Prove(int status, String out, String err) {
    /** The options are separated by spaces. */
    static Prove run(Path folder, String options) {
        StringWriter err = new StringWriter();
        Prove run = run(folder, options, new PrintWriter(err));
        return new Prove(run.status, run.out, err.toString());
    }

    /** Progress and failures go to the writer. */
    static Prove run(Path folder, String options, PrintWriter err) {
        List<String> arguments = new ArrayList<>(List.of("prove", "--out", folder.toString()));
        Pattern.compile(" ")
                .splitAsStream(options)
                .filter(word -> !word.isEmpty())
                .forEach(arguments::add);
        StringWriter out = new StringWriter();
        int status =
                Main.commandLine().setOut(new PrintWriter(out)).setErr(err).execute(arguments.toArray(String[]::new));
        return new Prove(status, out.toString(), "");
    }

    static Prove succeeding(Path folder, String options) {
        Prove run = run(folder, options);
        assertEquals(0, run.status(), run::toString);
        return run;
    }

    /** Replaces the first match of a regular expression, which must have one. */
    static void edit(Path file, String regex, String replacement) throws IOException {
        String text = Files.readString(file);
        String edited = text.replaceFirst(regex, replacement);
        assertNotEquals(text, edited, () -> file + " has no " + regex);
        Files.writeString(file, edited);
    }
}
