package io.github.rangereducer.oracle;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of hard cases. */
final class ReferenceData {
    /** Beside the checkout; tests run in the module's folder. */
    private static final Path DATA = Path.of("..", "..", "shared", "data");

    private ReferenceData() {}

    /** The arguments and then the result of each line. Skips the calling test where the data is absent. */
    static List<double[]> hardCases(String function) {
        Path file = DATA.resolve(function + "-hard-cases.tsv");
        assumeTrue(Files.exists(file), () -> "There is no reference data at " + file);
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(1)
                    .map(line -> Stream.of(line.split("\t", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
