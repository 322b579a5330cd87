package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.design.Outcome;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.period.PeriodException;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Wanted;
import java.util.Map;

/** Short ways to the processor's own arithmetic. */
final class Designs {
    private Designs() {}

    static Request request(Map<Attribute, Object> values) {
        return new Request(values, Wanted.NOTHING);
    }

    static Design design(Map<Attribute, Object> values) {
        Outcome outcome = Designer.design(request(values));
        return outcome.design().orElseThrow(() -> new AssertionError(outcome.problems()));
    }

    static Period period(String text) {
        try {
            return Period.parse(text);
        } catch (PeriodException e) {
            throw new AssertionError(e);
        }
    }
}
