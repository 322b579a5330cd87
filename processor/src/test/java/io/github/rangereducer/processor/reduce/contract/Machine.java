package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.Reduction;
import io.github.rangereducer.processor.table.Row;
import io.github.rangereducer.processor.table.Table;
import java.util.HashMap;
import java.util.Map;

/** Runs a reduction kernel on one input, at any precision. It rounds every operation and takes nothing as exact. */
final class Machine {
    private final Reduction kernel;
    private final double x;
    private final Map<Node, Dyadic> values = new HashMap<>();

    Machine(Reduction kernel, Table table, double x) {
        this.kernel = kernel;
        this.x = x;
        Row row = table.rows().stream()
                .filter(candidate -> Math.getExponent(x) <= candidate.lastExponent())
                .findFirst()
                .orElseThrow();
        values.put(kernel.xr(), Dyadic.of(x).scale(-row.shift()));
        for (int j = 0; j < row.limbs().size(); j++) {
            values.put(kernel.limbs().get(j), row.limbs().get(j));
        }
    }

    /** x / step - k, by the oracle. */
    BigFloat trueResidual(Modulus modulus, int n) {
        return modulus.turns(x).shift(n + 1).minus(big(value(kernel.k()))).centered(n + 1);
    }

    BigFloat sum(Pair pair) {
        return big(value(pair.hi()).add(value(pair.lo())));
    }

    private static BigFloat big(Dyadic value) {
        return new BigFloat(value.significand(), 0).shift(value.exponent());
    }

    Dyadic value(Node node) {
        Dyadic known = values.get(node);
        if (known == null) {
            known = node.precision().round(compute(node));
            values.put(node, known);
        }
        return known;
    }

    private Dyadic compute(Node node) {
        Dyadic[] in = node.operands().stream().map(this::value).toArray(Dyadic[]::new);
        return switch (node.op()) {
            case CONSTANT -> Dyadic.of(node.value());
            case NEGATE -> in[0].negate();
            case ADD -> in[0].add(in[1]);
            case SUBTRACT -> in[0].subtract(in[1]);
            case MULTIPLY -> in[0].multiply(in[1]);
            case FMA -> in[0].multiply(in[1]).add(in[2]);
            case SUM_ERROR -> in[1].subtract(node.precision().round(in[2].subtract(in[0])));
            case PRODUCT_ERROR -> in[0].multiply(in[1]).subtract(in[2]);
            case DEKKER_ERROR -> dekker(node.precision(), in[0], in[1], in[2]);
            default -> throw new AssertionError(node.op());
        };
    }

    private static Dyadic dekker(Precision type, Dyadic a, Dyadic b, Dyadic product) {
        Dyadic sum = product.negate();
        for (Dyadic left : halves(type, a)) {
            for (Dyadic right : halves(type, b)) {
                sum = type.round(sum.add(type.round(left.multiply(right))));
            }
        }
        return sum;
    }

    private static Dyadic[] halves(Precision type, Dyadic value) {
        Dyadic scaled = type.round(value.add(value.scale((type.p() + 1) / 2)));
        Dyadic upper = type.round(scaled.add(type.round(value.subtract(scaled))));
        return new Dyadic[] {upper, type.round(value.subtract(upper))};
    }
}
