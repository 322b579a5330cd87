package io.github.rangereducer.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublicationTest {
    private static final String JVM = "JDK 17";
    private static final String README = "Before\n<!-- generated: speeds -->\nstale\n<!-- end -->\nAfter\n";

    /** One JVM in three is slow, and allocates. */
    private static final SavedRun RUN = new SavedRun(
            Map.of(SavedRun.HARDWARE, "A CPU"),
            Plan.cases().stream()
                    .flatMap(one -> Stream.of(
                            new Sample(one.name(), JVM, 4, 8, 0),
                            new Sample(one.name(), JVM, 16, 8, 32),
                            new Sample(one.name(), JVM, 5, 9, 0)))
                    .toList());

    @TempDir
    Path checkout;

    @Test
    void oneBadJvmInThreeShowsInTheRangeAndNotInTheMedian() {
        String page = new Page(RUN).render();

        String figure = "| 1.80 (0.500 to 2.00); 5.00, 8.00 ns; 32.0 bytes |";
        assertEquals(
                Plan.cases().size(),
                page.lines().filter(line -> line.endsWith(figure)).count(),
                page);
        assertTrue(page.contains("- Hardware: A CPU."), page);
    }

    @Test
    void theManualShowsTheSavedRun() throws IOException {
        Publication manual = new Publication(Path.of(".."));
        assumeTrue(Files.exists(manual.savedRun()), "no run is saved");
        SavedRun run = SavedRun.read(manual.savedRun());

        String cure = "Run examples/run benchmark --redraw";
        assertEquals(new Page(run).render(), read(manual.page()), cure);
        assertEquals(manual.readmeWith(new Headlines(run).table()), read(manual.readme()), cure);
    }

    @Test
    void aRunThatLacksAHeadlineWritesNothing() throws IOException {
        Publication publication = saved(new SavedRun(Map.of(), List.of(new Sample("a", JVM, 1, 2, 0))));

        String message = assertThrows(IOException.class, publication::write).getMessage();

        assertTrue(message.contains("no figure for sin/hundred/mathSin"), message);
        assertEquals(README, read(publication.readme()));
        assertFalse(Files.exists(publication.page()));
    }

    /** Drawing needs a font, which a bare container may lack. */
    @Test
    @Tag("broad")
    void theTableAndThePictureHaveTheSameMedians() throws IOException {
        Publication publication = saved(RUN);

        publication.write();

        String readme = read(publication.readme());
        assertTrue(
                readme.matches("(?s)Before\n.*`Math.sin` \\| 1.80× \\|.*A CPU.*speed.svg\\)\n<!-- end -->\nAfter\n"),
                readme);
        String picture = read(publication.picture());
        assertTrue(picture.matches("(?s).*>\\s*5\\.00<.*>\\s*8\\.00<.*"), picture);
    }

    private Publication saved(SavedRun run) throws IOException {
        Publication publication = new Publication(checkout);
        Files.createDirectories(checkout.resolve("docs/generated"));
        Files.writeString(publication.readme(), README);
        run.write(publication.savedRun());
        return publication;
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }
}
