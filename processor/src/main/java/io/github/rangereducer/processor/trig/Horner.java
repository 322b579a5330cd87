package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.table.Approximation;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * Polynomials in the square of a residual. The last few of Horner's steps are compensated: each keeps its rounding
 * error. The square's low part goes in once, times the slope of those steps.
 */
public final class Horner {
    /** More steps than this would make a line too long to read. */
    private static final int STEPS_PER_STATEMENT = 3;

    private final Arithmetic math;
    private final Pair residual;
    private final Node high;
    private final Optional<Node> low;
    private final Node square;
    private final Optional<Node> squareLow;

    /**
     * Writes the steps that the polynomials share.
     *
     * @param like one of the polynomials, which all have its type and unit
     * @param hasLow whether the residual's low part can be anything but zero
     */
    public Horner(Arithmetic math, Approximation like, boolean hasLow) {
        this.math = math;
        residual = Pair.input(like.type(), "y");
        Node hi = scaled("scaledHi", residual.hi(), like.unit());
        Node lo = scaled("scaledLo", residual.lo(), like.unit());
        high = hasLow ? math.let("h", hi.plus(lo), "the residual, rounded") : hi;
        if (like.compensated() == 0) {
            low = Optional.empty();
            square = math.let("z", high.times(high));
            squareLow = Optional.empty();
            return;
        }
        low = hasLow ? Optional.of(math.let("l", hi.minus(high).plus(lo), "what that leaves")) : Optional.empty();
        Pair product = math.exactProduct("z", "ze", high, high, "its square");
        square = product.hi();
        squareLow = Optional.of(low.map(part -> math.let("zl", math.multiplyAdd(high.plus(high), part, product.lo())))
                .orElse(product.lo()));
    }

    private Node scaled(String name, Node part, int unit) {
        return unit == 0 ? part : math.let(name, part.with(Op.MULTIPLY, Math.scalb(1.0, -unit)));
    }

    Pair residual() {
        return residual;
    }

    Node square() {
        return square;
    }

    /** The cosine's polynomial, in one or two parts. */
    List<Node> even(String name, Approximation polynomial) {
        List<Dyadic> coefficients = polynomial.coefficients();
        String letter = name.substring(0, 1).toLowerCase(Locale.ROOT);
        Node sum = coefficient(name, polynomial, coefficients.size() - 1).get(0);
        int steps = 0;
        for (int j = coefficients.size() - 2; j >= polynomial.compensated(); j--) {
            sum = math.multiplyAdd(sum, square, coefficient(name, polynomial, j).get(0));
            if (++steps % STEPS_PER_STATEMENT == 0 || j == polynomial.compensated()) {
                sum = math.let(letter + (polynomial.lowest() + 2 * j), sum);
            }
        }
        if (polynomial.compensated() == 0) {
            return List.of(sum);
        }
        Node rest = null;
        Node slope = null;
        for (int j = polynomial.compensated() - 1; j >= 0; j--) {
            String step = letter + (polynomial.lowest() + 2 * j);
            List<Node> coefficient = coefficient(name, polynomial, j);
            slope = slope == null ? sum : math.let(step + "Slope", math.multiplyAdd(slope, square, sum));
            Pair leading = math.accumulate(step, "", sum, square, coefficient.get(0), math.fma());
            Node error = coefficient.size() == 1 ? leading.lo() : leading.lo().plus(coefficient.get(1));
            rest = rest == null ? error : math.let(step + "Lo", math.multiplyAdd(rest, square, error));
            sum = leading.hi();
        }
        Node low =
                math.multiplyAdd(Objects.requireNonNull(slope), squareLow.orElseThrow(), Objects.requireNonNull(rest));
        return List.of(sum, math.let(letter + "Rest", low, "with the square's low part, times the slope"));
    }

    /** The sine's polynomial. A value in two parts is left as a product and a low part, for its user to join. */
    Wave odd(String name, Approximation polynomial) {
        List<Node> factor = even(name, polynomial);
        Node leading = factor.get(0);
        if (factor.size() == 1) {
            return Wave.fixed(List.of(math.let("sine", high.times(leading))), Optional.empty());
        }
        Node rest = low.isEmpty()
                ? high.times(factor.get(1))
                : math.multiplyAdd(high, factor.get(1), low.get().times(leading));
        return Wave.fixed(List.of(high, math.let("rest", rest, "the sine's low part")), Optional.of(leading));
    }

    /** In one part, or in two if one does not hold it. */
    private static List<Node> coefficient(String name, Approximation polynomial, int index) {
        int degree = polynomial.lowest() + 2 * index;
        Dyadic value = polynomial.coefficients().get(index);
        String what = "the fitted coefficient of degree " + degree;
        return polynomial.type().round(value).compareTo(value) == 0
                ? List.of(Node.constant(polynomial.type(), name + "_" + degree, value, "T" + what.substring(1) + "."))
                : Pair.constant(polynomial.type(), name + "_" + degree, value, what)
                        .nodes();
    }
}
