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
import io.github.rangereducer.processor.reduce.contract.TableReduction;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.trig.contract.FaithfulPath;
import io.github.rangereducer.processor.trig.contract.Functions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * What settles a sine or a tangent of one value that the fast path leaves in doubt.
 *
 * @param atZeros settles most doubts at or beside a zero of the sine, where they come in crowds
 */
record SlowTrig(Proved sine, Proved tangent, Optional<BiFunction<Argument, Meaning, Attempt>> atZeros) {
    static SlowTrig of(Context context, TrigKernels kernels) throws Unproved, Refusal {
        Functions functions = Functions.of(context);
        Meaning sine = functions.anySine();
        Meaning tan = functions.tan();
        Argument x = context.argument(Form.BITS).restored();
        Optional<BiFunction<Argument, Meaning, Attempt>> atZeros = atZeros(context, kernels);
        Result ofSine;
        Result ofTangent;
        if (context.spec().rounding() == Rounding.FAITHFUL) {
            FaithfulPath path = new FaithfulPath(context, kernels.evaluator());
            ofSine = path.of(x, sine);
            ofTangent = path.of(x, tan);
        } else {
            Attempt tiny = functions.tiny(x, sine);
            ofSine = atZeros.map(stage -> tiny.or(stage.apply(x, sine)))
                    .orElse(tiny)
                    .orElse(functions.accurate(x, sine));
            ofTangent = functions.tiny(x, tan).orElse(functions.accurate(x, tan));
        }
        return new SlowTrig(
                ofSine.inRoutine("sineSlowly", "Settles a sine whose rounding is in doubt."),
                ofTangent.inRoutine("tangentSlowly", "Settles a tangent whose rounding is in doubt."),
                atZeros);
    }

    private static Optional<BiFunction<Argument, Meaning, Attempt>> atZeros(Context context, TrigKernels kernels)
            throws Unproved, Refusal {
        Functions functions = Functions.of(context);
        Argument x = context.argument(Form.BITS).restored();
        List<Attempt> attempts = new ArrayList<>();
        kernels.angles()
                .fixed()
                .map(Angles.Fixed::small)
                .filter(ShortReduction::isExact)
                .ifPresent(small -> attempts.add(functions.exactZero(x, functions.anySine(), small)));
        if (kernels.hasMiddleStage()) {
            attempts.add(
                    kernels.evaluator().besideZero(TableReduction.of(context).besideZero(x), functions.anySine()));
        }
        String doc = "The sine at one of its zeros, or right beside one. It is NaN elsewhere, or if in doubt.";
        return attempts.stream().reduce(Attempt::or).map(attempt -> attempt.inRoutine("sineBesideZero", doc));
    }
}
