package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import io.github.rangereducer.processor.number.Precision;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns snippets of Java into code for one format.
 *
 * <p>In a snippet, {@code {real}} is the format's type, and {@code {Real}} is {@code Double} or {@code Float}. The
 * other words stand for its bit patterns. The names of known classes become JavaPoet types, which are imported or
 * qualified as the user's package demands.
 */
final class Dialect {
    private static final String RUNTIME = "io.github.rangereducer";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z]+)}");
    private static final Pattern CLASS_NAME = Pattern.compile("\\b[A-Z][a-z][A-Za-z]+\\b");
    private static final Map<String, TypeName> TYPES = knownTypes();

    private final Map<String, String> words;

    Dialect(Precision format) {
        boolean isFloat = Literals.isFloat(format);
        words = Map.of(
                "real", Literals.type(format),
                "Real", isFloat ? "Float" : "Double",
                "bits", isFloat ? "int" : "long",
                "narrow", isFloat ? "(float) " : "",
                "toBits", isFloat ? "Float.floatToRawIntBits" : "Double.doubleToRawLongBits",
                "fromBits", isFloat ? "Float.intBitsToFloat" : "Double.longBitsToDouble",
                "sizeMask", isFloat ? "0x7fffffff" : "0x7fffffffffffffffL");
    }

    private static Map<String, TypeName> knownTypes() {
        Map<String, TypeName> types = new HashMap<>();
        for (TypeName primitive : List.of(
                TypeName.VOID, TypeName.BOOLEAN, TypeName.INT, TypeName.LONG, TypeName.FLOAT, TypeName.DOUBLE)) {
            types.put(primitive.toString(), primitive);
        }
        for (Class<?> type :
                List.of(Math.class, Double.class, Float.class, System.class, Arrays.class, Objects.class)) {
            types.put(type.getSimpleName(), ClassName.get(type));
        }
        for (String name : List.of("Reducer", "Reduction", "Trig", "SinCos")) {
            types.put("Double" + name, ClassName.get(RUNTIME, "Double" + name));
            types.put("Float" + name, ClassName.get(RUNTIME, "Float" + name));
        }
        types.put("Certificate", ClassName.get(RUNTIME, "Certificate"));
        for (String name : List.of("AccurateTrig", "HardwareFma", "Lanes", "QuarterWave", "ShiftedSteps")) {
            types.put(name, ClassName.get(RUNTIME + ".support", name));
        }
        return Map.copyOf(types);
    }

    /** Fills the placeholders. The arguments are names and their values, in turn. */
    String fill(String snippet, Object... arguments) {
        Map<String, String> values = new HashMap<>(words);
        for (int i = 0; i < arguments.length; i += 2) {
            values.put(arguments[i].toString(), arguments[i + 1].toString().stripTrailing());
        }
        Matcher matcher = PLACEHOLDER.matcher(snippet);
        return matcher.replaceAll(match -> {
            String value = Objects.requireNonNull(values.get(match.group(1)), match.group());
            String line = snippet.substring(snippet.lastIndexOf('\n', match.start()) + 1, match.start());
            String indent =
                    line.substring(0, line.length() - line.stripLeading().length());
            String text = words.containsKey(match.group(1)) ? value : fill(value);
            return Matcher.quoteReplacement(text.replace("\n", "\n" + indent));
        });
    }

    CodeBlock code(String snippet) {
        String text = fill(snippet);
        CodeBlock.Builder code = CodeBlock.builder();
        Matcher matcher = CLASS_NAME.matcher(text);
        int done = 0;
        while (matcher.find()) {
            TypeName type = TYPES.get(matcher.group());
            if (type != null) {
                code.add("$L$T", text.substring(done, matcher.start()), type);
                done = matcher.end();
            }
        }
        return code.add("$L", text.substring(done)).build();
    }

    TypeName type(String name) {
        return name.endsWith("[]")
                ? ArrayTypeName.of(type(name.substring(0, name.length() - 2)))
                : Objects.requireNonNull(TYPES.get(fill(name)), name);
    }
}
