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

/**
 * A {@link TestedWrap} whose unit is known only at run time. Its tests are made in steps, and so are the same for every
 * unit.
 *
 * @param isCentered whether the interval starts at minus its end, and not at zero
 * @param steps k + u in one double
 * @param threshold the least count of steps that stands
 */
public record ScaledWrap(
        boolean isCentered, Node k, Pair u, Pair unit, Node steps, Pair y, Node threshold, Answer answer) {

    /** The result stands for at most {@code greatest} steps. */
    public static ScaledWrap of(Arithmetic arithmetic, boolean isCentered, double greatest) {
        String name = isCentered ? "CENTERED" : "MOD";
        Arithmetic math = arithmetic.in(isCentered ? "scaled remainder" : "scaled mod");
        Precision type = Precision.DOUBLE;
        Node k = Node.input(type, "k");
        Pair u = Pair.input(type, "u");
        Pair unit = new Pair(Node.input(type, "unitHi"), Node.input(type, "unitLo"));
        Pair w = TestedWrap.inSteps(math, k, u);
        Node steps = math.let("w", w.hi().plus(w.lo()));
        Pair y = math.scale(w, unit, "the steps times their length");
        Node least = Node.parameter(type, name + "_LEAST", "Fewer steps than this may have lost too many bits.");
        Node most = Node.constant(type, name + "_GREATEST", Dyadic.of(greatest), "More may round to the end.");
        Node size = isCentered ? steps.abs() : steps;
        Answer answer = new Answer(
                math.let("y", y.hi().plus(y.lo())),
                List.of(math.test(least, Op.AT_MOST, size), math.test(size, Op.AT_MOST, most)));
        return new ScaledWrap(isCentered, k, u, unit, steps, y, least, answer);
    }

    /** The rest of the arguments are the residual's parts, and then the unit's. */
    public Answer at(Node wholeSteps, List<Node> rest) {
        return answer.apply(Graph.concat(List.of(k), u.nodes(), unit.nodes()), Graph.concat(List.of(wholeSteps), rest));
    }
}
