package io.github.rangereducer.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The Markdown files at the top of the checkout and under docs/. */
final class Pages {
    static final Path CHECKOUT = Path.of("..");

    private Pages() {}

    static List<Path> all() throws IOException {
        try (Stream<Path> top = Files.list(CHECKOUT);
                Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** Git may have changed the line ends. */
    static String read(Path page) throws IOException {
        return Files.readString(page).replace("\r\n", "\n");
    }
}
