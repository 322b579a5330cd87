package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.kernel.WaveKernel.Wave;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Optional;

/**
 * A sine or a tangent, rounded to the format, with the test that says whether the result can be trusted.
 *
 * @param waves the table entries that it reads: the sine's, and for a tangent also the one a quarter period
 *     earlier, which gives minus the cosine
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

    /** A tangent, as the quotient of two waves. The second is minus the cosine, so that no step has to negate q. */
    public static TrigKernel tangent(SecantKernel kernel, Precision format, Optional<Margin> margin) {
        Builder builder = new Builder(kernel, format, "TANGENT");
        Steps steps = kernel.steps();
        Wave sine = kernel.wave("Sin");
        Node numerator = builder.sum("valueSin", sine.value());
        Wave negCosine = kernel.wave("NegCos");
        Node denominator = builder.sum("valueNegCos", negCosine.value());
        List<Wave> waves = List.of(sine, negCosine);

        Node inverse = steps.let(
                "inverse", Node.of(Op.DIVIDE, Node.literal(TYPE, Dyadic.ONE.negate()), denominator), "1 / cos");
        Node q = steps.let("q", numerator.times(inverse), "q = sin / cos, roughly");
        if (sine.value().size() == 1) {
            if (margin.isEmpty()) {
                return builder.faithful(waves, List.of(numerator, denominator, q));
            }
            Node spread = builder.spread(q, waves, margin.get());
            return builder.rounded(waves, List.of(q), steps.let("margin", spread.times(inverse.abs())));
        }
        Node excess = builder.excess(q, sine, negCosine);
        if (margin.isEmpty()) {
            Node value = steps.let("value", steps.multiplyAdd(excess, inverse, q));
            return builder.faithful(waves, List.of(numerator, denominator, value));
        }
        Node spread = steps.let("margin", builder.spread(q, waves, margin.get()), "bounds the error of the excess");
        return builder.between(
                waves,
                steps.multiplyAdd(excess.plus(spread), inverse, q),
                steps.multiplyAdd(excess.minus(spread), inverse, q));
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

        /** Bounds the error of sin - q * cos. */
        Node spread(Node q, List<Wave> waves, Margin margin) {
            boolean shared = margin instanceof Uniform;
            Node ofSine = margin(shared ? "marginWave" : "marginSin", waves.get(0), margin);
            if (!shared) {
                steps.endLoop();
            }
            Node ofCosine = shared ? ofSine : margin("marginCos", waves.get(1), margin);
            return steps.multiplyAdd(q.abs(), ofCosine, ofSine);
        }

        Node excess(Node q, Wave sine, Wave negCosine) {
            Node high;
            if (steps.usesFma()) {
                high = Node.of(Op.FMA, q, negCosine.value().get(0), sine.value().get(0));
            } else {
                Pair product =
                        steps.exactProduct("qh", "qe", q, negCosine.value().get(0), "q * hiNegCos, exact");
                high = sine.value().get(0).plus(product.hi()).plus(product.lo());
            }
            Node low =
                    steps.multiplyAdd(q, negCosine.value().get(1), sine.value().get(1));
            return steps.let("excess", high.plus(low), "excess = sin - q * cos, so tan = q + excess / cos");
        }

        TrigKernel rounded(List<Wave> waves, List<Node> value, Node margin) {
            Node last = value.get(value.size() - 1);
            return value.size() == 1
                    ? between(waves, last.plus(margin), last.minus(margin))
                    : between(
                            waves,
                            value.get(0).plus(last.plus(margin)),
                            value.get(0).minus(margin.minus(last)));
        }

        /** The ends may come in either order. */
        TrigKernel between(List<Wave> waves, Node above, Node below) {
            Node upper = steps.let("upper", above.to(format));
            Node lower = steps.let("lower", below.to(format), "the true value rounds to between lower and upper");
            Node doubt = steps.let("doubt", upper.minus(lower).to(TYPE));
            return new TrigKernel(
                    steps, kernel.residual(), waves, slack, upper, List.of(new Test(upper, lower, true)), doubt);
        }

        /** The first values are the waves' own, and the last is the result. */
        TrigKernel faithful(List<Wave> waves, List<Node> values) {
            List<Node> own = values.subList(0, waves.size());
            List<Test> tests = own.stream()
                    .map(value -> new Test(value.abs(), slack, false))
                    .toList();
            // A wave is below 2 in size, so each of two is at least half their product.
            Node least = own.size() == 1
                    ? own.get(0)
                    : own.get(0).times(own.get(1)).times(Node.literal(TYPE, Dyadic.powerOfTwo(-1)));
            Node surplus = steps.let("surplus", least.abs().minus(slack));
            Node result = values.get(values.size() - 1).to(format);
            return new TrigKernel(
                    steps,
                    kernel.residual(),
                    waves,
                    slack,
                    result.isNamed() ? result : steps.let("result", result),
                    tests,
                    steps.let("doubt", surplus.abs().minus(surplus)));
        }
    }
}
