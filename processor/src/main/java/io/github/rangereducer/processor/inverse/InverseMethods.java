package io.github.rangereducer.processor.inverse;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.contract.Arcsine;
import io.github.rangereducer.processor.inverse.contract.Arctangent;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Pass;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Stage;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Joins the kernels of the inverses into methods. */
public final class InverseMethods {
    private static final List<String> ARCSINES = List.of("asin", "acos");
    private static final List<String> ARCTANGENTS = List.of("atan", "atan2");

    private InverseMethods() {}

    public static List<Method> of(Context context) throws Unproved, Refusal {
        List<Method> methods = new ArrayList<>();
        if (context.spec().wanted().hasAny(ARCSINES)) {
            methods.addAll(arcsines(context));
        }
        if (context.spec().wanted().hasAny(ARCTANGENTS)) {
            methods.addAll(arctangents(context));
        }
        methods.removeIf(method -> !context.spec().wanted().has(method.name()));
        return methods;
    }

    private static List<Method> arcsines(Context context) throws Unproved, Refusal {
        Arcsine arcsine = new Arcsine(context);
        Argument x = context.argument(Argument.Form.VALUE);
        Proved bySeries = arcsine.bySeries(x)
                .orElse(arcsine.accurate(x))
                .inRoutine(
                        "arcsineBySeries",
                        "The arcsine of any value, or if asked its arccosine, with more bits if it is in doubt.");
        // A float's series is short enough without a table.
        Proved either = context.spec().format() == Format.BINARY32
                ? bySeries
                : arcsine.byTable(context.argument(Argument.Form.VALUE))
                        .orElse(bySeries)
                        .inRoutine(
                                "arcsine", "The arcsine, or if asked the arccosine, by a table where that settles it.");
        Pass pass = Pass.of(
                "arcsines",
                "The arcsines of a chunk, or if asked its arccosines.",
                arcsine.bySeries(context.argument(Argument.Form.VALUE)),
                either);
        return Stream.of(arcsine.asin(), arcsine.acos())
                .map(meaning -> Method.of(
                        either.of(context.argument(Argument.Form.VALUE), meaning),
                        List.of(Stage.of(List.of(pass.run(meaning))))))
                .toList();
    }

    private static List<Method> arctangents(Context context) throws Unproved, Refusal {
        Arctangent arctangent = new Arctangent(context);
        Argument point = context.argument(Argument.Form.POINT);
        Proved ofPoint = arctangent
                .fast(point)
                .orElse(arctangent.accurate(point))
                .inRoutine("angleOfPoint", "The angle of a point, with more bits if it is in doubt.");
        Proved ofSlope = arctangent
                .atan(context.argument(Argument.Form.VALUE), ofPoint)
                .inRoutine("angleOfSlope", "The angle whose tangent is x.");
        return List.of(
                arctangent(context, arctangent, ofSlope, "slopes"), arctangent(context, arctangent, ofPoint, "points"));
    }

    private static Method arctangent(Context context, Arctangent arctangent, Proved scalar, String inputs) {
        Pass pass = Pass.of(
                inputs + "ToAngles",
                "The angles of a chunk of " + inputs + ".",
                arctangent.fast(context.argument(scalar.form())),
                scalar);
        return Method.of(scalar.of(context.argument(scalar.form())), List.of(Stage.of(List.of(pass.run()))));
    }
}
