package io.github.rangereducer.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The pages under docs/. With {@code -Drangereducer.rewrite}, stale generated text is replaced. */
final class Manual {
    private static final Path DOCS = Path.of("..", "docs");
    private static final String REWRITE = "rangereducer.rewrite";

    private Manual() {}

    /** Git may have changed the line ends. */
    static String read(String file) throws IOException {
        return Files.readString(DOCS.resolve(file)).replace("\r\n", "\n");
    }

    static void assertFileIs(String file, String text) throws IOException {
        if (Boolean.getBoolean(REWRITE)) {
            Files.createDirectories(DOCS.resolve(file).getParent());
            Files.writeString(DOCS.resolve(file), text);
        }
        assertEquals(text, read(file), "docs/" + file + " is stale. Run this test with -D" + REWRITE);
    }

    /** A region lies between the lines {@code <!-- generated: name -->} and {@code <!-- end -->}. */
    static void assertRegionIs(String file, String name, String text) throws IOException {
        String page = read(file);
        String opening = "<!-- generated: " + name + " -->\n";
        int start = page.indexOf(opening);
        int end = page.indexOf("<!-- end -->", start);
        assertTrue(start >= 0 && end >= 0, file + " has no region " + name);
        assertFileIs(file, page.substring(0, start) + opening + text + page.substring(end));
    }
}
