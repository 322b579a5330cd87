package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.number.Precision;

/** Goals in Gappa's words. */
final class Goals {
    private Goals() {}

    /** Names a formula, and gives Gappa its cancelled form as a hint. */
    static String define(GappaScript script, Definitions steps, String hint, Formula value) {
        String name = steps.define(hint, steps.of(value));
        script.hint(name + " -> " + steps.cancelled(value) + ";");
        return name;
    }

    /** That a step which is written without its rounding would not round. */
    static String isExact(String value, Precision type) {
        return GappaScript.isZero(Definitions.rounding(type) + "(" + value + ") - " + value);
    }

    /** States a goal, if it is one that needs no figure from the theorem. */
    static void state(Goal goal, GappaScript script, Definitions steps) {
        if (goal instanceof Goal.HoldsInteger shifted) {
            int p = shifted.node().precision().p();
            script.goal(
                    steps.of(shifted.node()) + " in [" + Hex.power(p - 1) + "," + Hex.power(p) + "]",
                    "its low bits are an integer");
        } else if (goal instanceof Goal.Bound bound && bound.limit() == Double.MIN_VALUE) {
            script.goal(GappaScript.isZero(define(script, steps, "zero", bound.value())), bound.name());
        }
    }
}
