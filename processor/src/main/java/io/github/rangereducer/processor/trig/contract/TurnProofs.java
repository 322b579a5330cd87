package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.trig.Alternation;
import io.github.rangereducer.processor.trig.QuarterPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** That the kernels which turn an angle by whole half or quarter periods do so exactly. */
final class TurnProofs {
    private TurnProofs() {}

    /** For a count up to maxCount. */
    static List<Theorem> of(Alternation kernel, double maxCount) throws Unproved {
        Formula wanted = Formula.of(kernel.sine()).times(Formula.of(kernel.sign()));
        List<Goal> signed = List.of(
                Goal.Bound.zero("a sign's error", Formula.of(kernel.signed()).minus(wanted)));
        Range sine = Range.upTo(kernel.sine().precision(), 1);
        Case any = Case.of(Map.of(kernel.sign(), Range.of(Dyadic.ONE), kernel.sine(), sine));
        Goal signs = new Goal.Tabulates(kernel.sign(), kernel.odd(), -1, List.of(-1, 1, -1));
        return List.of(
                remainder("parity", kernel.k(), kernel.even(), kernel.odd(), 1, maxCount, List.of(signs)),
                Prover.prove(Obligation.of("alternation", List.of(any), signed)));
    }

    /** For a count up to maxCount. */
    static List<Theorem> of(QuarterPoint kernel, double maxCount) throws Unproved {
        Formula s = Formula.of(kernel.s());
        Formula c = Formula.of(kernel.c());
        Formula sine = Formula.of(kernel.sine());
        Formula cosine = Formula.of(kernel.cosine());
        List<Goal> turned = List.of(
                Goal.Bound.zero(
                        "the turned sine's error",
                        Formula.of(kernel.turnedSine()).minus(s.times(cosine).plus(c.times(sine)))),
                Goal.Bound.zero(
                        "the turned cosine's error",
                        Formula.of(kernel.turnedCosine()).minus(c.times(cosine).minus(s.times(sine)))));
        Range wave = Range.upTo(kernel.k().precision(), 1);
        List<Case> cases = new ArrayList<>();
        for (Dyadic first : List.of(Dyadic.ZERO, Dyadic.ONE)) {
            cases.add(Case.of(Map.of(
                    kernel.s(),
                    Range.of(first),
                    kernel.c(),
                    Range.of(Dyadic.ONE.subtract(first)),
                    kernel.sine(),
                    wave,
                    kernel.cosine(),
                    wave)));
        }
        List<Goal> points = List.of(
                new Goal.Tabulates(kernel.s(), kernel.quarters(), -2, List.of(0, -1, 0, 1, 0)),
                new Goal.Tabulates(kernel.c(), kernel.quarters(), -2, List.of(-1, 0, 1, 0, -1)));
        return List.of(
                remainder("quarters", kernel.k(), kernel.periods(), kernel.quarters(), 2, maxCount, points),
                Prover.prove(Obligation.of("quarter turns", cases, turned)));
    }

    /** That {@code rest} is the integer k less a multiple of 2^power, and at most half that in size. */
    private static Theorem remainder(
            String title, Node k, Node multiple, Node rest, int power, double maxCount, List<Goal> more)
            throws Unproved {
        List<Goal> goals = new ArrayList<>(List.of(
                new Goal.Multiple(multiple, power, "a count may not be reduced by whole periods"),
                Goal.Bound.zero(
                        "a count's error", Formula.sum(List.of(rest, multiple)).minus(Formula.of(k))),
                new Goal.Multiple(rest, 0, "a count may not be whole"),
                new Goal.Bound("a count", Formula.of(rest), (1 << (power - 1)) + 1, "a count may not be reduced")));
        goals.addAll(more);
        return Prover.prove(Obligation.of(title, List.of(Case.of(Map.of(k, new Range(0, maxCount, 0)))), goals));
    }
}
