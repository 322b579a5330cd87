package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.List;

/**
 * What the script of a wave assumes of the reduction that feeds it. The names are the sizes of the residual yh + yl, of
 * its parts and of its error, and the slack.
 *
 * @param script the wave's
 * @param ranges premises that limit one size each
 * @param need the slack must be at least this polynomial in the sizes
 * @param sine the size of the wave's S, if it has one
 */
record Premises(String script, List<String> ranges, Terms need, List<String> sine) {
    static final String ANGLE = TermRanges.size(TermRanges.ANGLE);
    static final String HIGH = TermRanges.size("yh");
    static final String LOW = TermRanges.size("yl");
    static final String ERROR = TermRanges.size("error");
    static final String SLACK = "slack";

    /** What the slack has to spare. */
    static String surplus(Terms need) {
        return SLACK + " + -(" + Inequalities.text(need) + ")";
    }

    /** How much slack one unit of a size needs. */
    double per(String size) {
        return need.coefficients().getOrDefault(List.of(size), Dyadic.ZERO).absUp();
    }

    /** Defines the sizes in a reduction's script, and makes the premises of some waves its goals. */
    static void define(
            GappaScript feed, Definitions steps, Pair y, String error, List<Premises> waves, double maxSine) {
        steps.define(ANGLE, "|" + steps.of(Formula.sum(y.nodes())) + "|");
        steps.define(HIGH, "|" + steps.of(y.hi()) + "|");
        steps.define(LOW, "|" + steps.of(y.lo()) + "|");
        steps.define(ERROR, "|" + error + "|");
        waves.get(0).sine.forEach(size -> feed.input(WaveScript.range(size, maxSine)));
        waves.forEach(wave -> wave.show(feed));
    }

    private void show(GappaScript feed) {
        ranges.forEach(range -> feed.meet(range, script));
        feed.meet(surplus(need) + " >= 0", script);
    }
}
