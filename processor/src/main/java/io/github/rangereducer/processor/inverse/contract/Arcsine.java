package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.RowPolynomial;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Factor;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.Supplied;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * asin and acos. In right angles, the size of either is that of a whole number plus asin |x| or acos |x|, since those two
 * sum to 1, and the arccosines of x and -x sum to 2.
 */
public final class Arcsine extends InverseContract {
    private static final String FAMILY = "asin or acos";

    /** The coefficients of the series, and how many of them have two parts. The proof finds the error that is left. */
    private static final int TERMS = 16;

    private static final int WIDE_TERMS = 4;
    private static final int FLOAT_TERMS = 10;

    private final Node x = Node.input(format, "x");
    private final Node isCosine = Node.input(Type.INT, "isCosine");
    private final Meaning either = meaning(FAMILY, List.of(isCosine), Optional.empty());
    private final Meaning asin = meaning(FAMILY, List.of(Plumbing.integer(0)), Optional.of("asin"));
    private final Meaning acos = meaning(FAMILY, List.of(Plumbing.integer(1)), Optional.of("acos"));
    private final Node size = x.abs().named("size");
    private final Arcsines arcsines;
    private final Factor rightAngle;
    private final Fast bySeries;

    public Arcsine(Context context) throws Unproved, Refusal {
        super(context);
        arcsines = context.shared(Arcsines.class, same -> new Arcsines());
        rightAngle = new Supplied(context).step(2);

        Folded folded = folded(widened(size, "wide"));
        Node cosine = isCosine.to(Type.DOUBLE).named("cosine");
        Node side = Node.of(Op.COPY_SIGN, cosine, x.to(Type.DOUBLE)).named("side", "zero, or for acos the sign of x");
        Node base = folded.isRoot()
                .times(side.plus(side).with(Op.SUBTRACT, 1))
                .minus(side)
                .named("base", "whole right angles");
        byLemma("folding", List.of(x, isCosine), base, folded.factor(), folded.ifRoot());

        List<Integer> widths = new ArrayList<>(Collections.nCopies(width == 2 ? TERMS : FLOAT_TERMS, 1));
        Collections.fill(widths.subList(0, WIDE_TERMS), width);
        Economised series = context.shared(Economised.class, same -> arcsines.overItsArgument(widths));
        Estimate angle = ArcsineProof.of(math, series, span, base, folded);
        bySeries = new Fast("ASIN", angle, rightAngle, size, size, plumbing.literal(1), sign());
    }

    /** Products with 0 and 1 choose, exactly. So do the steps to the radicand, where its root is chosen. */
    private Folded folded(Node a) {
        Node rounder = Arithmetic.rounder(Precision.DOUBLE);
        Node isRoot = a.plus(rounder).minus(rounder).named("isRoot", "1 above 1/2, and otherwise 0");
        Node radicand = math.multiplyAdd(a, Node.literal(Type.DOUBLE, -2), Node.literal(Type.DOUBLE, 2))
                .named("radicand");
        Node root = Node.of(Op.SQRT, radicand).named("root");
        Node unlessRoot = math.multiplyAdd(isRoot.negate(), a, a).named("unlessRoot");
        Node ifRoot = isRoot.times(radicand.with(Op.MULTIPLY, 0.25)).named("ifRoot");
        Node factor = math.multiplyAdd(isRoot, root, unlessRoot).named("factor", "the root or |x|, with no branch");
        return new Folded(factor, isRoot, radicand, root, unlessRoot, ifRoot);
    }

    /** x, or for acos zero. */
    private Node sign() {
        Node mask = isCosine.with(Op.SUBTRACT, 1).to(x.type().bits());
        return plumbing.fromBits(Node.of(Op.BIT_AND, x.bits(), mask));
    }

    public Meaning asin() {
        return asin;
    }

    public Meaning acos() {
        return acos;
    }

    /** Either function of a value, as a uniform parameter says. */
    public Attempt bySeries(Argument value) {
        return bySeries.attempt(value, either, Map.of(x, value.value(), isCosine, isCosine), true);
    }

    /** Either function of a double that is not near 1 in size, in far fewer steps. */
    public Attempt byTable(Argument value) throws Unproved, Refusal {
        require(width == 2, "the table is for doubles");
        ArcsineTable table = context.shared(ArcsineTable.class, same -> new ArcsineTable(arcsines));
        Node start = table.start(size);
        Node offset = size.minus(table.center(start)).named("h", "the offset from the row's centre, exact");
        byLemma("the nearest row", List.of(size), offset);
        Node base = isCosine.plus(Node.of(Op.BIT_AND, isCosine, ArctangentRows.signBit(x.bits())));
        List<List<Node>> coefficients = table.coefficients(start, base);
        RowPolynomial kernel = RowPolynomial.of(math, offset, coefficients);
        Node limit = plumbing.limit("ARCSINE_LIMIT", ArcsineTable.LIMIT, "The table of arcsines ends here.");
        Estimate angle = RowPolynomialProof.of(kernel, table, offset, coefficients);
        Fast fast = new Fast("ASIN_ROW", angle, rightAngle, size, size, limit, sign());

        // With some steps in a routine of their own, both are small enough for the JIT to inline.
        List<Node> row = List.of(start, offset);
        List<Node> parameters = Plumbing.inputsLike(row);
        Routine curve = Routine.of(
                "arcsineCurve",
                "The terms of a row's polynomial from the square on, over that square.",
                parameters,
                apply(bind(row, parameters), kernel.curve()).of(kernel.curve()));
        Kernel.Use use = apply(Map.of(x, value.value()), offset);
        Map<Node, Node> values = new HashMap<>(bind(row, use.of(row)));
        values.putAll(Map.of(x, value.value(), size, use.of(size), isCosine, isCosine));
        values.put(kernel.curve(), curve.call(use.of(row)));
        return fast.attempt(value, either, values, false);
    }

    /** Either function by the accurate path. */
    public Result accurate(Argument value) {
        List<Node> argument = List.of(value.value());
        Node call = Node.select(Plumbing.isZero(isCosine), accurate("asin", argument), accurate("acos", argument));
        return result(value, either, Accuracy.EXACT, call);
    }
}
