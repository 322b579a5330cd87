package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.number.Rational;
import io.github.rangereducer.processor.period.Expression;
import io.github.rangereducer.processor.period.Name;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What all Sollya scripts share. Sollya exits with 0 whatever it finds, so they print each fact that holds. */
final class SollyaScript {
    static final String PROVED = "proved ";
    static final String END = "end of script";

    static final String ENDING = "print(\"" + END + "\");\nquit;\n";

    static final String PREAMBLE = """
            prec = 4096!;
            display = hexadecimal!;

            procedure report(label, holds, fact) {
                if holds then write("proved ") else write("FAILED ");
                write(label, ": ", fact, "\\n");
            };

            procedure equal(name, value) {
                var fact;
                fact = name @ " in [" @ value @ "," @ value @ "]";
                if value == 0 then fact = fact @ " /\\\\ @FIX(" @ name @ ",2000)";
                return fact;
            };
            """;

    private final String name;
    private final Set<String> calls = new LinkedHashSet<>();

    SollyaScript(String name) {
        this.name = name;
    }

    /** Adds a statement, once, and returns how to cite the facts that it prints under a label. */
    String call(String label, String statement) {
        calls.add(statement);
        return name + " (" + label + ")";
    }

    static boolean hasOurHeader(String start) {
        return start.startsWith("/* ") && start.startsWith(PREAMBLE, start.indexOf('\n') + 1);
    }

    /** The lines before and after the calls may use n, and frequency, which is an interval around 1 / period. All must keep to {@link SollyaSyntax}. */
    Script build(String purpose, Spec spec, List<String> before, String... after) {
        List<String> lines = new ArrayList<>(List.of("/* " + purpose + " */", PREAMBLE));
        lines.add("period = " + interval(spec.period().expression()) + ";");
        Optional<Rational> fraction = spec.period().rational();
        if (fraction.isPresent()) {
            // An interval around 1 / 0.1 could never show that a table leaves out nothing at all.
            lines.add("frequency = [" + fraction.get().denominator() + "] / ["
                    + fraction.get().numerator() + "];");
            lines.add("report(\"period\", sup(abs(period * frequency - 1)) <= 2^-2000, \"it is this fraction\");");
        } else {
            lines.add("frequency = 1 / period;");
        }
        lines.add("n = " + spec.n() + ";");
        lines.addAll(before);
        lines.addAll(calls);
        lines.addAll(List.of(after));
        lines.add(ENDING);
        return new Script(name, String.join("\n", lines));
    }

    private static String interval(Rational value) {
        return value.isInteger()
                ? "[" + value.numerator() + "]"
                : "([" + value.numerator() + "] / [" + value.denominator() + "])";
    }

    private static String interval(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return interval(literal.value());
        } else if (expression instanceof Expression.Constant constant) {
            return apply(constant.name(), "[1]");
        } else if (expression instanceof Expression.Call call) {
            return apply(call.function(), interval(call.argument()));
        } else if (expression instanceof Expression.Negation negation) {
            return "(-" + interval(negation.operand()) + ")";
        }
        Expression.Operation operation = (Expression.Operation) expression;
        return "(" + interval(operation.left()) + " " + operation.operator() + " " + interval(operation.right()) + ")";
    }

    private static String apply(Name name, String argument) {
        return switch (name) {
            case PI -> "[pi]";
            case TAU -> "([2] * [pi])";
            case E, EXP -> "exp(" + argument + ")";
            case SQRT -> "sqrt(" + argument + ")";
            case LN, LOG -> "log(" + argument + ")";
            case LOG2 -> "log2(" + argument + ")";
            case LOG10 -> "log10(" + argument + ")";
        };
    }
}
