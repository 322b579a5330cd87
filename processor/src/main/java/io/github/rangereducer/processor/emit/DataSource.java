package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Rational;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.table.Reciprocal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;

/** The tables and the slow paths of a generated class. They come last, and every variant shares them. */
final class DataSource {
    /** A method holds about 7,500 doubles before it is too large for the class file. */
    private static final int SINE_ROWS_PER_METHOD = 1100;

    /** The accurate path needs over 2,150 bits for the sine of the least double. */
    private static final int ACCURATE_BITS = 3072;

    private static final int DIGITS_PER_LINE = 96;

    private final Period period;
    private final Names names;
    private final Members members;
    private final EmbeddedSupport support;
    private final IdentityHashMap<LookUpTable, String> tables = new IdentityHashMap<>();

    DataSource(Period period, Names names, Members members, EmbeddedSupport support) {
        this.period = period;
        this.names = names;
        this.members = members;
        this.support = support;
    }

    /** An expression for a table's array. */
    String table(LookUpTable table) {
        String name = tables.get(table);
        if (name == null) {
            name = table.isQuarterWave() ? inClass(table) : inField(table);
            tables.put(table, name);
        }
        return name;
    }

    private String inField(LookUpTable table) {
        String type = names.type(table.type()) + "[]";
        return members.constant(Members.Section.DATA, type, table.name(), lines(table, table.lines()), table.doc());
    }

    /** A class of its own loads on first use, and has a static initialiser of its own. */
    private String inClass(LookUpTable table) {
        List<String> calls = new ArrayList<>();
        List<String> methods = new ArrayList<>();
        List<LookUpTable.Line> lines = table.lines();
        for (int first = 0; first < lines.size(); first += SINE_ROWS_PER_METHOD) {
            String rows = lines(table, lines.subList(first, Math.min(first + SINE_ROWS_PER_METHOD, lines.size())));
            calls.add("rowsFrom" + first + "()");
            methods.add(Prose.block(
                    "private static double[] rowsFrom" + first + "()", "return new double[] " + rows + ";"));
        }
        String name = names.nested(table.name());
        String field = "static final double[] TABLE = " + names.support("QuarterWave") + ".unfold(" + table.width()
                + ", " + String.join(", ", calls) + ");\n";
        members.add(
                Members.Section.DATA,
                Members.method(
                        table.doc() + " The other three quarters of the period follow by symmetry.",
                        "private static final class " + name,
                        field + "\n" + String.join("\n", methods)));
        return name + ".TABLE";
    }

    private static String lines(LookUpTable table, List<LookUpTable.Line> lines) {
        StringBuilder text = new StringBuilder("{\n");
        for (LookUpTable.Line line : lines) {
            text.append("    ");
            for (Dyadic value : line.values()) {
                text.append(Literals.of(table.type().precision(), value.toDouble()))
                        .append(", ");
            }
            text.append("// ").append(line.comment()).append('\n');
        }
        return text.append('}').toString();
    }

    /** A method of the support code, on its class or on the constant that holds its instance. */
    String supportMethod(SupportCall call, List<Node> arguments) {
        List<String> types = arguments.stream().map(node -> names.type(node.type())).toList();
        support.noteCall(call.owner(), call.method(), types);
        boolean isStatic = call.receiver() == SupportCall.Receiver.CLASS;
        return (isStatic ? names.support(call.owner()) : instance(call.owner())) + "." + call.method();
    }

    private String instance(String owner) {
        String hint = owner.replaceFirst("(?<=.)[A-Z].*", "").toUpperCase(Locale.ROOT);
        return members.once(owner, Members.Section.DATA, hint, name -> {
            String type = names.support(owner);
            return Prose.javadoc("Settles, with more bits, what the fast kernels leave in doubt.")
                    + "private static final " + type + " " + name + " = " + type + ".of(" + exactPeriod() + ");\n";
        });
    }

    /** An expression that makes the period for the runtime's support code. */
    String exactPeriod() {
        return names.support("ExactPeriod") + "." + factory();
    }

    private String factory() {
        if (period.rational().isPresent()) {
            Rational ratio = period.rational().get();
            return "ofRatio(" + integer(ratio.numerator()) + ", " + integer(ratio.denominator()) + ")";
        }
        if (period.isTwoPi()) {
            return "radians()";
        }
        // Cutting to an integer and the reciprocal's own uncertainty each cost under one unit.
        Dyadic frequency = Reciprocal.of(period, ACCURATE_BITS + 2).value();
        int exponent = frequency.log2Ufp() + 1 - ACCURATE_BITS;
        return "ofFrequency(" + text(frequency.scale(-exponent).floor().toString(16)) + ", " + exponent + ")";
    }

    private String integer(BigInteger value) {
        return "new " + names.of("java.math", "BigInteger") + "(" + text(value.toString()) + ")";
    }

    private static String text(String digits) {
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < digits.length(); start += DIGITS_PER_LINE) {
            lines.add('"' + digits.substring(start, Math.min(start + DIGITS_PER_LINE, digits.length())) + '"');
        }
        return (lines.size() > 1 ? "\n        " : "") + String.join("\n        + ", lines);
    }
}
