package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.reduce.ReduceMethods;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code reduce} and {@code reduceInSteps}, which every class with a fixed period can have, and {@code divide}. */
public final class Reduce implements Capability {

    public static final List<String> BOTH_UNITS = List.of("reduce", "reduceInSteps");

    @Override
    public List<Operation> operations() {
        return List.of(
                new Operation(
                        "reduce",
                        "the whole steps in x, and the residual in the units of x",
                        3,
                        Operation.BOTH,
                        Operation.DOUBLES,
                        ""),
                new Operation(
                        "reduceInSteps",
                        "the whole steps in x, and the residual as a fraction of a step",
                        3,
                        Operation.BOTH,
                        Operation.DOUBLES,
                        ""),
                new Operation(
                        "divide",
                        "all the whole steps in x, and the residual in the units of x",
                        0,
                        Operation.DOUBLES,
                        Set.of(),
                        "For floats, divide the double that equals them."));
    }

    @Override
    public List<Api> interfaces() {
        return List.of(
                new Api("DoubleReducer", Format.BINARY64, Joining.ALWAYS),
                new Api("WideReducer", Format.BINARY64, Joining.ONLY_IF_EXTENDED),
                new Api("Divider", Format.BINARY64, Joining.ONLY_IF_EXTENDED),
                new Api("FloatReducer", Format.BINARY32, Joining.ALWAYS));
    }

    @Override
    public List<Certificate.Section> claims(List<Context> variants, Map<String, Number> figures) {
        return variants.get(0)
                .find(TableReduction.class)
                .map(table -> new ReductionClaims(variants.get(0).spec(), table, figures).sections())
                .orElse(List.of());
    }

    @Override
    public List<Method> methods(Context context) throws Unproved, Refusal {
        return ReduceMethods.of(context);
    }
}
