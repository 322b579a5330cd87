package io.github.rangereducer.processor.inverse;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.contract.Arcsine;
import io.github.rangereducer.processor.inverse.contract.Arctangent;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.logic.Pass;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Stage;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The capability of {@code asin}, {@code acos}, {@code atan} and {@code atan2}. */
public final class Inverses implements Capability {
    private static final List<String> ARCSINES = List.of("asin", "acos");
    private static final List<String> ARCTANGENTS = List.of("atan", "atan2");

    @Override
    public List<Operation> operations() {
        return List.of(
                operation("asin", "the angle whose sine is x"),
                operation("acos", "the angle whose cosine is x"),
                operation("atan", "the angle whose tangent is x"),
                operation("atan2", "the angle of the point (x, y)"));
    }

    private static Operation operation(String name, String angle) {
        return new Operation(name, angle + ", in the period's unit", 1, Operation.BOTH, Set.of(), "");
    }

    @Override
    public List<Api> interfaces() {
        return List.of(
                new Api("DoubleInverseTrig", Format.BINARY64, Joining.ONLY_IF_EXTENDED),
                new Api("FloatInverseTrig", Format.BINARY32, Joining.ONLY_IF_EXTENDED));
    }

    @Override
    public List<Method> methods(Context context) throws Unproved, Refusal {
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

    @Override
    public List<Certificate.Section> claims(List<Context> variants, Map<String, Number> figures) {
        Certificate.Claim claim = Capability.claim(
                names(),
                "Before it rounds, the fast path is within %s of the angle, relatively. A result stands only if the"
                        + " whole interval of its error rounds to it. The others are computed again with more bits, so"
                        + " every result is the nearest value, and a tie goes to even.%s",
                Capability.bound(figures, Arctangent.ERROR),
                Capability.storedPeriodLimit(variants.get(0).spec()));
        return List.of(new Certificate.Section(Certificate.METHODS + ", whatever the rounding", false, List.of(claim)));
    }
}
