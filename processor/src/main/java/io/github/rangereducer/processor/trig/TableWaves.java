package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.table.SineTable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Waves around the entries of a sine table, in double, by Taylor series. */
public final class TableWaves implements Waves {
    private static final Precision TYPE = Precision.DOUBLE;

    /** How the leading terms S + D * y are summed. */
    public enum Summation {
        /** In one double, which is plenty for a float result. */
        PLAIN,
        /** With two FMAs, which needs the sum to stay near S. */
        FUSED,
        /** With an exact product and a Fast2Sum. */
        SPLIT
    }

    /** Of the Taylor polynomials. */
    public record Degrees(int sine, int cosine, int tangent) {}

    private final Arithmetic math;

    /** For the first step of a series, which has two constants. */
    private final Arithmetic onConstants;

    private final Summation summation;
    private final Pair residual = Pair.input(TYPE, "y");
    private final Node y;
    private final Node square;

    /** The series of the sine, or else the tangent, less any part of it that is in the residual's leading part. */
    private final Node odd;

    /** The series of the cosine. Without one, the waves are those of {@link #forTangent}. */
    private final @Nullable Node even;

    /** Waves S * cos(y) + D * sin(y). With a margin to follow, those in two parts are the longest scalar kernel. */
    public static TableWaves forSine(
            Arithmetic math, Summation summation, SineTable table, Degrees degrees, boolean hasMargin) {
        Arithmetic named = math.in("sine");
        boolean isLongest = hasMargin && summation != Summation.PLAIN;
        return new TableWaves(named, isLongest ? named.unfused() : named, summation, table, degrees, false);
    }

    /** Waves S + D * tan(y): the same over cos(y). They are shorter, and that divisor cancels in a tangent. */
    public static TableWaves forTangent(Arithmetic math, Summation summation, SineTable table, Degrees degrees) {
        Arithmetic named = math.in("tangent");
        return new TableWaves(named, named, summation, table, degrees, true);
    }

    private TableWaves(
            Arithmetic math,
            Arithmetic onConstants,
            Summation summation,
            SineTable table,
            Degrees degrees,
            boolean overCosine) {
        this.math = math;
        this.onConstants = onConstants;
        this.summation = summation;
        y = math.let("y", residual.hi().plus(residual.lo()));
        square = math.let("z", y.times(y));
        if (overCosine) {
            Node series = math.let("pt", horner("TAN", 3, degrees.tangent(), table::tangentTaylor));
            Node cubic = y.times(square);
            odd = summation == Summation.PLAIN
                    ? math.let("t", math.multiplyAdd(cubic, series, y), "the residual's tangent")
                    : math.let("tl", math.multiplyAdd(cubic, series, residual.lo()), "what the tangent adds");
            even = null;
        } else {
            odd = math.let("ps", horner("SIN", 3, degrees.sine(), table::taylor), "the sine's series from its cube");
            even = math.let("pc", horner("COS", 2, degrees.cosine(), table::taylor), "the cosine's from its square");
        }
    }

    /** The terms from {@code degree} to {@code last} of a series in y, divided by y^degree. */
    private Node horner(String name, int degree, int last, IntFunction<Dyadic> taylor) {
        Node coefficient = Node.constant(
                TYPE, name + "_" + degree, taylor.apply(degree), "The Taylor coefficient of degree " + degree + ".");
        if (degree == last) {
            return coefficient;
        }
        Node higher = horner(name, degree + 2, last, taylor);
        return (higher.isFixed() ? onConstants : math).multiplyAdd(square, higher, coefficient);
    }

    @Override
    public Pair residual() {
        return residual;
    }

    @Override
    public Node square() {
        return square;
    }

    @Override
    public Wave at(String suffix) {
        Node sh = Node.input(TYPE, "sh" + suffix);
        Node dh = Node.input(TYPE, "dh" + suffix);
        Node dy = even == null ? y : math.let("dy" + suffix, dh.times(y));
        Node curve = even == null
                ? odd
                : math.let("curve" + suffix, math.multiplyAdd(dy, odd, sh.times(even)), "how the wave bends");
        if (summation == Summation.PLAIN) {
            Node value = even == null ? math.multiplyAdd(dh, odd, sh) : sh.plus(math.multiplyAdd(square, curve, dy));
            return new Wave(
                    List.of(sh),
                    List.of(dh),
                    List.of(math.let("value" + suffix, value, "the wave")),
                    Optional.empty(),
                    Optional.of(curve));
        }
        Pair sine = new Pair(sh, Node.input(TYPE, "sl" + suffix));
        Pair slope = new Pair(dh, Node.input(TYPE, "dl" + suffix));
        Pair line = math.accumulate(
                "hi" + suffix, "the wave's leading part", dh, residual.hi(), sh, summation == Summation.FUSED);
        Node rest = math.multiplyAdd(
                dh,
                even == null ? odd : residual.lo(),
                math.multiplyAdd(slope.lo(), y, sine.lo().plus(line.lo())));
        Node low = even == null ? rest : math.multiplyAdd(square, curve, math.let("rest" + suffix, rest));
        Pair value = new Pair(line.hi(), math.let("lo" + suffix, low, "the rest of the wave"));
        return new Wave(sine.nodes(), slope.nodes(), value.nodes(), Optional.empty(), Optional.of(curve));
    }
}
