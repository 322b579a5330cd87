package io.github.rangereducer.examples.comparison;

import static io.github.rangereducer.examples.benchmarks.Inputs.HUGE;
import static io.github.rangereducer.examples.benchmarks.Inputs.HUNDRED;
import static io.github.rangereducer.examples.benchmarks.Inputs.MIXED;
import static io.github.rangereducer.examples.benchmarks.Inputs.TRILLION;

import io.github.rangereducer.examples.benchmarks.Inputs;
import java.util.List;

/** The cases that are compared. Each new trial adds about two seconds to the run on each JDK. */
final class Plan {
    /** A table of the report. */
    record Section(String title, String note, List<Case> cases) {}

    static final List<Case> SHORT_ARRAYS = new Cases()
            .add(Subject.REDUCE_ARRAY, Subject.REDUCE, HUNDRED, HUGE)
            .add(Subject.STEPS_ARRAY, Subject.STEPS, HUGE)
            .add(Subject.FLOAT_REDUCE_ARRAY, Subject.FLOAT_REDUCE, HUGE)
            .add(Subject.REMAINDER_ARRAY, Subject.REMAINDER, HUGE)
            .add(Subject.MOD_ARRAY, Subject.MOD, HUGE)
            .add(Subject.SIN_ARRAY, Subject.SIN, HUNDRED, HUGE)
            .add(Subject.COS_ARRAY, Subject.COS, HUGE)
            .add(Subject.TAN_ARRAY, Subject.TAN, HUGE)
            .add(Subject.SIN_COS_ARRAY, Subject.SIN_COS, HUGE)
            .add(Subject.FAITHFUL_ARRAY, Subject.FAITHFUL, HUGE)
            .add(Subject.FLOAT_SIN_ARRAY, Subject.FLOAT_SIN, HUGE)
            .map(usual -> usual.withLength(8));

    static final List<Case> LONG_ARRAYS = new Cases()
            .add(scaling(Subject.REDUCE_ARRAY, TRILLION))
            .add(scaling(Subject.REDUCE_ARRAY, HUGE))
            .add(scaling(Subject.SIN_ARRAY, HUGE))
            .add(scaling(Subject.FAITHFUL_ARRAY, HUNDRED))
            .toList();

    static final Case FALLBACK_WITHOUT_FMA =
            Case.of(Subject.FALLBACK, Subject.DEKKER, HUGE).under(Flag.NO_FMA);

    static final List<Section> SECTIONS = List.of(
            reduction(),
            variants(),
            remainders(),
            scalarTrig(),
            arrayTrig(),
            latency(),
            new Section("Short arrays", "The baseline is a loop over the scalar method.", SHORT_ARRAYS),
            longArrays(),
            avx2());

    /** The cases that the chart shows. */
    static final List<Case> CHART = new Cases()
            .add(Subject.REDUCE, Subject.COMMONS_REDUCE, HUGE)
            .add(Subject.REDUCE, Subject.FDLIBM_REDUCE, HUNDRED, HUGE)
            .add(Subject.REDUCE_ARRAY, Subject.COMMONS_REDUCE, TRILLION, HUGE)
            .add(Subject.REMAINDER_360, Subject.IEEE_360, TRILLION)
            .add(Subject.REMAINDER_360, Subject.PERCENT_360, TRILLION)
            .add(Subject.REMAINDER, Subject.JAFAMA_NORMALIZE, HUGE)
            .add(Subject.SIN, Subject.MATH_SIN, HUNDRED, HUGE, MIXED)
            .add(Subject.SIN, Subject.STRICT_SIN, HUGE)
            .add(Subject.SIN, Subject.JAFAMA_SIN, HUNDRED)
            .add(Subject.TAN, Subject.MATH_TAN, HUGE)
            .add(Subject.SIN_ARRAY, Subject.MATH_SIN, HUNDRED, HUGE)
            .add(Subject.FAITHFUL_ARRAY, Subject.VECTOR_SIN, HUNDRED, HUGE)
            .toList();

    private Plan() {}

    static List<Case> cases() {
        return SECTIONS.stream().flatMap(section -> section.cases().stream()).toList();
    }

    private static Section reduction() {
        return new Section(
                "Reduction",
                "We reduce by π/128 and the peers by π/2. Commons Math's reducer is meant for large inputs only,"
                        + " and fdlibm's is written in Java only from JDK 21.",
                new Cases()
                        .add(Subject.REDUCE, Subject.COMMONS_REDUCE, TRILLION, HUGE)
                        .add(Subject.REDUCE_ARRAY, Subject.COMMONS_REDUCE, TRILLION, HUGE)
                        .add(Subject.DEKKER, Subject.COMMONS_REDUCE, HUGE)
                        .add(Subject.DEKKER_ARRAY, Subject.COMMONS_REDUCE, HUGE)
                        .add(Subject.REDUCE, Subject.FDLIBM_REDUCE, Inputs.values())
                        .add(Subject.REDUCE_ARRAY, Subject.FDLIBM_REDUCE, Inputs.values())
                        .toList());
    }

    private static Section variants() {
        return new Section(
                "Variants",
                "Three limbs use `FAST_PATH`, and m = 32 the `NORMALIZED` layout. Dekker is `fma = false`.",
                new Cases()
                        .add(Subject.THREE_LIMBS, Subject.REDUCE, HUGE)
                        .add(Subject.FALLBACK, Subject.REDUCE, HUGE)
                        .add(FALLBACK_WITHOUT_FMA)
                        .add(Subject.SMALL_TABLE, Subject.REDUCE, HUGE)
                        .add(Subject.STEPS, Subject.REDUCE, HUGE)
                        .add(Subject.STEPS_ARRAY, Subject.REDUCE_ARRAY, HUGE)
                        .add(Subject.FLOAT_REDUCE, Subject.REDUCE, HUGE)
                        .add(Subject.TWO_LIMBS, Subject.FLOAT_REDUCE, HUGE)
                        .add(Subject.FLOAT_REDUCE_ARRAY, Subject.REDUCE_ARRAY, HUGE)
                        .toList());
    }

    private static Section remainders() {
        return new Section(
                "Remainders",
                "`x % (2 * Math.PI)` reduces by the double nearest to 2π, hence its error.",
                new Cases()
                        .add(Subject.REMAINDER_360, Subject.IEEE_360, TRILLION, HUGE)
                        .add(Subject.REMAINDER_360, Subject.PERCENT_360, TRILLION, HUGE)
                        .add(Subject.REMAINDER, Subject.JAFAMA_NORMALIZE, HUNDRED, TRILLION, HUGE)
                        .add(Subject.REMAINDER_ARRAY, Subject.JAFAMA_NORMALIZE, HUGE)
                        .add(Subject.REMAINDER, Subject.PERCENT, HUNDRED, TRILLION, HUGE)
                        .add(Subject.MOD, Subject.PERCENT, HUGE)
                        .add(Subject.MOD_ARRAY, Subject.PERCENT, HUGE)
                        .toList());
    }

    private static Section scalarTrig() {
        return new Section(
                "Scalar sin, cos and tan",
                "Ours are correctly rounded unless they are marked `FAITHFUL`.",
                new Cases()
                        .add(Subject.SIN, Subject.MATH_SIN, Inputs.values())
                        .add(Subject.COS, Subject.MATH_COS, Inputs.values())
                        .add(Subject.TAN, Subject.MATH_TAN, Inputs.values())
                        .add(Subject.SIN_COS, Subject.MATH_SIN_COS, HUNDRED, HUGE)
                        .add(Subject.FAITHFUL, Subject.MATH_SIN, HUNDRED, HUGE)
                        .add(Subject.FLOAT_SIN, Subject.MATH_FLOAT_SIN, HUNDRED, HUGE)
                        .add(Subject.SIN, Subject.STRICT_SIN, HUNDRED, HUGE, MIXED)
                        .add(Subject.SIN, Subject.COMMONS_SIN, HUNDRED, HUGE, MIXED)
                        .add(Subject.SIN, Subject.JAFAMA_SIN, HUNDRED, HUGE, MIXED)
                        .toList());
    }

    private static Section arrayTrig() {
        return new Section(
                "Array sin, cos and tan",
                "The Vector API needs an incubator module, and uses the widest vectors of the CPU.",
                new Cases()
                        .add(Subject.SIN_ARRAY, Subject.MATH_SIN, Inputs.values())
                        .add(Subject.COS_ARRAY, Subject.MATH_COS, HUGE)
                        .add(Subject.TAN_ARRAY, Subject.MATH_TAN, HUGE)
                        .add(Subject.SIN_COS_ARRAY, Subject.MATH_SIN_COS, HUGE)
                        .add(Subject.FLOAT_SIN_ARRAY, Subject.MATH_FLOAT_SIN, HUNDRED, HUGE)
                        .add(Subject.FAITHFUL_ARRAY, Subject.MATH_SIN, HUNDRED, HUGE)
                        .add(Subject.FAITHFUL_ARRAY, Subject.VECTOR_SIN, Inputs.values())
                        .toList());
    }

    private static Section latency() {
        return new Section(
                "Latency",
                "Each input depends on the last result. Both times include the multiplication and the addition"
                        + " that link them.",
                new Cases()
                        .add(Subject.REDUCE_LATENCY, Subject.COMMONS_REDUCE_LATENCY, TRILLION, HUGE)
                        .add(Subject.REDUCE_LATENCY, Subject.FDLIBM_REDUCE_LATENCY, HUNDRED, HUGE)
                        .add(Subject.SIN_LATENCY, Subject.MATH_SIN_LATENCY, Inputs.values())
                        .toList());
    }

    private static Section longArrays() {
        int length = 10 * Trial.MILLION;
        return new Section(
                "Long arrays",
                "Ten million elements do not fit in a cache.",
                new Cases()
                        .addAll(LONG_ARRAYS)
                        .add(Case.of(Subject.REDUCE_ARRAY, Subject.COMMONS_REDUCE, TRILLION)
                                .withLength(length))
                        .add(Case.of(Subject.FAITHFUL_ARRAY, Subject.MATH_SIN, HUNDRED)
                                .withLength(length))
                        .toList());
    }

    private static Section avx2() {
        return new Section(
                "AVX2",
                "The array methods beside our scalar loops, with vectors of at most 256 bits.",
                new Cases()
                        .add(Subject.REDUCE_ARRAY, Subject.REDUCE, TRILLION, HUGE)
                        .add(Subject.SIN_ARRAY, Subject.SIN, HUNDRED, HUGE)
                        .add(Subject.FAITHFUL_ARRAY, Subject.FAITHFUL, HUGE)
                        .map(usual -> usual.under(Flag.AVX2)));
    }

    private static Case scaling(Subject subject, Inputs inputs) {
        Trial trial = new Trial(subject, inputs);
        return new Case(trial.withLength(10 * Trial.MILLION), trial.withLength(Trial.MILLION));
    }
}
