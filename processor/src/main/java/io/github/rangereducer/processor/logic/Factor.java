package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A positive real number that a kernel multiplies by, in two parts. It is a constant, or else the library supplies it
 * at run time. A kernel is proved for every value with its facts, so the same kernel serves both.
 *
 * @param parts hi, and a lo that is not negative
 * @param leastExponent bounds the exponent of hi, as {@code greatestExponent} does
 */
public record Factor(Pair parts, int leastExponent, int greatestExponent) {
    /** Bounds on lo, and on what hi + lo leaves of the true value, as shares of hi. */
    private static final double LOW_SHARE = 0x1p-52;

    private static final double REST_SHARE = 0x1p-104;

    private static final Precision TYPE = Precision.DOUBLE;

    /** For a value that is known far more closely than two doubles can hold it. */
    public static Factor constant(String name, Dyadic value, String what) {
        Dyadic nearest = TYPE.round(value);
        Dyadic hi = nearest.compareTo(value) > 0 ? TYPE.below(nearest) : nearest;
        Pair parts = new Pair(
                Node.constant(TYPE, name + "_HI", hi, "The leading bits of " + what + "."),
                Node.constant(TYPE, name + "_LO", value.subtract(hi), "What " + name + "_HI leaves of " + what + "."));
        return new Factor(parts, hi.log2Ufp(), hi.log2Ufp());
    }

    /** Adds what is known of a kernel's inputs for it to the sizes, and returns the true value. */
    public Formula assume(Pair inputs, List<Size> sizes) {
        Node rest = Node.input(TYPE, "rest");
        sizes.add(Size.variable(inputs.hi(), Directed.power(greatestExponent + 1)));
        sizes.add(Size.relative(inputs.lo(), LOW_SHARE, inputs.hi()));
        sizes.add(Size.relative(rest, REST_SHARE, inputs.hi()));
        return Formula.sum(List.of(inputs.hi(), inputs.lo(), rest));
    }

    /** One piece for each exponent of hi. The function gives the ranges that depend on that. */
    public List<Case.Piece> pieces(Pair inputs, IntFunction<Map<Node, Range>> more) {
        List<Case.Piece> pieces = new ArrayList<>();
        for (int exponent = leastExponent; exponent <= greatestExponent; exponent++) {
            Map<Node, Range> ranges = new HashMap<>(more.apply(exponent));
            ranges.put(inputs.hi(), Range.binade(TYPE, exponent, 0));
            ranges.put(inputs.lo(), Range.upTo(TYPE, LOW_SHARE * Directed.power(exponent + 1)));
            pieces.add(new Case.Piece(exponent, ranges, Double.POSITIVE_INFINITY));
        }
        return pieces;
    }

    /** What a kernel's inputs for it stand for. */
    public Map<Node, Node> bind(Pair inputs) {
        return Map.of(inputs.hi(), parts.hi(), inputs.lo(), parts.lo());
    }
}
