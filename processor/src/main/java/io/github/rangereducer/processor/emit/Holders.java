package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Subclass;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Rational;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.table.Reciprocal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** The nested classes that hold tables and slow paths. Each loads on first use, and every variant shares them. */
final class Holders {
    /** A method holds about 7,500 doubles before it is too large for the class file. */
    private static final int SINE_ROWS_PER_METHOD = 1100;

    /** The accurate path needs over 2,150 bits for the sine of the least double. */
    private static final int ACCURATE_BITS = 3072;

    private static final int DIGITS_PER_LINE = 90;

    private final Period period;
    private final Names names;
    private final Function<String, ClassName> kernels;
    private final IdentityHashMap<LookUpTable, ClassName> tables = new IdentityHashMap<>();
    private final Set<String> tableHints = new HashSet<>();
    private final List<TypeSpec> tableClasses = new ArrayList<>();

    /** By the name of the class that holds them, and then by their own. */
    private final Map<String, Map<String, FieldSpec>> instances = new TreeMap<>();

    /** The function gives the class of a {@link Subclass}, by its name. */
    Holders(Period period, Names names, Function<String, ClassName> kernels) {
        this.period = period;
        this.names = names;
        this.kernels = kernels;
    }

    static TypeSpec.Builder holder(ClassName name, String doc) {
        return TypeSpec.classBuilder(name)
                .addJavadoc(Prose.javadoc(doc))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    }

    static FieldSpec constant(TypeName type, String name, String doc, CodeBlock value, Modifier... access) {
        return FieldSpec.builder(type, name, access)
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(Prose.javadoc(doc))
                .initializer(value)
                .build();
    }

    boolean has(LookUpTable table) {
        return tables.containsKey(table);
    }

    /** A table's array. */
    Code table(LookUpTable table) {
        ClassName name = tables.get(table);
        if (name == null) {
            name = names.nested(Names.fresh(className(table.name()), tableHints));
            tables.put(table, name);
            tableClasses.add(table.isQuarterWave() ? quarterWave(table, name) : whole(table, name));
        }
        return Code.of(name, ".ROWS");
    }

    /** {@code ArcTable} for itself, and for {@code ARC_TABLE}. */
    private static String className(String hint) {
        StringBuilder name = new StringBuilder();
        for (String word : Names.inCapitals(hint).split("_+", -1)) {
            name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        return name.toString();
    }

    private FieldSpec rows(LookUpTable table, String format, Object... arguments) {
        return constant(names.type(table.type().array()), "ROWS", "", CodeBlock.of(format, arguments));
    }

    private TypeSpec whole(LookUpTable table, ClassName name) {
        return holder(name, table.doc())
                .addField(rows(table, "$L", lines(table, table.lines(), 2)))
                .build();
    }

    private TypeSpec quarterWave(LookUpTable table, ClassName name) {
        TypeSpec.Builder holder =
                holder(name, table.doc() + " The other three quarters of the period follow by symmetry.");
        StringJoiner calls = new StringJoiner(", ");
        List<LookUpTable.Line> lines = table.lines();
        for (int first = 0; first < lines.size(); first += SINE_ROWS_PER_METHOD) {
            String rows = lines(table, lines.subList(first, Math.min(first + SINE_ROWS_PER_METHOD, lines.size())), 3);
            calls.add("rowsFrom" + first + "()");
            holder.addMethod(MethodSpec.methodBuilder("rowsFrom" + first)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(double[].class)
                    .addCode("return new double[] $L;\n", rows)
                    .build());
        }
        ClassName unfolder = names.support("QuarterWave", "unfold(int,double[][])");
        return holder.addField(rows(table, "$T.unfold($L, $L)", unfolder, table.width(), calls.toString()))
                .build();
    }

    private static String lines(LookUpTable table, List<LookUpTable.Line> lines, int depth) {
        int columns = Body.COLUMNS - Body.INDENT * depth;
        StringBuilder text = new StringBuilder("{\n");
        for (LookUpTable.Line line : lines) {
            StringBuilder row = new StringBuilder("   ");
            for (Dyadic value : line.values()) {
                String literal = " " + Literals.of(table.type().precision(), value.toDouble()) + ",";
                if (row.length() + literal.length() > columns) {
                    text.append(row).append('\n');
                    row = new StringBuilder("       ");
                }
                row.append(literal);
            }
            String comment = " // " + line.comment();
            text.append(row)
                    .append(row.length() + comment.length() > columns ? "\n       " : "")
                    .append(comment)
                    .append('\n');
        }
        return text.append('}').toString();
    }

    /** The instance that a call is made on. */
    Code instance(SupportCall call, String signature) {
        ClassName type = names.support(call.owner(), signature);
        String holder = call.instance().isEmpty() ? "Exact" : "Tone";
        String field = Names.inCapitals(call.owner());
        Map<String, FieldSpec> fields = instances.computeIfAbsent(holder, key -> new LinkedHashMap<>());
        if (fields.isEmpty()) {
            fields.put("PERIOD", constant(names.support("ExactPeriod"), "PERIOD", "", exactPeriod()));
        }
        if (!fields.containsKey(field)) {
            names.support(call.owner(), call.instance().isEmpty() ? "of(ExactPeriod)" : "of(ExactPeriod,?)");
            CodeBlock made = call.instance().isEmpty()
                    ? CodeBlock.of("$T.of(PERIOD)", type)
                    : CodeBlock.of("$T.of(PERIOD, $T.INSTANCE)", type, kernels.apply(call.instance()));
            fields.put(field, constant(type, field, "", made));
        }
        return Code.of(names.nested(holder), "." + field);
    }

    private CodeBlock exactPeriod() {
        if (period.rational().isPresent()) {
            Rational ratio = period.rational().get();
            return CodeBlock.of(
                    "$1T.ofRatio(\n        new $2T($3L), new $2T($4L))",
                    names.support("ExactPeriod", "ofRatio(BigInteger,BigInteger)"),
                    BigInteger.class,
                    text(ratio.numerator().toString()),
                    text(ratio.denominator().toString()));
        }
        if (period.isTwoPi()) {
            return CodeBlock.of("$T.radians()", names.support("ExactPeriod", "radians()"));
        }
        // Cutting to an integer and the reciprocal's own uncertainty each cost under one unit.
        Dyadic frequency = Reciprocal.of(period, ACCURATE_BITS + 2).value();
        int exponent = frequency.log2Ufp() + 1 - ACCURATE_BITS;
        return CodeBlock.of(
                "$T.ofFrequency($L, $L)",
                names.support("ExactPeriod", "ofFrequency(String,int)"),
                text(frequency.scale(-exponent).floor().toString(16)),
                exponent);
    }

    private static String text(String digits) {
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < digits.length(); start += DIGITS_PER_LINE) {
            lines.add('"' + digits.substring(start, Math.min(start + DIGITS_PER_LINE, digits.length())) + '"');
        }
        return (digits.length() > DIGITS_PER_LINE / 3 ? "\n        " : "") + String.join("\n        + ", lines);
    }

    List<TypeSpec> classes() {
        List<TypeSpec> classes = new ArrayList<>(tableClasses);
        instances.forEach((name, fields) -> {
            String doc = name.equals("Exact")
                    ? "Settles, with more bits, what the fast kernels leave in doubt."
                    : "This period's oscillator.";
            classes.add(
                    holder(names.nested(name), doc).addFields(fields.values()).build());
        });
        return classes;
    }
}
