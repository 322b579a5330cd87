package io.github.rangereducer.oracle;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A line of the reference data: a hard input in radians, and its correctly rounded result. */
public record HardCase(double x, double nearest) {
    /** Beside the checkout; tests run in the module's folder. */
    private static final Path DATA = Path.of("..", "..", "shared", "data");

    /** Every line for a function. Skips the calling test where the data is absent. */
    public static List<HardCase> read(TrigFunction function) {
        Path file = DATA.resolve(function.methodName() + "-hard-cases.tsv");
        assumeTrue(Files.exists(file), () -> "There is no reference data at " + file);
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(1)
                    .map(line -> line.split("\t", 2))
                    .map(cells -> new HardCase(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
