package io.github.rangereducer.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rangereducer.examples.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files of a checkout that show a full run. All are made from the saved run, so they cannot disagree. */
record Publication(Path checkout) {
    private static final String OPENING = "<!-- generated: speeds -->\n";
    private static final String CLOSING = "<!-- end -->";

    Path savedRun() {
        return checkout.resolve("docs/generated/benchmarks.tsv");
    }

    Path page() {
        return checkout.resolve("docs/benchmarks.md");
    }

    Path picture() {
        return checkout.resolve("docs/generated/speed.svg");
    }

    Path readme() {
        return checkout.resolve("README.md");
    }

    /** Fails as {@link #write} would, so that a long run is not made in vain. */
    void checkWritable() throws IOException {
        for (Path file : List.of(savedRun(), page(), picture(), readme())) {
            AtomicFiles.checkWritable(file);
        }
        readmeWith("");
    }

    void write() throws IOException {
        SavedRun run = SavedRun.read(savedRun());
        Headlines headlines = new Headlines(run);
        String readme = readmeWith(headlines.table());
        byte[] picture = headlines.picture();
        AtomicFiles.write(page(), new Page(run).render().getBytes(UTF_8));
        AtomicFiles.write(readme(), readme.getBytes(UTF_8));
        AtomicFiles.write(picture(), picture);
    }

    String readmeWith(String table) throws IOException {
        String text = Files.exists(readme()) ? Files.readString(readme()).replace("\r\n", "\n") : "";
        int start = text.indexOf(OPENING);
        int end = text.indexOf(CLOSING, start);
        if (start < 0 || end < 0) {
            throw new IOException(readme() + " needs the lines " + OPENING.strip() + " and " + CLOSING + ".");
        }
        return text.substring(0, start) + OPENING + table + text.substring(end);
    }
}
