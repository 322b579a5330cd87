package io.github.rangereducer.benchmarks.cliffs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.examples.support.CommandLines;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

class CliffCommandTest {
    @Test
    void everyMethodRunsOnWholeNumbers() throws ReflectiveOperationException {
        Subject degrees = Subject.all().get(1);
        List<String> names = degrees.methods().stream().map(Loop::signature).toList();
        assertTrue(
                names.containsAll(List.of("sin(double)", "mod(long[],double[])", "quotient(double,double)")),
                names::toString);
        for (Method method : degrees.methods()) {
            new Loop(method)
                    .on(degrees.instance(), Pattern.all(360).get(2), new Buffers())
                    .orElseThrow()
                    .run();
        }
    }

    @Test
    void listsTheChosenCases() {
        StringWriter out = new StringWriter();
        int status = CommandLines.of(new CliffCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(new StringWriter()))
                .execute("--rounds=1", "degrees().mod(double):90*i");

        assertEquals(0, status);
        List<String> lines = out.toString().lines().toList();
        assertEquals(3, lines.size());
        assertTrue(lines.get(1).endsWith("  degrees().mod(double):90*i"), lines.get(1));
    }
}
