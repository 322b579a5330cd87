package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.trig.contract.FaithfulPath;
import io.github.rangereducer.processor.trig.contract.Functions;

/** What settles a sine or a tangent of one value that the fast path leaves in doubt. */
record SlowTrig(Proved sine, Proved tangent) {
    static SlowTrig of(Context context, TrigKernels kernels) throws Unproved, Refusal {
        Functions functions = Functions.of(context);
        Meaning sine = functions.anySine();
        Meaning tan = functions.tan();
        Argument x = context.argument(Form.BITS).restored();

        Result ofSine;
        Result ofTangent;
        if (context.spec().rounding() == Rounding.FAITHFUL) {
            FaithfulPath path = new FaithfulPath(context, kernels.evaluator());
            ofSine = path.of(x, sine);
            ofTangent = path.of(x, tan);
        } else {
            Attempt tiny = functions.tiny(x, sine);
            ofSine = kernels.angles()
                    .fixed()
                    .map(Angles.Fixed::small)
                    .filter(ShortReduction::isExact)
                    .map(small -> tiny.or(functions.exactZero(x, sine, small)))
                    .orElse(tiny)
                    .orElse(functions.accurate(x, sine));
            ofTangent = functions.tiny(x, tan).orElse(functions.accurate(x, tan));
        }
        return new SlowTrig(
                ofSine.inRoutine("sineSlowly", "Settles a sine whose rounding is in doubt."),
                ofTangent.inRoutine("tangentSlowly", "Settles a tangent whose rounding is in doubt."));
    }
}
