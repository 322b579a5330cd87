package io.github.rangereducer.processor.trig.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Guard;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.ReductionProof;
import io.github.rangereducer.processor.reduce.contract.ReductionProof.Cell;
import io.github.rangereducer.processor.reduce.contract.TableReduction;
import io.github.rangereducer.processor.reduce.contract.TinyProductProof;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What settles a doubt under FAITHFUL: the full reduction, which is accurate enough even beside a zero. */
public final class FaithfulPath extends Contract {
    private static final double TINY_DOUBLE = 0x1p-700;

    private final Functions functions;
    private final Evaluator evaluator;
    private final TableReduction table;
    private final Accuracy accuracy;
    private final Node tinyLimit;
    private final Routine tiny;

    public FaithfulPath(Context context, Evaluator evaluator) throws Unproved, Refusal {
        super(context);
        require(spec.rounding() == Rounding.FAITHFUL, "a faithful result is not the nearest");
        this.evaluator = evaluator;
        functions = Functions.of(context);
        table = TableReduction.of(context);
        // This checks the residual's sizes. The slack is not used.
        evaluator.tolerance().admit(table.inFull(context.argument(Form.VALUE)));

        ReductionProof full = table.proof();
        Neighbourhood around = evaluator.around();
        Dyadic omega = functions.table().omega();
        ToDoubleFunction<Cell> ofWave = cell -> addUp(
                evaluator.need().after(around.maxSlope(), cell.error(), cell.low()),
                evaluator.need().floor());
        // Of a sine and its cosine, at most one is near a zero, and there the residual's relative error counts.
        double tinyBelow =
                spec.format() == Format.BINARY32 ? Math.scalb(1.0, full.leastCertifiedExponent() + 1) : TINY_DOUBLE;
        double stepAngle = omega.absDown() * spec.step().absDown() / SAFETY;
        double nearZero = divideUp(
                full.relativeError(Math.getExponent(tinyBelow), 2, cell -> ofWave.applyAsDouble(cell) / stepAngle),
                around.leastSineOverAngle());
        double elsewhere = divideUp(full.max(ofWave), around.leastSine());
        double error = evaluator.withOwnError(addUp(Math.max(nearZero, elsewhere), elsewhere));
        evaluator.requireFaithful(error);
        accuracy = functions.ensuring(this, error);

        // For an angle a below 1, the sine and the tangent are within a^2 of a, relatively.
        double maxAngle = multiplyUp(omega.absUp() * SAFETY, tinyBelow);
        TinyProductProof product = TinyProductProof.of(
                math,
                spec.precision(),
                omega,
                Pair.constant(Precision.DOUBLE, "OMEGA", omega, "the radians in a unit of x"),
                multiplyUp(maxAngle, maxAngle),
                tinyBelow,
                "tinySine",
                "The sine, and the tangent, of an angle so small that both are the angle itself.");
        keep(List.of(product.theorem()));
        tiny = product.routine();
        tinyLimit = plumbing.limit("TINY", tinyBelow, "Below this, the other kernels' products may underflow.");
    }

    /** The sine after any turn, or the tangent. */
    public Result of(Argument x, Meaning meaning) {
        boolean isTangent = meaning.equals(functions.tan());
        require(isTangent || meaning.equals(functions.anySine()), "this is for one routine of each");
        Residue reduced = table.inFull(x);
        Node k = isTangent ? reduced.k() : functions.turned(reduced.k(), meaning);
        Node value = evaluator.orNaN(
                meaning, List.of(k, reduced.rest().hi(), reduced.rest().lo(), Node.literal(Type.DOUBLE, 0)));

        List<Guard> isTiny = new ArrayList<>();
        meaning.uniforms().forEach(turn -> isTiny.add(when(Plumbing.isZero(turn))));
        isTiny.add(when(plumbing.isBelow(x.bits(), tinyLimit)));
        Attempt ofTiny = attempt(x, meaning, accuracy, isTiny, List.of(), tiny.call(x.value()));
        if (isTangent) {
            return ofTiny.or(onAxis(x, reduced)).orElse(result(x, meaning, accuracy, value));
        }
        Node sine = value.named("sine");
        return ofTiny.or(exactly(x, meaning, functions.zero(x, meaning), Plumbing.isZero(sine)))
                .orElse(result(x, meaning, accuracy, sine));
    }

    /** The tangent at an exact multiple of a quarter period, with the signs of IEEE 754's tanPi. */
    private Attempt onAxis(Argument x, Residue reduced) {
        Node quarter = functions.quarter();
        int steps = (int) quarter.value();
        Node k = reduced.k();
        Node isUpperHalf = Plumbing.isZero(k.with(Op.BIT_AND, 2 * steps));
        Node pole = Node.select(
                isUpperHalf, plumbing.literal(Double.POSITIVE_INFINITY), plumbing.literal(Double.NEGATIVE_INFINITY));
        Node zero = plumbing.withSignOf(x.bits(), 0).named("zero");
        Node value = Node.select(
                Plumbing.isZero(Node.of(Op.BIT_AND, k, quarter)), Node.select(isUpperHalf, zero, zero.negate()), pole);
        return exactly(
                x,
                functions.tan(),
                value,
                Plumbing.isZero(k.with(Op.BIT_AND, steps - 1)),
                Plumbing.isZero(reduced.rest().hi()),
                Plumbing.isZero(reduced.rest().lo()));
    }
}
