package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.kernel.TinyAngle;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Map;

/** That the kernel for tiny angles is under 1 ulp from both the sine and the tangent, for {@code 0 < |x| < limit}. */
public record TinyAngleProof(TinyAngle kernel, Theorem theorem, double limit) {
    /** Rounding twice can cost three quarters of an ulp, so the error before that must be far less than the rest. */
    private static final int GUARD_BITS = 8;

    static TinyAngleProof of(Arithmetic math, Precision format, Dyadic omega, double limit) throws Unproved {
        TinyAngle kernel = TinyAngle.of(math, format, omega);
        Precision type = Precision.DOUBLE;
        Node rest = Node.input(type, "rest");
        Formula angle = Formula.of(kernel.x()).times(omega.scale(kernel.power()));
        Goal.Graded error = new Goal.Graded(
                "the error", new Formula.Unrounded(kernel.angle()).minus(angle).minus(angle.times(Formula.of(rest))));
        // For an angle a below 1, the sine and the tangent are within a^2 of a, relatively.
        double maxAngle = Directed.multiplyUp(omega.absUp() * Directed.SAFETY, limit);
        double maxRest = Directed.addUp(Directed.multiplyUp(maxAngle, maxAngle), 0x1p-200);
        Node unscaled = kernel.angle().with(Op.MULTIPLY, Math.scalb(1.0, -kernel.power()));
        Theorem theorem = Prover.prove(Obligation.graded(
                "tiny angle",
                List.of(Case.of(Map.of(kernel.x(), Range.upTo(format, limit)))),
                List.of(Size.variable(kernel.x(), limit), Size.atMost(rest, maxRest)),
                Map.of(),
                List.of(error, new Goal.Matches("rescaling", kernel.result(), unscaled.to(format)))));
        double[] factors = theorem.majorant(error).inTermsOf(Majorant.Shape.of(kernel.x()), Majorant.Shape.of());
        double perX = Directed.addUp(factors[0], Directed.divideUp(factors[1], Directed.power(format.etiny())));
        double relative = Directed.divideUp(perX, omega.scale(kernel.power()).absDown());
        Unproved.unless(relative < Directed.power(-format.p() - GUARD_BITS), "a tiny angle's sine may be off");
        return new TinyAngleProof(kernel, theorem, limit);
    }
}
