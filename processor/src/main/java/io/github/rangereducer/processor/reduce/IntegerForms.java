package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.reduce.contract.Parts;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The methods that keep Java from rounding an integer on its way into a method of a value or of a pair. */
public final class IntegerForms {
    private final Context context;
    private final Parts parts;

    public IntegerForms(Context context) {
        this.context = context;
        parts = new Parts(context);
    }

    /** For a class with no wide forms: as the equal value, and if there is none by the accurate path, or else it throws. */
    public Result narrow(Function<Argument, Result> ofValue, Optional<Function<Argument, Result>> accurate) {
        Argument x = context.argument(Form.LONG);
        if (accurate.isEmpty()) {
            return parts.asValue(x, ofValue);
        }
        Result result = parts.ifValue(x, ofValue).orElse(accurate.get().apply(x));
        String doc = "A long that is no value of the format takes the accurate path.";
        return result.inRoutine(result.meaning().method() + "OfLong", doc).of(context.argument(Form.LONG));
    }

    /** The three forms of a pair with a long in it, from that of a long and a double. */
    public List<Method> ofSums(Function<Argument, Result> ofLongAndDouble) {
        return List.of(
                Method.of(ofLongAndDouble.apply(context.argument(Form.LONG_AND_DOUBLE))),
                Method.of(parts.asLongAndDouble(context.argument(Form.DOUBLE_AND_LONG), ofLongAndDouble)),
                Method.of(parts.asLongAndDouble(context.argument(Form.LONGS), ofLongAndDouble)));
    }
}
