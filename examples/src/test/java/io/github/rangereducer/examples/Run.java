package io.github.rangereducer.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** One call of the examples' command line. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Examples.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(args);
        return new Run(status, out.toString(), err.toString());
    }

    /** Returns the words of the first line that starts with the given text, in a run that succeeded. */
    List<String> row(String start) {
        assertEquals(0, status, err);
        String line = out.lines()
                .map(String::strip)
                .filter(candidate -> candidate.startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No line starts with " + start + " in\n" + out));
        return List.of(line.split(" +", -1));
    }

    double number(String start, int column) {
        List<String> row = row(start);
        return Double.parseDouble(row.get(Math.floorMod(column, row.size())));
    }

    void assertRefused(String reason) {
        assertTrue(status != 0 && err.contains(reason), this::toString);
        assertFalse(err.contains("Exception"), err);
        assertEquals("", out);
    }
}
