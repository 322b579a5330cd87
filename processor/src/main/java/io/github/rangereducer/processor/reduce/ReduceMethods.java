package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.Parts;
import io.github.rangereducer.processor.reduce.contract.Reduce;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.reduce.contract.StepDivision;
import io.github.rangereducer.processor.reduce.contract.SumReduction;
import io.github.rangereducer.processor.reduce.contract.TableReduction;
import io.github.rangereducer.processor.reduce.contract.WideReduction;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Wanted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Joins the reductions into the methods that return them. */
public final class ReduceMethods {

    private ReduceMethods() {}

    public static List<Method> of(Context context) throws Unproved, Refusal {
        if (context.isRunTime()) {
            return List.of();
        }
        TableReduction table = TableReduction.of(context);
        endLoops(context, table.proof().kernel());
        Wanted wanted = context.spec().wanted();
        List<Method> methods = new ArrayList<>(List.of(table.method(false), table.method(true)));
        if (Reduce.BOTH_UNITS.stream().anyMatch(wanted::isWide)) {
            methods.addAll(wide(context, table));
        } else {
            for (boolean isInSteps : List.of(false, true)) {
                methods.add(
                        Method.of(new IntegerForms(context).narrow(x -> table.reduce(x, isInSteps), Optional.empty())));
            }
        }
        if (wanted.has("divide")) {
            methods.addAll(divide(context));
        }
        return methods;
    }

    private static void endLoops(Context context, Reduction kernel) {
        if (context.spec().hasDoubleLimbs()) {
            context.endLoopsAfter(kernel.k(), kernel.u().hi(), kernel.y().hi());
            return;
        }
        context.endLoopsAfter(kernel.v());
        if (kernel.options().flushPower().isPresent()) {
            context.endLoopsAfter(kernel.unflushed().lo(), kernel.u().lo());
        }
    }

    private static List<Method> wide(Context context, TableReduction table) throws Unproved {
        SumReduction sum = new SumReduction(context);
        WideReduction ofTwo = new WideReduction(context, Form.PAIR, "pair", table, sum);
        WideReduction ofThree = new WideReduction(context, Form.LONG_AND_DOUBLE, "triple", table, sum);
        List<Method> methods = new ArrayList<>();
        for (boolean isInSteps : List.of(false, true)) {
            String name = isInSteps ? "reduceInSteps" : "reduce";
            Proved ofPair = ofTwo.reduce(context.argument(Form.PAIR), isInSteps)
                    .inRoutine(name + "Pair", "Reduces the exact sum hi + lo.");
            Proved ofSum = ofThree.reduce(context.argument(Form.LONG_AND_DOUBLE), isInSteps)
                    .inRoutine(name + "Sum", "Reduces the exact sum of a long and a double.");
            methods.add(Method.of(new Parts(context).asPair(context.argument(Form.LONG), ofPair::of), List.of()));
            methods.add(Method.of(ofPair.of(context.argument(Form.PAIR))));
            methods.addAll(new IntegerForms(context).ofSums(ofSum::of));
        }
        return methods;
    }

    private static List<Method> divide(Context context) throws Unproved {
        Precision type = Precision.DOUBLE;
        CodyWaite.Style style = context.math().fma() ? CodyWaite.Style.PLAIN : CodyWaite.Style.EXACT_PRODUCT;
        CodyWaite.Plan plan = new CodyWaite.Plan(type, "DIVISOR", context.spec().n() + 1, type.p(), style, false);
        ShortReduction.Aim all = (size, low, error) -> true;
        StepDivision division = new StepDivision(context);
        return List.of(
                Method.of(division.of(context.argument(Form.VALUE), new ShortReduction(context, plan, all))),
                Method.of(division.of(context.argument(Form.LONG), new ShortReduction(context, plan.withTail(), all))));
    }
}
