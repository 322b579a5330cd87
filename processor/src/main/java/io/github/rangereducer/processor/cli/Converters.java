package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Rounding;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads values as people type them: in any case, with hyphens or underscores, or pasted from an annotation. */
final class Converters {
    private Converters() {}

    static final class ToFormat implements ITypeConverter<Format> {
        @Override
        public Format convert(String text) {
            return switch (folded(text)) {
                case "double" -> Format.BINARY64;
                case "float" -> Format.BINARY32;
                default -> constant(Format.class, text);
            };
        }
    }

    static final class ToBudget implements ITypeConverter<Budget> {
        @Override
        public Budget convert(String text) {
            return constant(Budget.class, text);
        }
    }

    static final class ToLayout implements ITypeConverter<Layout> {
        @Override
        public Layout convert(String text) {
            return switch (folded(text)) {
                case "centred" -> Layout.CENTERED;
                case "normalised" -> Layout.NORMALIZED;
                default -> constant(Layout.class, text);
            };
        }
    }

    static final class ToRounding implements ITypeConverter<Rounding> {
        @Override
        public Rounding convert(String text) {
            return constant(Rounding.class, text);
        }
    }

    static final class ToBoolean implements ITypeConverter<Boolean> {
        @Override
        public Boolean convert(String text) {
            return switch (folded(text)) {
                case "true", "yes", "on", "1" -> true;
                case "false", "no", "off", "0" -> false;
                default -> throw new TypeConversionException("'" + text + "' is not true or false");
            };
        }
    }

    static final class ToInteger implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            try {
                return Integer.valueOf(text.strip());
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not a whole number of up to nine digits");
            }
        }
    }

    /** Java 8 and earlier are also known as 1.8 and so on. */
    static final class ToRelease implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return new ToInteger().convert(text.strip().replaceFirst("^1\\.(?=[1-9]$)", ""));
        }
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String text) {
        List<E> constants = List.of(type.getEnumConstants());
        for (E constant : constants) {
            if (List.of(folded(constant.name()), folded(type.getSimpleName() + "." + constant.name()))
                    .contains(folded(text))) {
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
