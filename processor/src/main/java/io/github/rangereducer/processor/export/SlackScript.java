package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.export.Inequalities.Linear;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Proofs;
import io.github.rangereducer.processor.logic.Slack;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The script that shows a slack to be at least {@code perX * |x| + floor} in spite of its own roundings.
 *
 * @param name empty for a slack that is a constant, and so needs no script
 * @param premise on the size of x
 * @param range of the slack
 */
record SlackScript(String name, String premise, String range, Dyadic perX, Dyadic floor) {
    static final String X = TermRanges.size("x");

    /** The roundings take less than this share of each constant. The proof leaves 2^-17. */
    private static final int LOSS_BITS = 20;

    static SlackScript write(String prefix, Slack kernel, Proofs proofs, double limit, double maxSlack, Folder folder) {
        if (kernel.value().isFixed()) {
            return new SlackScript(
                    "", "", "", Dyadic.ZERO, Dyadic.of(kernel.value().value()));
        }
        String name = prefix + ".g";
        GappaScript script = new GappaScript(name, "The slack is little less than it would be if nothing rounded.");
        List<Node> nodes = Graph.between(List.of(), List.of(kernel.value()));
        Node size =
                nodes.stream().filter(node -> node.op() == Op.ABS).findFirst().orElseThrow();
        Definitions steps = new Definitions(List.of(size), Map.of(), Set.of(), List.of(kernel.value()));
        TermRanges symbols = new TermRanges();
        Map<Node, Terms> given = new HashMap<>(Map.of(size, symbols.nonNegative(X, Dyadic.of(limit))));
        for (Node node : nodes) {
            if (node.op() == Op.PARAMETER) {
                double value = proofs.valueOf(node);
                script.define(steps.of(node), Hex.of(value));
                given.put(node, symbols.constant(steps.of(node), value));
            }
        }
        Chain chain = new Chain(prefix, script);
        Inequalities inequalities = new Inequalities(steps, chain, symbols, size.precision(), List.of());
        Linear slack = new Deviations(steps, script, inequalities, given, folder).of(kernel.value());
        Map<List<String>, Terms> constants = slack.ideal().factored(SlackScript::shape);
        SlackScript proved = new SlackScript(
                name,
                WaveScript.range(X, limit),
                WaveScript.range(Premises.SLACK, maxSlack),
                reduced(symbols.valueOf(constants.getOrDefault(List.of(X), Terms.ZERO))),
                reduced(symbols.valueOf(constants.getOrDefault(List.of(), Terms.ZERO))));

        script.goal(proved.range, "");
        script.goal(proved.surplus() + " >= 0", "");
        Inequalities.Split surplus =
                inequalities.split(slack.plus(Linear.of(proved.least().negate())));
        chain.conclude(proved.surplus(), inequalities.summands(surplus, Terms.ZERO, SlackScript::shape));
        chain.write(List.of(proved.premise), List.of(), steps.lines(), folder);
        return proved;
    }

    private static List<String> shape(List<String> product) {
        return product.contains(X) ? List.of(X) : List.of();
    }

    private static Dyadic reduced(Dyadic constant) {
        return constant.subtract(constant.scale(-LOSS_BITS)).round(2 * LOSS_BITS);
    }

    private Terms least() {
        return Terms.of(perX, List.of(X)).plus(Terms.of(floor));
    }

    private String surplus() {
        return Premises.surplus(least());
    }

    /** Lets a script use the slack of one of its values. */
    void use(GappaScript feed, Definitions steps, String x) {
        steps.define(X, "|" + x + "|");
        if (name.isEmpty()) {
            feed.define(Premises.SLACK, Hex.of(floor));
            return;
        }
        feed.meet(premise, name);
        feed.assume(range, name);
        feed.assume(surplus() + " >= 0", name);
    }

    /** Shows a wave's need from the ranges of the sizes. */
    void cover(GappaScript feed, Premises wave) {
        feed.hint(Premises.surplus(wave.need()) + " -> (" + surplus() + ") + "
                + Inequalities.text(least().minus(wave.need())) + ";");
    }

    /** The same where the angle is close to x, and both may be as small as they like. */
    void coverNear(GappaScript feed, Premises wave, String angle, String x) {
        Dyadic byAngle = wave.need().coefficients().getOrDefault(List.of(Premises.ANGLE), Dyadic.ZERO);
        String gap = "|" + angle + " + -" + x + "|";
        Terms rest = least().minus(wave.need())
                .plus(Terms.of(Premises.ANGLE)
                        .minus(Terms.of(X))
                        .minus(Terms.of(gap))
                        .times(byAngle));
        feed.hint(Premises.surplus(wave.need()) + " -> (" + surplus() + ") + " + Hex.of(byAngle) + " * ("
                + GappaScript.triangle(x, angle) + ") + " + Inequalities.text(rest) + ";");
    }
}
