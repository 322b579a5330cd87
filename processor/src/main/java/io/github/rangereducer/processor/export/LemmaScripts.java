package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Dekker;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The proofs of the {@link Lemma}s. Each is at one scale, which stands for all: scaling by a power of two commutes with
 * rounding where nothing overflows or underflows, and the scripts that cite a lemma show that nothing does.
 */
final class LemmaScripts {
    private LemmaScripts() {}

    /** Adds the scripts that some steps cite, unless they are there. */
    static void addFor(Collection<Node> steps, Folder folder) {
        for (Node step : steps) {
            Lemma lemma = Lemma.of(step).orElseThrow();
            Precision type = step.precision();
            List<String> names = lemma.scripts(type);
            if (folder.has(names.get(0))) {
                continue;
            }
            Node a = Node.input(type, "a");
            Node b = Node.input(type, "b");
            if (step.op() == Op.SUM_ERROR) {
                Node addend = lemma == Lemma.FAST2SUM ? b : b.negate();
                Pair sum = Arithmetic.of(true).fast2Sum("s", "error", a, addend, "");
                folder.add(sum(names.get(0), a, b, addend, sum));
                folder.add(absorbed(names.get(1), a, b, sum));
            } else if (lemma == Lemma.FMA_PRODUCT) {
                Pair product = Arithmetic.of(true).exactProduct("product", "error", a, b, "");
                folder.add(product(names.get(0), "An FMA", a, b, product));
            } else {
                Dekker dekker = Dekker.of(Arithmetic.of(false), type);
                Pair product = new Pair(dekker.product(), dekker.error());
                folder.add(product(names.get(0), "Dekker's kernel", dekker.a(), dekker.b(), product));
            }
        }
    }

    private static Script product(String name, String method, Node a, Node b, Pair product) {
        GappaScript script = new GappaScript(
                name, method + " gives exactly the error of a product. The factors are scaled into [1, 2).");
        Definitions steps = new Definitions(List.of(a, b), Map.of(), Set.of(), product.nodes());
        for (Node factor : List.of(a, b)) {
            inFirstBinade(script, steps, factor);
            // Veltkamp's split of 1 is on the edge of a binade.
            Dyadic next = Dyadic.ONE.add(Dyadic.powerOfTwo(1 - a.precision().p()));
            script.split(steps.of(factor), a.precision(), List.of(next));
        }
        for (Node step : steps.operations()) {
            if (step.isClaimedExact()) {
                script.goal(Goals.isExact(steps.of(step), step.precision()), steps.of(step) + " is exact");
            }
        }
        nothingLost(script, steps, Formula.of(a).times(Formula.of(b)), product);
        return script.build(steps);
    }

    private static Script sum(String name, Node a, Node b, Node addend, Pair sum) {
        int p = a.precision().p();
        GappaScript script = new GappaScript(
                name,
                "Fast2Sum gives exactly the error of a sum, if a is a multiple of the ulp of b.\n"
                        + "Here b is scaled into [1, 2). The next lemma takes a larger a, and b = 0.");
        Definitions steps = new Definitions(List.of(a, b), Map.of(), Set.of(), sum.nodes());
        inFirstBinade(script, steps, b);
        script.declare("a", a.precision());
        script.input("@FIX(a," + (1 - p) + ")");
        script.input(
                GappaScript.atMost("a", Range.binade(a.precision(), p + 1, 0).upper()));
        nothingLost(script, steps, Formula.of(a).plus(Formula.of(addend)), sum);
        script.split(
                "a",
                a.precision(),
                Stream.of(1, 2, p - 1).map(Dyadic::powerOfTwo).toList());
        script.split("b", a.precision(), List.of());
        return script.build(steps);
    }

    private static Script absorbed(String name, Node a, Node b, Pair sum) {
        GappaScript script = new GappaScript(
                name,
                "If b is this much smaller than a, the sum is a. Fast2Sum then subtracts zero from b, which is the error."
                        + "\nHere a is scaled into [1, 2).");
        Definitions steps = new Definitions(List.of(a, b), Map.of(), Set.of(), sum.nodes());
        inFirstBinade(script, steps, a);
        script.input(GappaScript.atMost(
                "b", Range.binade(a.precision(), -a.precision().p() - 2, 0).upper()));
        Formula change = Formula.of(sum.hi()).minus(Formula.of(a));
        script.goal(GappaScript.isZero(Goals.define(script, steps, "change", change)), "");
        script.split("a", a.precision(), List.of());
        return script.build(steps);
    }

    private static void inFirstBinade(GappaScript script, Definitions steps, Node input) {
        script.declare(steps.of(input), input.precision());
        script.input("|" + steps.of(input) + "| in [1,"
                + Hex.of(Range.binade(input.precision(), 0, 0).upper()) + "]");
    }

    private static void nothingLost(GappaScript script, Definitions steps, Formula exact, Pair result) {
        Formula lost = Formula.sum(result.nodes()).minus(exact);
        script.goal(GappaScript.isZero(Goals.define(script, steps, "lost", lost)), "");
    }
}
