package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.exact.Dyadic;
import io.github.rangereducer.processor.kernel.WaveKernel.Wave;
import io.github.rangereducer.processor.spec.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A sine or a tangent, rounded to the format, with the test that says whether the result can be trusted.
 *
 * @param waves the table entries that it reads: the sine's, and for a tangent also the cosine's
 * @param slack the part of the error that the reduction causes
 * @param trusted the result stands if all of these hold
 * @param doubt +0.0 only if they do, for loops that cannot branch
 */
public record TrigKernel(
        Steps steps, Pair residual, List<Wave> waves, Node slack, Node result, List<Test> trusted, Node doubt) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** {@code left == right}, or else {@code left >= right}. */
    public record Test(Node left, Node right, boolean equality) {}

    /** Bounds the kernel's own error, for Ziv's rounding test. */
    public sealed interface Margin {}

    /** z * (bySine * |S| + bySquare). */
    public record Graded(double bySine, double bySquare) implements Margin {}

    /** z * bySquare. */
    public record Uniform(double bySquare) implements Margin {}

    /** byValue * |value|. */
    public record Relative(double byValue) implements Margin {}

    /** A sine. Without a margin it is faithful, and trusted if it is at least the slack. */
    public static TrigKernel sine(SineKernel kernel, Precision format, Optional<Margin> margin) {
        Builder builder = new Builder(kernel, format, "SINE");
        Wave wave = kernel.wave("");
        return margin.isPresent()
                ? builder.rounded(List.of(wave), wave.value(), builder.margin("margin", wave, margin.get()))
                : builder.faithful(List.of(wave), List.of(builder.sum("value", wave.value())));
    }

    /** A tangent, as the quotient of two waves. */
    public static TrigKernel tangent(SecantKernel kernel, Precision format, Optional<Margin> margin) {
        Builder builder = new Builder(kernel, format, "TANGENT");
        Steps steps = kernel.steps();
        Wave sine = kernel.wave("Sin");
        Node numerator = builder.sum("valueSin", sine.value());
        Wave cosine = kernel.wave("Cos");
        Node denominator = builder.sum("valueCos", cosine.value());

        Node inverse = steps.let("inverse", Node.of(Op.DIVIDE, Node.literal(TYPE, Dyadic.ONE), denominator));
        Node q = steps.let("q", numerator.times(inverse), "q = sin / cos, roughly");
        List<Node> quotient =
                sine.value().size() == 1 ? List.of(q) : List.of(q, builder.correction(q, inverse, sine, cosine));
        List<Wave> waves = List.of(sine, cosine);
        if (margin.isEmpty()) {
            return builder.faithful(waves, List.of(numerator, denominator, builder.sum("value", quotient)));
        }
        boolean shared = margin.get() instanceof Uniform;
        Node sineMargin = builder.margin(shared ? "marginWave" : "marginSin", sine, margin.get());
        Node cosineMargin = shared ? sineMargin : builder.margin("marginCos", cosine, margin.get());
        Node spread = steps.multiplyAdd(q.abs(), cosineMargin, sineMargin);
        return builder.rounded(waves, quotient, steps.let("margin", spread.times(inverse.abs())));
    }

    private static final class Builder {
        private final WaveKernel kernel;
        private final Steps steps;
        private final Precision format;
        private final String function;
        private final Node slack = Node.input(TYPE, "slack");

        Builder(WaveKernel kernel, Precision format, String function) {
            this.kernel = kernel;
            this.steps = kernel.steps();
            this.format = format;
            this.function = function;
        }

        Node sum(String name, List<Node> parts) {
            return parts.size() == 1
                    ? parts.get(0)
                    : steps.let(name, parts.get(0).plus(parts.get(1)));
        }

        Node margin(String name, Wave wave, Margin margin) {
            Node bound;
            if (margin instanceof Graded graded) {
                Node bySine = constant("_ERROR_S", graded.bySine(), "The error grows by this times z * |S|.");
                Node bySquare = constant("_ERROR_Z", graded.bySquare(), "It also grows by this times z.");
                Node factor = steps.multiplyAdd(wave.sine().get(0).abs(), bySine, bySquare);
                bound = steps.multiplyAdd(kernel.square, factor, slack);
            } else if (margin instanceof Uniform uniform) {
                Node bySquare = constant("_ERROR_Z", uniform.bySquare(), "Each wave's error grows by this times z.");
                bound = steps.multiplyAdd(kernel.square, bySquare, slack);
            } else {
                Node byValue = constant("_ERROR", ((Relative) margin).byValue(), "Bounds the relative error.");
                bound = steps.multiplyAdd(wave.value().get(0).abs(), byValue, slack);
            }
            return steps.let(name, bound, "bounds the error");
        }

        private Node constant(String suffix, double value, String comment) {
            return Node.constant(TYPE, function + suffix, Dyadic.of(value), comment);
        }

        /** (sin - q * cos) / cos. */
        Node correction(Node q, Node inverse, Wave sine, Wave cosine) {
            Node minusQ = q.negate();
            Node high;
            if (steps.usesFma()) {
                high = Node.of(
                        Op.FMA, minusQ, cosine.value().get(0), sine.value().get(0));
            } else {
                Pair product = steps.exactProduct("qh", "qe", q, cosine.value().get(0), "q * hiCos, exact");
                high = sine.value().get(0).minus(product.hi()).minus(product.lo());
            }
            Node low = steps.multiplyAdd(
                    minusQ, cosine.value().get(1), sine.value().get(1));
            Node excess = steps.let("excess", high.plus(low), "excess = sin - q * cos");
            return steps.let("ql", excess.times(inverse), "q + ql = sin / cos");
        }

        TrigKernel rounded(List<Wave> waves, List<Node> value, Node margin) {
            Node last = value.get(value.size() - 1);
            Node above = value.size() == 1 ? last.plus(margin) : value.get(0).plus(last.plus(margin));
            Node below = value.size() == 1 ? last.minus(margin) : value.get(0).plus(last.minus(margin));
            Node upper = steps.let("upper", above.to(format));
            Node lower = steps.let("lower", below.to(format), "the true value rounds to between lower and upper");
            Node doubt = steps.let("doubt", upper.minus(lower).to(TYPE));
            return new TrigKernel(
                    steps, kernel.residual(), waves, slack, upper, List.of(new Test(upper, lower, true)), doubt);
        }

        /** The first values are the waves' own, and the last is the result. */
        TrigKernel faithful(List<Wave> waves, List<Node> values) {
            List<Test> tests = new ArrayList<>();
            List<Node> doubts = new ArrayList<>();
            for (Node value : values.subList(0, waves.size())) {
                tests.add(new Test(value.abs(), slack, false));
                Node lack = steps.let(value.name() + "Lack", slack.minus(value.abs()));
                doubts.add(lack.plus(lack.abs()));
            }
            Node result = values.get(values.size() - 1).to(format);
            return new TrigKernel(
                    steps,
                    kernel.residual(),
                    waves,
                    slack,
                    result.isNamed() ? result : steps.let("result", result),
                    tests,
                    steps.let("doubt", doubts.stream().reduce(Node::plus).orElseThrow()));
        }
    }
}
