package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Locale;

/**
 * Turns whole steps and a residual into (k + u) * unit. The result stands if it is well inside its interval, and so far
 * from zero that the residual's absolute error is a small relative one.
 *
 * @param threshold the least result that stands
 */
public record TestedWrap(Window window, Node k, Pair u, Pair y, Node threshold, Answer answer) {
    /**
     * An interval that results must lie in.
     *
     * @param name what it is called in the names of constants
     * @param unitName the same for the unit
     * @param unit the length of a step in the result
     * @param end a double that is at most the interval's upper end
     * @param isCentered whether the interval starts at minus its end, and not at zero
     */
    public record Window(String name, String unitName, Dyadic unit, Dyadic end, boolean isCentered) {}

    public static TestedWrap of(Arithmetic arithmetic, Window window) {
        Arithmetic math = arithmetic.in("tested " + window.name().toLowerCase(Locale.ROOT));
        Precision type = Precision.DOUBLE;
        Node k = Node.input(type, "k");
        Pair u = Pair.input(type, "u");
        Pair steps = inSteps(math, k, u);
        Pair y = math.scale(
                steps, Pair.constant(type, window.unitName(), window.unit(), "a step"), "the steps times their length");
        Node sum = math.let("y", y.hi().plus(y.lo()));

        Node threshold =
                Node.parameter(type, window.name() + "_LEAST", "A smaller result may have lost too many bits.");
        Node greatest = Node.constant(
                type, window.name() + "_GREATEST", type.below(window.end()), "A greater result may be past the end.");
        Node size = window.isCentered() ? sum.abs() : sum;
        List<Node> tests = List.of(math.test(threshold, Op.AT_MOST, size), math.test(size, Op.AT_MOST, greatest));
        return new TestedWrap(window, k, u, y, threshold, new Answer(sum, tests));
    }

    /** k + u in two parts. */
    static Pair inSteps(Arithmetic math, Node k, Pair u) {
        Pair leading = math.fast2Sum("wh", "we", k, u.hi(), "the result in steps");
        return new Pair(leading.hi(), math.let("wl", leading.lo().plus(u.lo()), "its low part"));
    }

    public Answer at(Node steps, List<Node> residual) {
        return answer.apply(Graph.concat(List.of(k), u.nodes()), Graph.concat(List.of(steps), residual));
    }
}
