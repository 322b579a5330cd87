package io.github.rangereducer.processor.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.processor.embed.Piece;
import io.github.rangereducer.processor.embed.SupportCode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way in which printed source may use a support class, here {@code A} under the name {@code A2}. */
class SupportUsesTest {
    private static final SupportCode CODE = new SupportCode(Stream.of(
                    "A",
                    "A.SIZE",
                    "A.<init>()",
                    "A.<init>(int)",
                    "A.fill(int,double[])",
                    "A.fill(int,float[])",
                    "A.sin(double)",
                    "A.sin(long)")
            .map(id -> new Piece(id, "", false, "", "", List.of(), List.of()))
            .toList());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int size = A2.SIZE; | A A.SIZE
            Object a = new A2(f(1, 2)); | A A.<init>(int)
            A2 ONE = null; void f(float[] out) { ONE.fill(1, out); } | A A.fill(int,float[])
            void f(A2 a, long x) { a.sin(x); } | A A.sin(long)
            class B extends A2 { @Override void fill(int i, double[] out) {} } | A A.<init>() A.fill(int,double[])
            class B extends A2 { int size = SIZE; } | A A.<init>() A.SIZE
            /** A2.SIZE */ int size = B.A2.SIZE + A.SIZE; // new A2() | ''
            """)
    void findsJustWhatIsUsed(String source, String expected) {
        SupportUses uses = new SupportUses(CODE, source, List.of("A.sin(long)"));
        uses.find("A", "A2");
        assertEquals(expected, String.join(" ", uses.ids()));
    }
}
