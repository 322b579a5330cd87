package io.github.rangereducer.processor.cli;

import com.palantir.javapoet.ClassName;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Rounding;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads values as people type them: in any case, with hyphens or underscores, or pasted from an annotation. */
final class Converters {
    private static final Map<String, String> SYNONYMS =
            Map.of("double", "binary64", "float", "binary32", "centred", "centered", "normalised", "normalized");

    private Converters() {}

    static CommandLine addTo(CommandLine commands) {
        return commands.registerConverter(Format.class, text -> constant(Format.class, text))
                .registerConverter(Budget.class, text -> constant(Budget.class, text))
                .registerConverter(Layout.class, text -> constant(Layout.class, text))
                .registerConverter(Rounding.class, text -> constant(Rounding.class, text))
                .registerConverter(Boolean.class, Converters::toBoolean)
                .registerConverter(boolean.class, Converters::toBoolean)
                .registerConverter(Integer.class, Converters::toInteger)
                .registerConverter(int.class, Converters::toInteger)
                .registerConverter(MethodNames.class, MethodNames::of)
                .registerConverter(ClassName.class, new ClassNameConverter());
    }

    private static boolean toBoolean(String text) {
        return switch (folded(text)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new TypeConversionException("'" + text + "' is not true or false");
        };
    }

    private static int toInteger(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a whole number of up to nine digits");
        }
    }

    /** Java 8 and earlier are also known as 1.8 and so on. */
    static final class ToRelease implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return toInteger(text.strip().replaceFirst("^1\\.(?=[1-9]$)", ""));
        }
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String text) {
        List<E> constants = List.of(type.getEnumConstants());
        for (E constant : constants) {
            if (List.of(folded(constant.name()), folded(type.getSimpleName() + "." + constant.name()))
                    .contains(SYNONYMS.getOrDefault(folded(text), folded(text)))) {
                return constant;
            }
        }
        throw new TypeConversionException("'" + text + "' is not one of "
                + constants.stream().map(Notation::kebabCase).collect(Collectors.joining(", ")));
    }

    /** What is left of a name without its case and separators. */
    static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("(?<=[a-z])[-_ ]", "");
    }
}
