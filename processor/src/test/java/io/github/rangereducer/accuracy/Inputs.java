package io.github.rangereducer.accuracy;

import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.TieInputs;
import io.github.rangereducer.oracle.WorstCases;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The inputs on which a generated class is tried. */
final class Inputs {
    private static final Pattern FLOATING = Pattern.compile(
            "\\b(?:0x[0-9a-fA-F]+\\.?[0-9a-fA-F]*[pP][+-]?\\d+|\\d+\\.\\d+(?:[eE][+-]?\\d+)?|\\d+[eE][+-]?\\d+\\b)");
    private static final Pattern BIT_PATTERN = Pattern.compile("\\b0x([0-9a-fA-F_]{7,})(L?)\\b");
    private static final Map<List<Object>, double[]> WORST_CASES = new ConcurrentHashMap<>();

    private Inputs() {}

    /** Every exponent's worst cases for a step of period / 2^(n+1). */
    static double[] worstCases(Setting setting, int n) {
        return WORST_CASES.computeIfAbsent(
                List.of(setting.period(), n, setting.format()),
                key -> WorstCases.of(setting.period(), n, setting.format()));
    }

    /** Worst cases, half-way points between steps, both ends of every binade and so of every row, special values. */
    static double[] hardToReduce(Setting setting) {
        double[] worstCases = worstCases(setting, setting.n());
        return HardInputs.withBothSigns(HardInputs.magnitudes(
                Arrays.stream(worstCases),
                HardInputs.scaled(worstCases, -1, setting.format()),
                HardInputs.multiples(setting.period(), 4L << setting.n(), setting.format()),
                HardInputs.edges(setting.format())));
    }

    /** The inputs nearest to the middle and the ends of a period or to a tie, and those around the source's thresholds. */
    static double[] hardToWrap(Subject subject) {
        Setting setting = subject.setting();
        return HardInputs.withBothSigns(HardInputs.magnitudes(
                Arrays.stream(worstCases(setting, 0)),
                Arrays.stream(worstCases(setting, setting.n())),
                HardInputs.multiples(setting.period(), 2, setting.format()),
                HardInputs.cancelling(setting.period(), 1, setting.format()),
                HardInputs.edges(setting.format()),
                Arrays.stream(TieInputs.values(setting.period(), setting.format())),
                aroundLiterals(subject)));
    }

    /** A third of them near the period, a third up to 2^60 periods, and a third of any exponent. */
    static double[] random(Setting setting, int count) {
        Binary format = setting.format();
        int period = setting.period().value().exponent();
        int third = count / 3;
        return Stream.of(
                        HardInputs.random(format, 1, third, period - 12, period + 5),
                        HardInputs.random(format, 2, third, period - 30, period + 60),
                        HardInputs.random(format, 3, count - 2 * third, format.tinyExponent(), format.maxExponent()))
                .flatMapToDouble(family -> family)
                .toArray();
    }

    /** Both sides of any threshold that the generated source writes as a number or as a bit pattern. */
    static DoubleStream aroundLiterals(Subject subject) {
        String source = subject.generated().source();
        Binary format = subject.setting().format();
        DoubleStream numbers =
                FLOATING.matcher(source).results().mapToDouble(match -> Double.parseDouble(match.group()));
        DoubleStream patterns = BIT_PATTERN.matcher(source).results().mapToDouble(Inputs::valueOfBits);
        return HardInputs.withNeighbours(
                format, DoubleStream.concat(numbers, patterns).map(format::narrow));
    }

    private static double valueOfBits(MatchResult literal) {
        long bits = Long.parseUnsignedLong(literal.group(1).replace("_", ""), 16);
        return literal.group(2).isEmpty() ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }
}
