package io.github.rangereducer.examples.comparison;

import static io.github.rangereducer.examples.benchmarks.Inputs.HUGE;
import static io.github.rangereducer.examples.benchmarks.Inputs.HUNDRED;
import static io.github.rangereducer.examples.benchmarks.Inputs.TRILLION;

import io.github.rangereducer.examples.benchmarks.Inputs;
import java.util.List;

/** The speeds that the project aims for. */
final class Goals {
    /** Far below one object per call, or one byte per element, but above what JMH itself allocates meanwhile. */
    static final double MAX_BYTES_PER_ELEMENT = 0.1;

    private static final double WITHIN_A_TENTH = 1 / 1.1;

    static final List<Goal> SPEED = List.of(
            goal(Case.of(Subject.REDUCE, Subject.COMMONS_REDUCE, HUGE), 5.0, 6.0),
            goal(Case.of(Subject.REDUCE, Subject.FDLIBM_REDUCE, HUGE), 30.0),
            goal(Case.of(Subject.DEKKER, Subject.COMMONS_REDUCE, HUGE), 1.5),
            goal(Case.of(Subject.REDUCE_ARRAY, Subject.COMMONS_REDUCE, HUGE), 8.0, 12.0),
            goal(Case.of(Subject.REDUCE_ARRAY, Subject.COMMONS_REDUCE, TRILLION), 15.0, 25.0),
            goal(Case.of(Subject.THREE_LIMBS, Subject.REDUCE, HUGE), 1.0),
            goal(Case.of(Subject.FALLBACK, Subject.REDUCE, HUGE), WITHIN_A_TENTH),
            goal(Plan.FALLBACK_WITHOUT_FMA, WITHIN_A_TENTH),
            goal(Case.of(Subject.REMAINDER_360, Subject.IEEE_360, TRILLION), 15.0),
            goal(Case.of(Subject.REMAINDER, Subject.JAFAMA_NORMALIZE, HUGE), 8.0),
            goal(Case.of(Subject.SIN, Subject.MATH_SIN, HUNDRED), 1.3, 1.5),
            goal(Case.of(Subject.SIN, Subject.MATH_SIN, HUGE), 2.0, 2.3),
            goal(Case.of(Subject.COS, Subject.MATH_COS, HUGE), 2.3),
            goal(Case.of(Subject.TAN, Subject.MATH_TAN, HUGE), 2.3),
            onEveryRange(Subject.SIN, Subject.MATH_SIN, 1.5),
            onEveryRange(Subject.COS, Subject.MATH_COS, 1.5),
            onEveryRange(Subject.TAN, Subject.MATH_TAN, 1.5),
            goal(Case.of(Subject.SIN_COS, Subject.MATH_SIN_COS, HUGE), 2.5),
            onEveryRange(Subject.SIN_ARRAY, Subject.MATH_SIN, 3.0),
            goal(Case.of(Subject.FAITHFUL_ARRAY, Subject.MATH_SIN, HUNDRED), 3.0),
            goal(Case.of(Subject.FAITHFUL_ARRAY, Subject.MATH_SIN, HUGE), 4.0),
            goal(Case.of(Subject.FAITHFUL_ARRAY, Subject.VECTOR_SIN, HUNDRED), 0.5),
            goal(Case.of(Subject.FAITHFUL_ARRAY, Subject.VECTOR_SIN, TRILLION), 1.5),
            goal(Case.of(Subject.FAITHFUL_ARRAY, Subject.VECTOR_SIN, HUGE), 1.5),
            new Goal("Every array method, 8 elements, against our scalar loop", Plan.SHORT_ARRAYS, List.of(0.8)),
            new Goal("Arrays of 10 million, against arrays of 1 million", Plan.LONG_ARRAYS, List.of(1 / 1.5)));

    private Goals() {}

    private static Goal goal(Case only, Double... ratios) {
        return new Goal(describe(only, only.ours().conditions()), List.of(only), List.of(ratios));
    }

    private static Goal onEveryRange(Subject ours, Subject peer, double ratio) {
        List<Case> cases = new Cases().add(ours, peer, Inputs.values()).toList();
        return new Goal(describe(cases.get(0), "every range"), cases, List.of(ratio));
    }

    private static String describe(Case one, String conditions) {
        return one.ours().subject().label() + ", " + conditions + ", against " + one.baselineLabel();
    }
}
