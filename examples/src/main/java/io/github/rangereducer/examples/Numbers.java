package io.github.rangereducer.examples;

import java.util.Stack;
import java.util.stream.DoubleStream;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/**
 * Reads the remaining arguments as doubles, and refuses what {@link Double#parseDouble} would silently turn into
 * another number. Picocli's own conversion gives a reason only if the first argument is the bad one.
 */
final class Numbers implements IParameterConsumer {
    private static final String NONZERO_SIGNIFICAND = "(?i)[+-]?(0x[0.]*[1-9a-f]|[0.]*[1-9]).*";

    @Override
    public void consumeParameters(Stack<String> args, ArgSpec parameter, CommandSpec command) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (!args.isEmpty() && command.optionsMap().get(args.peek()) == null) {
            String text = args.pop();
            try {
                numbers.add(parse(text.strip()));
            } catch (IllegalArgumentException e) {
                throw new ParameterException(command.commandLine(), "'" + text + "' " + e.getMessage(), e);
            }
        }
        parameter.setValue(numbers.build().toArray());
    }

    private static double parse(String text) {
        String notANumber = "is not a number. Write it like 1e22, -0.5 or 0x1.8p100.";
        // Java's suffixes: 0.1f would be read as the double 0.1, and 90d may well mean degrees.
        if (text.matches(".*[fFdD]")) {
            throw new IllegalArgumentException(notANumber);
        }
        double value;
        try {
            value = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(notANumber, e);
        }
        if (Double.isInfinite(value) && !text.endsWith("Infinity")) {
            throw new IllegalArgumentException("is too large for a double, which ends near 1.8e308.");
        }
        if (value == 0 && text.matches(NONZERO_SIGNIFICAND)) {
            throw new IllegalArgumentException("is too small for a double, which starts near 4.9e-324.");
        }
        return value;
    }
}
