package io.github.rangereducer.accuracy;

import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.FloatTurns;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.HardToRound;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrigFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The inputs on which sin, cos and tan are tried. They are magnitudes, as the judge tries both signs. */
final class TrigInputs {
    private static final int FLOATS_SEARCHED = 1 << 20;
    private static final Map<List<Object>, double[]> HARD_TO_ROUND = new ConcurrentHashMap<>();

    private TrigInputs() {}

    /** What is hard for any class of this period and format: axes, exact values, midpoints and powers of two. */
    static double[] forPeriod(Setting setting) {
        return HardInputs.magnitudes(
                Arrays.stream(Inputs.worstCases(setting, 1)),
                HardInputs.multiples(setting.period(), 24, setting.format()),
                HardInputs.cancelling(setting.period(), 4, setting.format()),
                HardInputs.edges(setting.format()),
                Arrays.stream(hardToRound(setting)),
                Arrays.stream(Inputs.random(setting, 6000)));
    }

    /** What is hard for one class: its thresholds, its table's points, and the half-way points between those. */
    static double[] forClass(Subject subject) {
        Setting setting = subject.setting();
        double[] nearPointsAndHalves = Inputs.worstCases(setting, setting.n() + 1);
        return HardInputs.magnitudes(
                Inputs.aroundLiterals(subject),
                Arrays.stream(nearPointsAndHalves).limit(1000),
                HardInputs.multiples(setting.period(), 4L << setting.n(), setting.format()),
                everyTableEntry(setting));
    }

    /** Inputs for which some function lies very near the midpoint of two values of the format. */
    static double[] hardToRound(Setting setting) {
        return HARD_TO_ROUND.computeIfAbsent(
                List.of(setting.period(), setting.format()),
                key -> setting.format() == Binary.DOUBLE
                        ? hardDoubles(setting.period())
                        : hardFloats(setting.period()));
    }

    /** One input for each step of a period, far from the step's centre, where the polynomials are at their worst. */
    private static DoubleStream everyTableEntry(Setting setting) {
        double step = setting.period().value().shift(-setting.n() - 1).toDouble();
        return IntStream.range(0, 2 << setting.n())
                .mapToDouble(k -> setting.format().narrow((k + 0.499) * step));
    }

    private static double[] hardDoubles(Modulus period) {
        int first = period.value().exponent();
        int[] exponents = IntStream.concat(
                        IntStream.range(first - 16, first + 32),
                        IntStream.iterate(first + 32, exponent -> exponent <= 1023, exponent -> exponent + 61))
                .toArray();
        DoubleStream searched = Arrays.stream(TrigFunction.values())
                .flatMapToDouble(function -> HardToRound.searched(period, function, Arrays.stream(exponents)));
        return HardInputs.magnitudes(
                searched, HardInputs.withNeighbours(Binary.DOUBLE, HardToRound.constructed(period)));
    }

    private static double[] hardFloats(Modulus period) {
        FloatTurns turns = new FloatTurns(period);
        int first = period.value().exponent();
        return HardInputs.magnitudes(HardInputs.random(Binary.FLOAT, 4, FLOATS_SEARCHED, first - 16, first + 64)
                .filter(x -> Arrays.stream(TrigFunction.values())
                        .anyMatch(function -> isNearMidpoint(turns.estimate(function, (float) x)))));
    }

    private static boolean isNearMidpoint(double value) {
        float nearest = (float) value;
        return Math.abs(value - nearest) > (0.5 - 0x1p-14) * Math.ulp(nearest);
    }
}
