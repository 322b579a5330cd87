package io.github.rangereducer.processor.emit;

import java.util.Map;

/** The Javadoc of a public static method, which has no interface to inherit it from. */
final class MethodDocs {
    private static final String OF_SAMPLES = " of 2 pi (index / period + phase), for consecutive indexes";

    private static final Map<String, String> RESULTS = Map.ofEntries(
            Map.entry("remainder", "x modulo the period, in [-period/2, period/2]"),
            Map.entry("mod", "x modulo the period, in [0, period)"),
            Map.entry("centeredMod", "x modulo the period, in [-period/2, period/2)"),
            Map.entry("fraction", "the fractional part of x / period, in [0, 1)"),
            Map.entry("quotient", "the floor of x / period"),
            Map.entry("sin", "the sine of 2 pi x / period"),
            Map.entry("cos", "the cosine of 2 pi x / period"),
            Map.entry("tan", "the tangent of 2 pi x / period"),
            Map.entry("sinCos", "the sine and the cosine of 2 pi x / period"),
            Map.entry("reduce", "the whole steps in x, and the residual in the units of x"),
            Map.entry("reduceInSteps", "the whole steps in x, and the residual as a fraction of a step"),
            Map.entry("fillSin", "the sine" + OF_SAMPLES),
            Map.entry("fillCos", "the cosine" + OF_SAMPLES),
            Map.entry("fillCosSin", "the cosine and then the sine" + OF_SAMPLES));

    private static final Map<String, String> PARAMETERS = Map.of(
            "out", "receives the results",
            "k", "receives the whole steps, modulo the period",
            "hi", "receives the leading parts of the residuals",
            "lo", "receives their trailing parts",
            "sin", "receives the sines",
            "cos", "receives the cosines",
            "hiLo", "receives the residual's leading part at index 0, and its trailing part at 1",
            "sinCos", "receives the sine at index 0, and the cosine at 1",
            "from", "the first index",
            "to", "the index after the last");

    private static final Map<String, String> OF_A_FILL = Map.of(
            "first", "the index of the first sample",
            "phase", "in turns",
            "offset", "where the first value goes",
            "count", "the number of samples");

    private MethodDocs() {}

    static String of(Signature signature) {
        boolean onArrays = signature.types().get(0).endsWith("[]");
        StringBuilder doc = new StringBuilder("Computes ")
                .append(RESULTS.getOrDefault(signature.name(), signature.name()))
                .append(onArrays ? ", for each element.\n" : ".\n");
        for (int i = 0; i < signature.names().size(); i++) {
            String name = signature.names().get(i);
            boolean isInput = i == 0 || (!onArrays && !signature.types().get(i).endsWith("[]") && !name.equals("to"));
            String meaning = isInput ? input(name, onArrays) : PARAMETERS.getOrDefault(name, name);
            doc.append("\n@param " + name + " " + OF_A_FILL.getOrDefault(name, meaning));
        }
        if (!signature.returns().equals("void")) {
            doc.append(
                    signature.returns().equals("int")
                            ? "\n@return the whole steps, modulo the period"
                            : "\n@return that value");
        }
        return doc.toString();
    }

    private static String input(String name, boolean onArrays) {
        return onArrays
                ? "the arguments"
                : name.equals("x") ? "any value" : "a part of x, which is the exact sum hi + lo";
    }
}
