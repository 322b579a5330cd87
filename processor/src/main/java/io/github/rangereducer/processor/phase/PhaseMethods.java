package io.github.rangereducer.processor.phase;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Pass;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.logic.Stage;
import io.github.rangereducer.processor.phase.contract.GivenAngle;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.trig.Care;
import io.github.rangereducer.processor.trig.TrigKernels;
import io.github.rangereducer.processor.trig.contract.Direct;
import io.github.rangereducer.processor.trig.contract.DirectPair;
import io.github.rangereducer.processor.trig.contract.Evaluator;
import io.github.rangereducer.processor.trig.contract.Functions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Joins the kernels of any period into the methods of a phase's angle. */
public final class PhaseMethods {

    private PhaseMethods() {}

    public static List<Method> of(Context context) throws Unproved, Refusal {
        Functions functions = Functions.of(context);
        GivenAngle given = new GivenAngle(context, context.spec().n() + 1, false);
        Evaluator evaluator = TrigKernels.evaluatorFor(
                context, given.bounds().size().max(), given.bounds().low().max());

        Argument x = context.argument(Form.ANGLE);
        Attempt anySine = evaluator.inline(evaluator.tolerance().admit(given.of(x)), functions.anySine());
        Proved sine = anySine.orElse(given.leftToRuntime(x, functions.anySine()))
                .inRoutine(
                        "sine",
                        "The sine of hi + lo turns, or its cosine if turn is the steps in a quarter period. It is NaN if in doubt.");
        Map<Meaning, Stage> stages = context.math().fma()
                ? withNoTable(context, sine)
                : withTable(functions, Pass.of("sines", "The sines of a chunk.", anySine, sine));

        List<Method> methods = new ArrayList<>();
        for (Meaning meaning : List.of(functions.sin(), functions.cos(), functions.sinCos())) {
            Argument angle = context.argument(Form.ANGLE);
            Result scalar = meaning.equals(functions.sinCos())
                    ? Result.both(meaning, sine.of(angle, functions.sin()), sine.of(angle, functions.cos()))
                    : sine.of(angle, meaning);
            methods.add(Method.of(scalar, List.of(Objects.requireNonNull(stages.get(meaning)))));
        }
        return methods;
    }

    private static Map<Meaning, Stage> withTable(Functions functions, Pass sines) {
        Pass.Run sin = sines.run(functions.sin());
        Pass.Run cos = sines.run(functions.cos());
        return Map.of(
                functions.sin(), Stage.of(List.of(sin)),
                functions.cos(), Stage.of(List.of(cos)),
                functions.sinCos(), Stage.of(List.of(sin, cos)));
    }

    /** These loops vectorise from end to end. The table's kernel is more accurate, and settles most of their doubts. */
    private static Map<Meaning, Stage> withNoTable(Context context, Proved settler) throws Unproved, Refusal {
        Functions functions = Functions.of(context);
        Residue forSine = new GivenAngle(context, 1, false).of(context.argument(Form.ANGLE));
        Residue forCosine = new GivenAngle(context, 1, true).of(context.argument(Form.ANGLE));
        Residue forBoth = new GivenAngle(context, 2, false).of(context.argument(Form.ANGLE));
        Direct direct = new Direct(context, "DIRECT", List.of(forSine, forCosine), Care.MOST);
        return Map.of(
                functions.sin(), stage("directSines", "sines", direct.of(forSine), settler),
                functions.cos(), stage("directCosines", "cosines", direct.of(forCosine), settler),
                functions.sinCos(),
                        stage(
                                "directSinesAndCosines",
                                "sines and cosines",
                                new DirectPair(context, forBoth).of(forBoth),
                                settler));
    }

    private static Stage stage(String name, String what, Attempt attempt, Proved settler) {
        return Stage.of(List.of(Pass.of(name, "The " + what + " of a chunk, with no table.", attempt, settler)
                .run()));
    }
}
