package io.github.rangereducer.oracle;

import java.util.List;

/** A line of the reference data: a hard input in radians, and its correctly rounded result. */
public record HardCase(double x, double nearest) {
    /** Every line for a function. Skips the calling test where the data is absent. */
    public static List<HardCase> read(TrigFunction function) {
        return ReferenceData.hardCases(function.methodName()).stream()
                .map(cells -> new HardCase(cells[0], cells[1]))
                .toList();
    }
}
