package io.github.rangereducer.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A call of an inverse function, with the result that it must have. */
public final class InverseCase {
    private final InverseFunction function;
    private final double[] arguments;
    private final double nearest;

    public InverseCase(InverseFunction function, double[] arguments, double nearest) {
        this.function = function;
        this.arguments = arguments.clone();
        this.nearest = nearest;
    }

    /** The reference data for the period 2 pi. Skips the calling test where it is absent. */
    public static List<InverseCase> inRadians() {
        return Stream.of(InverseFunction.values())
                .flatMap(function -> read(function, ""))
                .toList();
    }

    /** The same for the period 2. */
    public static List<InverseCase> inHalfTurns() {
        return Stream.of(InverseFunction.ASIN, InverseFunction.ACOS, InverseFunction.ATAN)
                .flatMap(function -> read(function, "pi"))
                .toList();
    }

    private static Stream<InverseCase> read(InverseFunction function, String suffix) {
        return ReferenceData.hardCases(function.methodName() + suffix).stream()
                .map(cells ->
                        new InverseCase(function, Arrays.copyOf(cells, function.arity()), cells[function.arity()]));
    }

    public InverseFunction function() {
        return function;
    }

    public double[] arguments() {
        return arguments.clone();
    }

    public double nearest() {
        return nearest;
    }

    @Override
    public String toString() {
        return Arrays.stream(arguments)
                .mapToObj(Double::toHexString)
                .collect(Collectors.joining(", ", function.methodName() + "(", ")"));
    }
}
