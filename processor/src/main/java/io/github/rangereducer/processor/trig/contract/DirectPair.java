package io.github.rangereducer.processor.trig.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Tolerance;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.table.Approximation;
import io.github.rangereducer.processor.trig.Care;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.Horner;
import io.github.rangereducer.processor.trig.Margin;
import io.github.rangereducer.processor.trig.PolynomialWaves;
import io.github.rangereducer.processor.trig.QuarterPoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The nearest sine and cosine with no table, from the residue of any reduction by a quarter period. */
public final class DirectPair extends Contract {
    private final Functions functions;
    private final double maxCount;
    private final QuarterPoint turn;
    private final Evaluation sine;
    private final Evaluation cosine;
    private final Tolerance tolerance;
    private final double maxMargin;

    /** It is proved for residues like this one. */
    public DirectPair(Context context, Residue like) throws Unproved, Refusal {
        super(context);
        require(spec.rounding() == Rounding.CORRECT, "these kernels round correctly");
        functions = Functions.of(context);
        maxCount = like.count().max();
        Precision format = spec.precision();
        double maxY = like.bounds().size().max();
        double maxLow = like.bounds().low().max();
        turn = QuarterPoint.of(math, format);
        keep(TurnProofs.of(turn, maxCount));

        // The two share their residual and its square.
        Polynomials polynomials = new Polynomials(functions.table(), format, format);
        Approximation odd = polynomials.sine(maxY, Care.MORE, true);
        Approximation even = polynomials.cosine(maxY, Care.MOST, true);
        Horner horner = new Horner(math.in("direct sine and cosine"), odd, maxLow > 0);
        Optional<Margin> margin = Optional.of(Margin.UNIFORM);
        sine = Evaluation.sine(math, "SINE_OF_BOTH", PolynomialWaves.sine(horner, "SINE", odd), format, margin);
        cosine =
                Evaluation.sine(math, "COSINE_OF_BOTH", PolynomialWaves.cosine(horner, "COSINE", even), format, margin);
        require(sine.residual().nodes().equals(cosine.residual().nodes()), "the two kernels take different residuals");
        CorrectRounding ofSine = CorrectRounding.of(sine, polynomials.model(sine, odd, maxY, maxLow), format);
        CorrectRounding ofCosine = CorrectRounding.of(cosine, polynomials.model(cosine, even, maxY, maxLow), format);
        keep(ofSine.theorems());
        keep(ofCosine.theorems());
        maxMargin = Math.max(ofSine.maxMargin(), ofCosine.maxMargin());
        Tolerance.Need need = Direct.withoutTable(ofSine.need().max(ofCosine.need()), format, maxY)
                .forSlope(functions.table().omega().absUp() * SAFETY);
        tolerance = tolerance(math, "BOTH_", format, maxY, maxLow, CorrectRounding.MAX_SLACK, need);
    }

    public Evaluation sine() {
        return sine;
    }

    public Evaluation cosine() {
        return cosine;
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    public Attempt of(Residue residue) throws Unproved {
        require(residue.count().max() <= maxCount, "a count may be too large for its quarter to be found");
        Angle angle = tolerance.admit(residue);
        angle.require(tolerance, new Residue.Steps(2, spec.periodValue().scale(-2), false));
        Map<Node, Node> values = bind(
                Graph.concat(sine.residual().nodes(), List.of(sine.slack(), cosine.slack())),
                Graph.concat(residue.rest().nodes(), List.of(angle.slack(), angle.slack())));
        List<Node> tests = Graph.concat(sine.answer().tests(), cosine.answer().tests());
        Kernel.Use waves = apply(
                values,
                Graph.concat(sine.answer().nodes(), cosine.answer().nodes()).toArray(new Node[0]));
        Kernel.Use turned = apply(
                Map.of(
                        turn.k(), residue.count().value(),
                        turn.sine(), waves.of(sine.answer().result()),
                        turn.cosine(), waves.of(cosine.answer().result())),
                turn.turnedSine(),
                turn.turnedCosine());
        return attempt(
                residue.subject(),
                functions.sinCos(),
                functions.ensuring(this, addUp(maxMargin, angle.maxSlack()) * SAFETY),
                residue.guards(),
                waves.of(tests),
                turned.of(turn.turnedSine()),
                turned.of(turn.turnedCosine()));
    }
}
