package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Row;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The Sollya script that sets a reduction table against the period's own expression. */
final class TableScript {
    static final String NAME = "table.sollya";

    /** How the label of a row starts. */
    static final String ROW = "row-";

    private static final Pattern ROW_CALL = Pattern.compile("row\\(\"([^\"]+)\", -?\\d+, (-?\\d{1,5}),");

    static final String PROCEDURES = """
            /* The step is what the kernel holds of it, plus stepTail. */
            procedure step(held, bound) {
                report("step " @ held, sup(abs(1 / (2^(n + 1) * frequency) - held)) <= bound, "|stepTail| <= " @ bound);
            };

            /* For x with an exponent from low to high, and xr = x / 2^shift, x / step is xr * (d0 + d1 + ... + tail)
               plus whole periods. Those are xr times a multiple of the quantum, and xr is a multiple of its ulp. */
            procedure row(label, low, high, shift, limbs, bound) {
                var quantum, rest, j, holds, least;
                rest = 2^(n + 1 + shift) * frequency;
                for j from 0 to length(limbs) - 1 do rest = rest - limbs[j];
                quantum = 2^(n + 1 + shift - (low - (p - 1)));
                rest = rest - nearestint(mid(rest) / quantum) * quantum;
                holds = sup(abs(rest)) <= bound && low == next && (shift == 0 || low - shift >= etiny + p - 1);
                next = high + 1;
                if low == etiny then least = 0 else least = 2^(low - shift);
                report(label, holds, "|xr| in [" @ least @ "," @ round((2 - 2^(1 - p)) * 2^(high - shift), p, RU) @ "]");
                for j from 0 to length(limbs) - 1 do report(label, holds, equal(names[j], limbs[j]));
                report(label, holds, "|tail| <= " @ bound);
            };
            """;

    private final Spec spec;
    private final SollyaScript script = new SollyaScript(NAME);

    TableScript(Spec spec) {
        this.spec = spec;
    }

    /** The labels of a written script's rows that serve this exponent or a greater one. */
    static List<String> rowsFrom(Script script, int exponent) {
        return ROW_CALL.matcher(script.text())
                .results()
                .filter(call -> Integer.parseInt(call.group(2)) >= exponent)
                .map(call -> call.group(1))
                .toList();
    }

    /** Adds a part of a row, once, and returns how to cite it. Parts must come in order. */
    String cite(String label, Row row, int first, int last) {
        String limbs = row.limbs().stream().map(Hex::of).collect(Collectors.joining(", "));
        return script.call(
                label,
                "row(\"" + label + "\", " + first + ", " + last + ", " + row.shift() + ", [|" + limbs + "|], "
                        + Hex.of(row.tail()) + ");");
    }

    String citeStep(Dyadic held, double uncertainty) {
        return script.call("step " + Hex.of(held), "step(" + Hex.of(held) + ", " + Hex.of(uncertainty) + ");");
    }

    Script build() {
        Precision format = spec.precision();
        String start = "p = " + format.p() + "; etiny = " + format.etiny() + "; next = etiny;";
        return script.build(
                "What the limbs of each row leave out of 1 / step.",
                spec,
                List.of(start, "names = [|\"d0\", \"d1\", \"d2\", \"d3\"|];", "", PROCEDURES),
                "report(\"table\", next == " + format.emax() + " + 1, \"the rows cover every exponent\");");
    }
}
