package io.github.rangereducer.docs;

import static io.github.rangereducer.docs.Pages.CHECKOUT;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A code block after {@code <!-- from: path -->} in the manual must be a run of lines from that file. */
class QuotedFilesTest {
    private static final Pattern QUOTE =
            Pattern.compile("<!-- from: (\\S+) -->(?:\\s*```\\w*\\R(.*?)```)?", Pattern.DOTALL);

    @ParameterizedTest(name = "{0} quotes {1}")
    @MethodSource("quotes")
    void quoteIsCurrent(String page, String file, String quote) throws IOException {
        assertNotNull(quote, () -> page + " has no code block after its marker for " + file);
        assertTrue(
                withoutIndentation(Files.readString(CHECKOUT.resolve(file))).contains(withoutIndentation(quote)),
                () -> page + " quotes lines that are not in " + file + ":\n" + quote);
    }

    static List<Arguments> quotes() throws IOException {
        List<Arguments> quotes = new ArrayList<>();
        for (Path page : Pages.all()) {
            Matcher quote = QUOTE.matcher(Files.readString(page));
            while (quote.find()) {
                quotes.add(Arguments.of(CHECKOUT.relativize(page).toString(), quote.group(1), quote.group(2)));
            }
        }
        return quotes;
    }

    private static String withoutIndentation(String text) {
        return text.lines().map(String::strip).collect(joining("\n", "\n", "\n"));
    }
}
