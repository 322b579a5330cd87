package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.TypeSpec;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Reciprocal;
import io.github.rangereducer.processor.table.Row;
import io.github.rangereducer.processor.table.SineTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The data of a generated class, one row to a line. */
final class Tables {
    /** A method holds about 7,500 doubles before it is too large for the class file. */
    private static final int SINE_ROWS_PER_METHOD = 1100;

    /** The accurate path needs over 2,150 bits for the sine of the least double. */
    private static final int ACCURATE_BITS = 3072;

    private static final int DIGITS_PER_LINE = 96;

    private Tables() {}

    static void addReductionTable(Members members, Design design) {
        Spec spec = design.spec();
        StringBuilder rows = new StringBuilder("{\n");
        for (Row row : design.table().rows()) {
            String exponents = row.shift() == 0
                    ? "up to " + row.lastExponent()
                    : row.firstExponent() + (spec.m() == 1 ? "" : " to " + row.lastExponent());
            rows.append(line(spec.arithmetic(), row.limbs(), "exponent " + exponents));
        }
        members.constant(
                Literals.type(spec.arithmetic()) + "[]",
                "TABLE",
                rows + "}",
                "The limbs D0, D1, ... for each range of exponents. With xr = x * 2^(-" + spec.m()
                        + " row), xr times their sum is x / step modulo 2^(n+1), but for the tail.");
    }

    private static String line(Precision type, List<Dyadic> values, String comment) {
        return values.stream()
                .map(value -> Literals.of(type, value.toDouble()))
                .collect(Collectors.joining(", ", "    ", ", // " + comment + "\n"));
    }

    /** A class of its own, which keeps the long table at the end of the file and loads it on first use. */
    static TypeSpec sineTable(Dialect dialect, SineTable table, int parts) {
        Members members = new Members(dialect);
        List<String> calls = new ArrayList<>();
        for (int first = 0; first < table.entries().size(); first += SINE_ROWS_PER_METHOD) {
            StringBuilder rows = new StringBuilder("return new double[] {\n");
            for (int k = first;
                    k < Math.min(first + SINE_ROWS_PER_METHOD, table.entries().size());
                    k++) {
                rows.append(line(Precision.DOUBLE, table.entries().get(k).parts(parts), "k = " + k));
            }
            calls.add("rowsFrom" + first + "()");
            members.helper("", "static double[] rowsFrom" + first + "()", rows + "};");
        }
        members.constant(
                "double[]",
                "TABLE",
                "QuarterWave.unfold(" + 2 * parts + ", " + String.join(", ", calls) + ")",
                "For each k, the sine S at k steps and its slope D per unit of x"
                        + (parts == 1
                                ? ", each rounded to nearest."
                                : ", each as hi + lo with an error below 2^-105 of it."));
        return members.addTo(
                        TypeSpec.classBuilder("Sines").addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL))
                .build();
    }

    static void addAccuratePath(Members members, Period period) {
        String factory = period.rational()
                .map(ratio -> "ofRationalPeriod(" + hex(ratio.numerator()) + ", " + hex(ratio.denominator()) + ")")
                .orElseGet(() -> period.isTwoPi() ? "radians()" : ofFrequency(period));
        members.constant(
                "AccurateTrig",
                "ACCURATE",
                "AccurateTrig." + factory,
                "Settles the inputs that fail the rounding test.");
    }

    /** Cutting to an integer and the frequency's own uncertainty each cost under one unit. */
    private static String ofFrequency(Period period) {
        Dyadic frequency = Reciprocal.of(period, ACCURATE_BITS + 2).value();
        int exponent = frequency.log2Ufp() + 1 - ACCURATE_BITS;
        return "ofFrequency(" + hex(frequency.scale(-exponent).floor()) + ", " + exponent + ")";
    }

    private static String hex(BigInteger value) {
        String digits = value.toString(16);
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < digits.length(); start += DIGITS_PER_LINE) {
            lines.add('"' + digits.substring(start, Math.min(start + DIGITS_PER_LINE, digits.length())) + '"');
        }
        return (lines.size() > 1 ? "\n        " : "") + String.join("\n        + ", lines);
    }
}
