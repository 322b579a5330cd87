package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Pass;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.ReducedChunk;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.logic.Stage;
import io.github.rangereducer.processor.logic.Tolerance;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.trig.contract.Functions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** How the array forms of sin, cos and tan work: with no table on small inputs if they may, and else on reduced angles. */
final class TrigArrays {
    private final Context context;
    private final Functions functions;
    private final TrigKernels kernels;
    private final Form form;
    private final TrigRoutines scalars;

    private final Optional<ReducedChunk> chunk;
    private final Optional<Angle> angle;
    private final Map<Meaning, Pass> passes = new HashMap<>();
    private final Map<Boolean, Pass> directPasses = new HashMap<>();
    private final Map<Meaning, Proved> specials = new HashMap<>();

    /** The routines are those of the scalar methods of this form. */
    TrigArrays(Context context, TrigKernels kernels, Form form, TrigRoutines scalars) throws Unproved, Refusal {
        this.context = context;
        this.kernels = kernels;
        this.form = form;
        this.scalars = scalars;
        functions = Functions.of(context);

        Tolerance tolerance = kernels.evaluator().tolerance();
        Optional<Angles.Fixed> fixed = kernels.angles().fixed().filter(present -> form == Form.VALUE);
        if (fixed.isPresent()) {
            chunk = Optional.of(
                    fixed.get().table().chunk(fixed.get().small(), fixed.get().isRough(), tolerance));
            angle = chunk.map(ReducedChunk::angle);
        } else {
            chunk = Optional.empty();
            // A faithful loop would have to choose its reduction as the scalar method does.
            Optional<Residue> residue = context.spec().rounding() == Rounding.CORRECT
                    ? kernels.angles().inLoop(form)
                    : Optional.empty();
            angle = residue.isPresent() ? Optional.of(tolerance.admit(residue.get())) : Optional.empty();
        }
    }

    Method method(Result scalar) throws Unproved, Refusal {
        Meaning meaning = scalar.meaning();
        List<Stage> stages = new ArrayList<>();
        boolean isDirect = kernels.direct().takes(form) && !meaning.equals(functions.tan());
        if (isDirect) {
            stages.add(directStage(meaning));
        }
        if (angle.isPresent() && (!isDirect || chunk.isPresent())) {
            List<Pass.Run> runs = new ArrayList<>();
            for (Meaning part : parts(meaning)) {
                runs.add(pass(part).run(part));
            }
            stages.add(
                    chunk.isPresent() || form == Form.LONG
                            ? Stage.of(runs)
                            : Stage.below(kernels.angles().smallInputs(), runs));
        }
        return form == Form.VALUE
                ? Method.of(scalar, stages, functions.tinyLimit(), special(meaning))
                : Method.of(scalar, stages);
    }

    private List<Meaning> parts(Meaning meaning) {
        return meaning.equals(functions.sinCos()) ? List.of(functions.sin(), functions.cos()) : List.of(meaning);
    }

    /** What one routine or pass computes for a method. */
    private Meaning general(Meaning meaning) {
        return meaning.equals(functions.tan()) ? meaning : functions.anySine();
    }

    private Proved special(Meaning meaning) {
        return specials.computeIfAbsent(general(meaning), general -> {
            boolean isTangent = general.equals(functions.tan());
            Argument x = context.argument(Form.BITS);
            return functions
                    .tiny(x, general)
                    .or(functions.notFinite(x, general))
                    .orElse(scalars.of(x, general))
                    .inRoutine(
                            isTangent ? "specialTangent" : "specialSine",
                            "The " + (isTangent ? "tangent" : "sine")
                                    + ", but quickest for the least inputs and for those that are not finite.");
        });
    }

    private Pass pass(Meaning meaning) throws Unproved, Refusal {
        Meaning general = general(meaning);
        if (!passes.containsKey(general)) {
            boolean isTangent = general.equals(functions.tan());
            String what = isTangent ? "tangents" : "sines";
            String name = what + suffix();
            Attempt attempt = kernels.evaluator().inline(angle.orElseThrow(), general);
            Proved settler = isTangent ? scalars.tangent() : scalars.sineInDoubt();
            passes.put(
                    general,
                    chunk.isPresent()
                            ? Pass.of(
                                    name,
                                    "The " + what + " of a reduced chunk.",
                                    attempt,
                                    settler,
                                    chunk.get(),
                                    triedFirst(isTangent))
                            : Pass.of(name, "The " + what + " of a chunk.", attempt, settler));
        }
        return Objects.requireNonNull(passes.get(general));
    }

    /** A faithful sine with no table has other bits than one with. */
    private Optional<Attempt> triedFirst(boolean isTangent) throws Unproved, Refusal {
        return isTangent
                        || context.spec().rounding() == Rounding.CORRECT
                        || !kernels.direct().takes(form)
                ? Optional.empty()
                : Optional.of(kernels.direct().of(context.argument(Form.VALUE), true));
    }

    private String suffix() {
        return form == Form.VALUE ? "" : form == Form.LONG ? "OfLongs" : "OfPairs";
    }

    private Stage directStage(Meaning meaning) throws Unproved, Refusal {
        DirectKernels direct = kernels.direct();
        if (form == Form.VALUE
                && meaning.equals(functions.sinCos())
                && direct.pair().isPresent()) {
            DirectKernels.OfBoth pair = direct.pair().get();
            Pass both = directPass(
                    "directSinesAndCosines",
                    "sines and cosines",
                    pair.kernel().of(pair.reduction().of(context.argument(Form.VALUE))));
            return Stage.below(pair.reduction().limit(), List.of(both.run()));
        }
        List<Pass.Run> runs = new ArrayList<>();
        for (Meaning part : parts(meaning)) {
            boolean isSine = part.equals(functions.sin());
            if (!directPasses.containsKey(isSine)) {
                Attempt attempt = direct.of(context.argument(form), isSine);
                directPasses.put(
                        isSine,
                        directPass(isSine ? "directSines" : "directCosines", isSine ? "sines" : "cosines", attempt));
            }
            runs.add(Objects.requireNonNull(directPasses.get(isSine)).run());
        }
        return form == Form.LONG ? Stage.of(runs) : Stage.below(direct.smallInputs(form), runs);
    }

    private Pass directPass(String name, String what, Attempt attempt) {
        return Pass.of(name + suffix(), "The " + what + " of a chunk, with no table.", attempt, scalars.sineInDoubt());
    }
}
