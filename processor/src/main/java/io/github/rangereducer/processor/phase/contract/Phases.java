package io.github.rangereducer.processor.phase.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.phase.PhaseMethods;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.List;
import java.util.Map;

/** The sine and the cosine of a phase's angle, or NaN where they are in doubt. The kernels are those of any period. */
public final class Phases implements Capability {
    private static final List<String> NAMES = List.of("sin", "cos", "sinCos");

    @Override
    public List<Operation> operations() {
        return List.of(
                operation("sin", "the sine", 1),
                operation("cos", "the cosine", 1),
                operation("sinCos", "the sine and the cosine", 2));
    }

    private static Operation operation(String name, String function, int outputs) {
        String result = function + " of hi + lo turns, with NaN for a value in doubt";
        return new Operation(name, result, outputs, Operation.DOUBLES, Operation.DOUBLES, "");
    }

    @Override
    public List<Api> interfaces() {
        return List.of();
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

    @Override
    public List<Method> methods(Context context) throws Unproved, Refusal {
        List<Method> methods = PhaseMethods.of(context);
        methods.forEach(method -> Contract.require(method.takes(Argument.Form.ANGLE), "a phase's angle is not exact"));
        return methods;
    }
}
