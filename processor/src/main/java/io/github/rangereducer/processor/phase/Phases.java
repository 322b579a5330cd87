package io.github.rangereducer.processor.phase;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.logic.Pass;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.logic.Stage;
import io.github.rangereducer.processor.phase.contract.GivenAngle;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.trig.TrigKernels;
import io.github.rangereducer.processor.trig.contract.Evaluator;
import io.github.rangereducer.processor.trig.contract.Functions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The sine and the cosine of a phase's angle, or NaN where they are in doubt. The kernels are those of any period. */
public final class Phases implements Capability {
    private static final List<String> NAMES = List.of("sin", "cos", "sinCos");

    @Override
    public List<Operation> operations() {
        return List.of(
                operation("sin", "the sine", "out"),
                operation("cos", "the cosine", "out"),
                operation("sinCos", "the sine and the cosine", "sin", "cos"));
    }

    private static Operation operation(String name, String function, String... outputs) {
        String result = function + " of hi + lo turns, with NaN for a value in doubt";
        return new Operation(name, result, List.of(outputs), Operation.DOUBLES, Operation.DOUBLES, "");
    }

    @Override
    public List<Api> interfaces() {
        return List.of();
    }

    @Override
    public List<Method> methods(Context context) throws Unproved, Refusal {
        Functions functions = Functions.of(context);
        GivenAngle given = new GivenAngle(context, context.spec().n() + 1, false);
        Evaluator evaluator = TrigKernels.evaluatorFor(
                context, given.bounds().size().max(), given.bounds().low().max());

        Argument x = context.argument(Form.PAIR);
        Attempt anySine = evaluator.inline(evaluator.tolerance().admit(given.of(x)), functions.anySine());
        Proved sine = anySine.orElse(given.leftToRuntime(x, functions.anySine()))
                .inRoutine(
                        "sine",
                        "The sine of the angle that is turn steps past hi + lo turns, or NaN if it is in doubt.");
        Proved doubt =
                given.leftToRuntime(x, functions.anySine()).inRoutine("inDoubt", "Leaves a value to the runtime.");
        Pass sines = Pass.of("sines", "The sines of a chunk.", anySine, doubt);

        List<Method> methods = new ArrayList<>();
        for (Meaning meaning : List.of(functions.sin(), functions.cos())) {
            methods.add(Method.of(
                    sine.of(context.argument(Form.PAIR), meaning), List.of(Stage.of(List.of(sines.run(meaning))))));
        }
        Argument y = context.argument(Form.PAIR);
        Result both = Result.both(functions.sinCos(), sine.of(y, functions.sin()), sine.of(y, functions.cos()));
        methods.add(Method.of(
                both, List.of(Stage.of(List.of(sines.run(functions.sin()), sines.run(functions.cos()))))));
        return methods;
    }

    @Override
    public List<Certificate.Section> claims(List<Context> variants, Map<String, Number> figures) {
        Certificate.Claim claim = Capability.claim(
                NAMES,
                "Before it rounds, a result is within %s of the function of every angle that is within %s turns of hi + lo."
                        + " It stands only if that whole interval rounds to it, and is otherwise NaN.",
                Capability.bound(figures, "fastTrigError"),
                Figures.bound(GivenAngle.ERROR));
        return List.of(new Certificate.Section("Proved of {}", false, List.of(claim)));
    }
}
