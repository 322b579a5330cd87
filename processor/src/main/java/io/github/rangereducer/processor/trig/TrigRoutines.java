package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.trig.contract.Evaluator;
import io.github.rangereducer.processor.trig.contract.Functions;
import java.util.function.Function;

/**
 * The routines of sin, cos and tan for one form of argument: a quick reduction, a fast kernel, and a slow path.
 *
 * @param sineInDoubt the sine, for an element that a loop has left in doubt
 */
record TrigRoutines(Functions functions, Proved sine, Proved sineInDoubt, Proved tangent, Proved both) {
    Result of(Argument x, Meaning meaning) {
        return (meaning.equals(functions.tan()) ? tangent : meaning.equals(functions.sinCos()) ? both : sine)
                .of(x, meaning);
    }

    /** They take the bits of x. */
    static TrigRoutines ofValue(Context context, TrigKernels kernels, SlowTrig slow) throws Unproved, Refusal {
        Functions functions = Functions.of(context);
        Evaluator evaluator = kernels.evaluator();
        Argument x = context.argument(Form.BITS);
        Angle angle = kernels.angle(x);
        Proved sine = evaluator
                .settled(angle, functions.anySine(), slow.sine())
                .inRoutine(
                        "sine",
                        "The sine of the value with these bits, or its cosine if turn is the steps in a quarter period.");
        Proved sineInDoubt = context.spec().rounding() == Rounding.FAITHFUL
                ? sine
                : evaluator
                        .called(angle, functions.anySine())
                        .orElse(slow.sine())
                        .inRoutine(
                                "sineInDoubt", "The sine, but quicker beside its zeros, where doubts come in crowds.");
        Proved tangent = evaluator
                .settled(angle, functions.tan(), slow.tangent())
                .inRoutine("tangent", "The tangent of the value with these bits.");
        if (evaluator.hasTable()) {
            Result both = Result.both(
                    functions.sinCos(),
                    evaluator.settled(angle, functions.sin(), slow.sine()),
                    evaluator.settled(angle, functions.cos(), slow.sine()));
            return new TrigRoutines(
                    functions,
                    sine,
                    sineInDoubt,
                    tangent,
                    both.inRoutine("sineAndCosine", "The sine and the cosine, from one reduction."));
        }
        DirectKernels direct = kernels.direct();
        Proved directSine = direct.of(x, true)
                .orElse(sine)
                .inRoutine(
                        "directSine",
                        "Reduces a small input by half periods, to where the sine is zero, and sums one polynomial.");
        Proved directCosine = direct.of(x, false)
                .orElse(sine)
                .inRoutine(
                        "directCosine",
                        "Reduces a small input by half periods, to where the cosine is zero, and sums one polynomial.");
        Proved either = functions
                .byTurn(directSine.of(x), directCosine.of(x))
                .inRoutine("sineOrCosine", "The sine, or with a turn of one step the cosine.");
        return new TrigRoutines(
                functions,
                either,
                context.spec().rounding() == Rounding.FAITHFUL ? either : sineInDoubt,
                tangent,
                Result.both(functions.sinCos(), directSine.of(x), directCosine.of(x))
                        .inRoutine("sineAndCosine", "The sine and the cosine."));
    }

    /** Under either rounding the accurate path settles a doubt, since no worst case is known for these arguments. */
    static TrigRoutines ofWide(Context context, TrigKernels kernels, Form form, String noun) throws Unproved, Refusal {
        Functions functions = Functions.of(context);
        Argument x = context.argument(form);
        Angle angle = kernels.angle(x);
        Function<Meaning, Result> settled =
                meaning -> kernels.evaluator().called(angle, meaning).orElse(functions.accurate(x, meaning));
        Proved sine = settled.apply(functions.anySine())
                .inRoutine(
                        noun + "Sine",
                        "The sine of a " + noun + ", or its cosine if turn is the steps in a quarter period.");
        return new TrigRoutines(
                functions,
                sine,
                sine,
                settled.apply(functions.tan()).inRoutine(noun + "Tangent", "The tangent of a " + noun + "."),
                Result.both(functions.sinCos(), settled.apply(functions.sin()), settled.apply(functions.cos()))
                        .inRoutine(
                                noun + "SineAndCosine",
                                "The sine and the cosine of a " + noun + ", from one reduction."));
    }
}
