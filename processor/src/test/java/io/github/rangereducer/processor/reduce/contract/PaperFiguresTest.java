package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.spec.Attribute.BUDGET;
import static io.github.rangereducer.processor.spec.Attribute.FMA;
import static io.github.rangereducer.processor.spec.Attribute.FORMAT;
import static io.github.rangereducer.processor.spec.Attribute.LAYOUT;
import static io.github.rangereducer.processor.spec.Attribute.LIMBS;
import static io.github.rangereducer.processor.spec.Attribute.LIMB_BITS;
import static io.github.rangereducer.processor.spec.Attribute.M;
import static io.github.rangereducer.processor.spec.Attribute.N;
import static io.github.rangereducer.processor.spec.Attribute.PERIOD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Extent;
import io.github.rangereducer.processor.table.Reciprocal;
import io.github.rangereducer.processor.table.Row;
import io.github.rangereducer.processor.table.Table;
import io.github.rangereducer.processor.table.WorstCases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's figures, from the processor's own arithmetic. */
class PaperFiguresTest {
    private static final Period TWO_PI = Designs.period("2*pi");

    private static final Map<Format, WorstCases> WORST_CASES = Map.of(
            Format.BINARY64, new WorstCases(TWO_PI, Format.BINARY64.precision()),
            Format.BINARY32, new WorstCases(TWO_PI, Format.BINARY32.precision()));

    private static Request request(Format format, int n, int limbs, Budget budget) {
        return Designs.request(Map.of(FORMAT, format, N, n, LIMBS, limbs, BUDGET, budget));
    }

    private static Reciprocal frequency(Spec spec) {
        return WORST_CASES.get(spec.format()).frequency();
    }

    private static Extent extent(Spec spec) {
        return Extent.of(spec, frequency(spec)).orElseThrow();
    }

    private static MBounds bounds(Spec spec, Extent extent) {
        return MBounds.of(
                spec,
                extent,
                WORST_CASES.get(spec.format()).overall(spec.n() + 1).distance());
    }

    /** The reference rows are LLVM libc's. */
    @ParameterizedTest
    @CsvSource({"BINARY64, llvm-binary64.tsv, 64", "BINARY32, llvm-binary32.tsv, 14"})
    void tableEqualsTheReferenceUpToScale(Format format, String name, int count) throws IOException {
        Path file = Path.of("..", "..", "shared", "data", name);
        assumeTrue(Files.exists(file), () -> "There is no reference data at " + file);
        List<List<Dyadic>> expected = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split("\t", -1))
                        .skip(1)
                        .map(cell -> Dyadic.of(Double.parseDouble(cell)))
                        .toList())
                .toList();
        List<Row> rows = Designs.design(Map.of(FORMAT, format)).rows().table().rows();
        int scale =
                expected.get(0).get(0).log2Ufp() - rows.get(1).limbs().get(0).log2Ufp();

        assertEquals(count, expected.size());
        assertEquals(
                expected,
                rows.stream()
                        .skip(1)
                        .map(row -> row.limbs().stream()
                                .map(limb -> limb.scale(scale))
                                .toList())
                        .toList());
    }

    /** tab:limbs is about a row without leading zeros, so f = g. */
    @ParameterizedTest
    @CsvSource({
        "BINARY64, 53, 0, 15, 4, 3",
        "BINARY64, 51, 0, 15, 4, 3",
        "BINARY32, 24, 0, 9, 4, 3",
        "BINARY32, 24, 10, 15, 4, 4",
        "BINARY32, 53, 0, 15, 2, 2"
    })
    void leastLimbs(Format format, int limbBits, int fromN, int toN, int worstCase, int fastPath) {
        for (int n = fromN; n <= toN; n++) {
            assertEquals(worstCase, leastLimbs(format, n, limbBits, Budget.WORST_CASE), "n = " + n);
            assertEquals(fastPath, leastLimbs(format, n, limbBits, Budget.FAST_PATH), "n = " + n);
        }
    }

    private static int leastLimbs(Format format, int n, int limbBits, Budget budget) {
        return IntStream.rangeClosed(1, 8)
                .filter(limbs ->
                        bounds(request(format, n, limbs, budget).toSpec(TWO_PI, 1, limbBits), new Extent(0, 0, 0))
                                        .truncation()
                                        .value()
                                >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** tab:mem, with one more row for small inputs. */
    @ParameterizedTest
    @CsvSource({"BINARY32, 8, 14, 16", "BINARY64, 16, 64, 32", "BINARY64, 32, 33, 32"})
    void tableSizes(Format format, int m, int paperRows, int bytesPerRow) {
        Table table = Designs.design(Map.of(FORMAT, format, M, m)).rows().table();
        assertEquals(paperRows + 1, table.rows().size());
        assertEquals((paperRows + 1) * bytesPerRow, table.bytes());
    }

    @ParameterizedTest
    @CsvSource({
        // format, n, m, limbs, limbBits, budget; f, g, eq:MBound1, eq:MBoundEps, log2 of the tail, accepted
        "BINARY64, 7, 16, 4, 51, WORST_CASE, 2, 9, 34, 22, -126.4, true",
        "BINARY64, 7, 16, 4, 51, FAST_PATH, 2, 9, 34, 69, -126.4, true",
        "BINARY64, 7, 16, 3, 51, FAST_PATH, 2, 9, 34, 18, -74.4, true",
        "BINARY64, 7, 16, 3, 51, WORST_CASE, 2, 9, 34, -29, -74.4, false",
        "BINARY64, 7, 32, 4, 53, WORST_CASE, 2, 9, 36, 30, -117.1, true",
        "BINARY64, 7, 32, 4, 51, WORST_CASE, 2, 9, 34, 22, -111.0, false",
        "BINARY32, 3, 8, 4, 24, WORST_CASE, 2, 8, 12, 9, -58.5, true",
        "BINARY32, 3, 8, 3, 24, FAST_PATH, 2, 8, 12, 0, -33.2, false"
    })
    void boundsAndVerdicts(
            Format format,
            int n,
            int m,
            int limbs,
            int limbBits,
            Budget budget,
            int f,
            int g,
            int quotient,
            int truncation,
            double log2Tail,
            boolean accepted) {
        Request request = request(format, n, limbs, budget).with(Map.of(M, m, LIMB_BITS, limbBits));
        Spec spec = request.toSpec(TWO_PI, m, limbBits);
        Extent extent = extent(spec);
        MBounds bounds = bounds(spec, extent);

        assertEquals(List.of(f, g), List.of(extent.f(), extent.g()));
        assertEquals(quotient, bounds.quotient().value());
        assertEquals(truncation, bounds.truncation().value());
        assertEquals(log2Tail, log2(Table.of(spec, frequency(spec), extent).truncationError()), 0.06);
        assertEquals(accepted, Designer.design(request).design().isPresent());
    }

    /** The paper cuts the last column off the four-limb table, so its third limb has 51 bits where ours has 53. */
    @Test
    void theFirstThreeOfFourLimbsLeaveThePapersTail() {
        double tail = Designs.design(Map.of()).rows().table().rows().stream()
                .mapToDouble(row ->
                        Math.scalb(row.limbs().get(3).absUp() + row.tail(), row.lastExponent() + 1 - row.shift()))
                .max()
                .orElseThrow();
        assertEquals(-72.1, log2(tail), 0.06);
    }

    @ParameterizedTest
    @CsvSource({"1, 14", "2, 14", "4, 12", "8, 12", "16, 9"})
    void leadingZerosDependOnM(int m, int g) {
        assertEquals(g, extent(Designs.request(Map.of()).toSpec(TWO_PI, m, 51)).g());
    }

    @ParameterizedTest
    @CsvSource({
        "BINARY64, 2*pi, 2.9839425037480653e-19, 0x1.6ac5b262ca1ffp+843",
        "BINARY32, 2*pi, 1.0279943813864459e-9, 0x1.f37c8ap+93",
        "BINARY64, ln(2), 1.1347821447433155e-20, 0x1.2b17b56a677bap+543",
        "BINARY64, sqrt(2), 3.65625124769309e-19, 0x1.7dc2029f2a803p+416"
    })
    void worstCases(Format format, String period, String distance, String input) {
        assertEquals(
                new WorstCases.WorstCase(Double.parseDouble(distance), Double.parseDouble(input)),
                Designs.design(Map.of(FORMAT, format, PERIOD, period)).rows().worstCase());
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void threeLimbsAreWithinTheCorollary(boolean fma) {
        Design design = Designs.design(Map.of(LIMBS, 3, BUDGET, Budget.FAST_PATH, FMA, fma));
        assertEquals(16, design.spec().m());
        assertTrue(
                design.figure("stepError") < 0x1p-72 + 0x1p-73, () -> Double.toHexString(design.figure("stepError")));
        assertTrue(
                design.figure("absoluteError") < 0x1p-77 + 0x1p-78,
                () -> Double.toHexString(design.figure("absoluteError")));
    }

    @Test
    void normalizedRowsHalveTheTableWithoutFma() {
        Design design = Designs.design(Map.of(M, 32, LAYOUT, Layout.NORMALIZED, FMA, false));
        assertEquals(51, design.spec().limbBits());
        assertEquals(1024, design.rows().table().bytes());
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}
