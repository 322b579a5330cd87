package io.github.rangereducer.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.integration.Demo;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each row of the tables in errors.md quotes a message, with … for what varies, and may give an example. */
class ErrorsPageTest {
    private static final String PAGE = "errors.md";
    private static final Pattern ROW = Pattern.compile("(?m)^\\| \"(.+?)\" \\| (?:`(.+?)` \\|)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{2}");

    private record Row(String quote, Optional<String> example) {
        boolean isIn(String text) {
            List<String> parts = Pattern.compile(" ?… ?")
                    .splitAsStream(quote)
                    .map(Pattern::quote)
                    .toList();
            return Pattern.compile(String.join(".*", parts), Pattern.DOTALL)
                    .matcher(text)
                    .find();
        }

        /** An example is whole declarations, or only the attributes of an empty interface. */
        Source source(int number) {
            String code = example.orElseThrow();
            return Demo.file(
                    "example" + number + ".File",
                    code.contains("@") ? code : "@RangeReducer(" + code + ") interface A {}");
        }
    }

    @Test
    void everyMessageHasARowAndEveryRowAMessage() throws IOException {
        List<Row> rows = rows();
        // A template without words only passes on another catalogue's text.
        List<String> templates = Arrays.stream(Message.values())
                .map(ErrorsPageTest::template)
                .filter(WORD.asPredicate())
                .toList();
        assertEquals(
                List.of(),
                templates.stream()
                        .filter(template -> rows.stream().noneMatch(row -> row.isIn(template)))
                        .toList(),
                "messages without a row");
        assertEquals(
                List.of(),
                rows.stream()
                        .filter(row -> templates.stream().filter(row::isIn).count() != 1)
                        .toList(),
                "rows that do not quote exactly one message");
    }

    @Test
    void everyExampleGivesItsError() throws IOException {
        List<Row> rows =
                rows().stream().filter(row -> row.example().isPresent()).toList();
        assertFalse(rows.isEmpty());
        List<Source> sources = new ArrayList<>();
        rows.forEach(row -> sources.add(row.source(sources.size())));
        Compiled compiled = Javac.compile(Demo.PROCESS_ONLY, sources);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            var errors = Demo.errorsIn(sources.get(i), compiled);
            assertTrue(errors.stream().anyMatch(error -> row.isIn(error.text())), () -> row + " gave " + errors);
        }
    }

    @Test
    void theSampleIsRealOutput() throws IOException {
        Compiled compiled = Javac.compile(Source.of(
                "PiOver128",
                "import io.github.rangereducer.RangeReducer;",
                "",
                "@RangeReducer(n = 7, m = 64)",
                "interface PiOver128 {}"));
        Manual.assertRegionIs(
                PAGE,
                "sample",
                "```text\n"
                        + String.join(
                                "\n", compiled.toString().substring(1).lines().toList()) + "\n```\n");
    }

    private static List<Row> rows() throws IOException {
        return ROW.matcher(Manual.read(PAGE))
                .results()
                .map(row -> new Row(row.group(1), Optional.ofNullable(row.group(2))))
                .toList();
    }

    private static String template(Message message) {
        try {
            var field = Message.class.getDeclaredField("template");
            field.setAccessible(true);
            return (String) field.get(message);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Message has no template", e);
        }
    }
}
