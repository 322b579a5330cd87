package io.github.rangereducer.manual;

import static java.util.stream.Collectors.joining;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.reduce.contract.TableReduction;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Wanted;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParametersPageTest {
    private static final String PAGE = "parameters.md";
    private static final List<Integer> N_VALUES = List.of(0, 1, 3, 7, 11, 15);

    @Test
    void choicesAreCurrent() throws IOException {
        List<Declaration> choices = Stream.of(
                        "",
                        "fma = false",
                        "m = 32",
                        "m = 32, layout = NORMALIZED, fma = false",
                        "limbs = 3, budget = FAST_PATH",
                        "period = \"360\"",
                        "format = BINARY32",
                        "format = BINARY32, limbs = 2")
                .map(Declaration::of)
                .toList();
        Manual.assertRegionIs(
                PAGE,
                "choices",
                header(List.of("Attributes", "Table bytes", "Step error", "Relative error"))
                        + Generated.all(choices).stream()
                                .map(ParametersPageTest::choiceRow)
                                .collect(joining()));
    }

    @Test
    void binary64MapIsCurrent() throws IOException {
        assertMapIs(Format.BINARY64, List.of(1, 8, 16, 32, 64));
    }

    @Test
    void binary32MapIsCurrent() throws IOException {
        assertMapIs(Format.BINARY32, List.of(1, 4, 8, 16, 32));
    }

    private static String choiceRow(Generated choice) {
        String attributes = choice.declaration().attributes();
        Certificate certificate = choice.as(Object.class) instanceof FloatReducer floats
                ? floats.certificate()
                : choice.as(DoubleReducer.class).certificate();
        return row(Stream.of(
                attributes.isEmpty() ? "none" : "`" + attributes + "`",
                String.valueOf(certificate.tableBytes()),
                Figures.bound(certificate.stepError()),
                Figures.bound(certificate.relativeError())));
    }

    private static void assertMapIs(Format format, List<Integer> mValues) throws IOException {
        StringBuilder table = new StringBuilder(header(
                Stream.concat(Stream.of("n"), mValues.stream().map(m -> "m = " + m))
                        .toList()));
        for (int n : N_VALUES) {
            table.append(row(
                    Stream.concat(Stream.of(String.valueOf(n)), mValues.stream().map(m -> cell(format, n, m)))));
        }
        Manual.assertRegionIs(PAGE, format.name(), table.toString());
    }

    private static String cell(Format format, int n, int m) {
        Request request = new Request(Map.of(Attribute.FORMAT, format, Attribute.N, n, Attribute.M, m), Wanted.NOTHING);
        return describe(request, "")
                .or(() -> describe(request.with(Map.of(Attribute.LAYOUT, Layout.NORMALIZED)), " **N**"))
                .orElse("–");
    }

    private static Optional<String> describe(Request request, String mark) {
        return Designer.design(request)
                .design()
                .map(design -> design.rows().table().bytes() + ": " + log2(design.figure("stepError")) + ", "
                        + log2(design.figure("relativeError")) + (isGuarded(design) ? " **G**" : "") + mark);
    }

    private static boolean isGuarded(Design design) {
        return design.variants()
                .get(0)
                .find(TableReduction.class)
                .orElseThrow()
                .proof()
                .kernel()
                .options()
                .guarded();
    }

    private static String log2(double bound) {
        return Figures.bound(bound).replace("2^", "");
    }

    private static String header(List<String> titles) {
        return row(titles.stream()) + "|" + "---|".repeat(titles.size()) + "\n";
    }

    private static String row(Stream<String> cells) {
        return cells.collect(joining(" | ", "| ", " |\n"));
    }
}
