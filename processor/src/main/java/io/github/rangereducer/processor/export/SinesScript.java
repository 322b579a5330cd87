package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.number.Chebyshev;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.SineTable;
import io.github.rangereducer.processor.trig.contract.WaveModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The Sollya script that sets the sine table, the polynomials and the short reductions' moduli against the period. */
final class SinesScript {
    static final String NAME = "sines.sollya";

    /** This far past a polynomial's degree, the rest of the true series is lost in {@link #ROOM}. */
    private static final int EXTRA_DEGREES = 16;

    private static final double ROOM = 1 + 0x1p-24;

    static final String PROCEDURES = """
            omega = 2 * [pi] * frequency;
            angle = _x_;
            square = _x_^2;

            /* A short reduction's modulus is period / 2^power: what the kernel holds of it, plus modulusTail. */
            procedure modulus(label, power, held, bound) {
                report(label @ " " @ held, sup(abs(1 / (2^power * frequency) - held)) <= bound, "|modulusTail| <= " @ bound);
            };

            procedure sizeIs(name, value) {
                var fact;
                if value == 0 then fact = equal(name, 0) else fact = equal("|" @ name @ "|", abs(value));
                return fact;
            };

            /* The sine at a step and its slope there, less the parts that the table holds of each. */
            procedure tails(k) {
                var parts, count, j, ofSine, ofSlope;
                parts = entries[k];
                count = length(parts) / 2;
                ofSine = sin(k * [pi] / 2^n);
                ofSlope = omega * cos(k * [pi] / 2^n);
                for j from 0 to count - 1 do {
                    ofSine = ofSine - parts[j];
                    ofSlope = ofSlope - parts[count + j];
                };
                return [|ofSine, ofSlope|];
            };

            /* At every step of a quarter period, a part or a tail is at most the bound, or that share of sh. */
            procedure everyEntry(name, column, isShare, bound) {
                var k, holds, limit;
                holds = length(entries) == 2^(n - 1) + 1;
                for k from 0 to length(entries) - 1 do {
                    if isShare then limit = bound * abs(entries[k][0]) else limit = bound;
                    holds = holds && sup(abs((entries[k] @ tails(k))[column])) <= limit;
                };
                report("table", holds, "|" @ name @ "| <= " @ bound);
            };

            /* Where |y| <= radius, scale * f(omega * y) is the polynomial + y^lowest * Lead + y^2 * Rest. Rest is itself
               a polynomial in y / radius, to within a spread, and Sturm's theorem shows that it never meets its bound. */
            procedure series(label, name, f, scale, lowest, polynomial, radius, lead, rest) {
                var last, reach, model, k, term, q, middle, spread, holds;
                last = degree(polynomial) + 24;
                reach = round(sup(omega) * radius, 64, RU);
                model = taylorform(f, last, 0, [-reach; reach], relative);
                spread = sup(abs(scale * model[2] * omega^(last + 1) * radius^(last - 1)));
                holds = true;
                q = 0;
                for k from 0 to last do {
                    term = scale * (coeff(model[0], k) + model[1][k]) * omega^k - coeff(polynomial, k);
                    if k == lowest then holds = holds && sup(abs(term)) <= lead
                    else if k < 2 then holds = holds && sup(abs(term)) == 0
                    else {
                        term = term * [radius]^(k - 2) / rest;
                        middle = nearestint(mid(term) * 2^100) / 2^100;
                        spread = spread + sup(abs((term - middle) * rest));
                        q = q + middle * _x_^(k - 2);
                    };
                };
                holds = holds && spread <= rest * 2^-30 && abs(coeff(q, 0)) < 1 - 2^-30;
                holds = holds && numberroots(1 - 2^-30 - q, [-1; 1]) == 0 && numberroots(1 - 2^-30 + q, [-1; 1]) == 0;
                report(label, holds, "|" @ name @ "Lead| <= " @ lead);
                report(label, holds, "(angleSize in [0," @ radius @ "] -> |" @ name @ "Rest| <= " @ rest @ ")");
            };
            """;

    private final Spec spec;
    private final SineTable table;
    private final SollyaScript script = new SollyaScript(NAME);
    private int parts;

    /**
     * What a polynomial leaves out of its function.
     *
     * @param lead bounds the error of its first coefficient
     * @param rest times the square of the residual, bounds all else
     */
    record Residue(double lead, double rest, String source) {}

    SinesScript(Spec spec, SineTable table) {
        this.spec = spec;
        this.table = table;
    }

    double maxSlope() {
        return table.omega().absUp() * ROOM;
    }

    String citeSlope() {
        String bound = Hex.of(maxSlope());
        return script.call("slope", "report(\"slope\", sup(omega) <= " + bound + ", \"|slope| <= \" @ " + bound + ");");
    }

    String citeModulus(String label, int power, Dyadic held, double bound) {
        return script.call(
                label + " " + Hex.of(held),
                "modulus(\"" + label + "\", " + power + ", " + Hex.of(held) + ", " + Hex.of(bound) + ");");
    }

    /** Sets a coefficient for the polynomials that follow. */
    String citeConstant(String label, String name, double value) {
        return script.call(
                label,
                name + " = " + Hex.of(value) + "; report(\"" + label + "\", true, equal(\"" + name + "\", " + name
                        + "));");
    }

    /**
     * Bounds one column of the table at every entry.
     *
     * @param part an input of the wave, or else the tail of S or of D
     */
    String citeTable(ProvedWave wave, String symbol, Node part, boolean ofSine, double bound) {
        List<Node> columns = WaveModel.entry(wave.point());
        parts = columns.size() / 2;
        int column = columns.contains(part) ? columns.indexOf(part) : columns.size() + (ofSine ? 0 : 1);
        return script.call(
                "table", "everyEntry(\"" + symbol + "\", " + column + ", " + ofSine + ", " + Hex.of(bound) + ");");
    }

    /** States the size of one part of an entry. */
    String citeEntry(int step, int column, String name) {
        String label = String.format(Locale.ROOT, "step-%03d", step);
        return script.call(
                label,
                "report(\"" + label + "\", true, sizeIs(\"" + name + "\", entries[" + step + "][" + column + "]));");
    }

    /**
     * Bounds what a polynomial leaves out.
     *
     * @param text the polynomial as the wave's script has it
     */
    Residue citeSeries(String label, Curve curve, String text, List<Dyadic> coefficients, double maxY) {
        double[] rest = new double[coefficients.size() + EXTRA_DEGREES];
        Dyadic power = Dyadic.ONE;
        for (int j = 0; j < rest.length; j++) {
            rest[j] = leftOut(curve, coefficients, j + 2).multiply(power).toDouble();
            power = power.multiply(Dyadic.of(maxY)).round(Spec.CONSTANT_BITS);
        }
        double bound = Math.min(
                        Chebyshev.bound(rest),
                        Arrays.stream(rest).map(Math::abs).sum())
                * ROOM;
        int lowest = curve.isOdd() ? 1 : 0;
        double lead = leftOut(curve, coefficients, lowest).absUp() * ROOM
                + Math.scalb(coefficients.get(lowest).absUp(), -200);
        String arguments = String.join(
                ", ",
                "\"" + label + "\", \"" + curve.variable() + "\"",
                curve.isOdd() ? "sin(_x_)" : "cos(_x_)",
                curve == Curve.SINE_OVER_OMEGA ? "1 / omega" : "1",
                String.valueOf(lowest),
                text,
                Hex.of(maxY),
                Hex.of(lead),
                Hex.of(bound));
        return new Residue(lead, bound, script.call(label, "series(" + arguments + ");"));
    }

    private Dyadic leftOut(Curve curve, List<Dyadic> coefficients, int degree) {
        return curve.taylor(table, degree)
                .subtract(degree < coefficients.size() ? coefficients.get(degree) : Dyadic.ZERO);
    }

    Script build() {
        List<String> lines = new ArrayList<>(List.of("", PROCEDURES));
        if (parts > 0) {
            lines.add(table.entries().stream()
                    .map(entry ->
                            entry.parts(parts).stream().map(Hex::of).collect(Collectors.joining(", ", "[|", "|]")))
                    .collect(Collectors.joining(",\n    ", "entries = [|\n    ", "|];\n")));
        }

        return script.build("What the constants of sin and cos leave out of the true values.", spec, lines);
    }
}
