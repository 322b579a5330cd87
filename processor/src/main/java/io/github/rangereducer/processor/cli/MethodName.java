package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.period.Spelling;
import io.github.rangereducer.processor.spec.Feature;
import io.github.rangereducer.processor.spec.Format;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** What {@code generate} can be asked for. */
enum MethodName {
    SIN("sin", Feature.WIDE_TRIG),
    COS("cos", Feature.WIDE_TRIG),
    TAN("tan", Feature.WIDE_TRIG),
    SIN_COS("sinCos", Feature.WIDE_TRIG),
    REMAINDER("remainder", Feature.WIDE_WRAPS),
    MOD("mod", Feature.WIDE_WRAPS),
    CENTERED_MOD("centeredMod", Feature.WIDE_WRAPS),
    FRACTION("fraction", Feature.WIDE_WRAPS),
    QUOTIENT("quotient", Feature.WIDE_WRAPS),
    REDUCE("reduce", Feature.WIDE_REDUCE),
    REDUCE_IN_STEPS("reduceInSteps", Feature.WIDE_REDUCE),
    FILL_SIN("fillSin", Feature.OSCILLATOR),
    FILL_COS("fillCos", Feature.OSCILLATOR),
    FILL_COS_SIN("fillCosSin", Feature.OSCILLATOR);

    private final String javaName;

    /** What its forms for a long need. */
    private final Feature wideFeature;

    MethodName(String javaName, Feature wideFeature) {
        this.javaName = javaName;
        this.wideFeature = wideFeature;
    }

    boolean existsFor(Format format) {
        return format == Format.BINARY64 || !comesWithWideForms();
    }

    /** What to do where it does not exist for binary32. */
    String forFloats() {
        return wideFeature == Feature.OSCILLATOR
                ? "There it fills arrays of floats too."
                : "For floats, use remainder or mod.";
    }

    boolean hasWideForms(Format format) {
        return format == Format.BINARY64 || isTrig();
    }

    /** What must be proved for the method, and if asked for those wide forms that the format has. */
    Set<Feature> features(Format format, boolean wide) {
        Set<Feature> features = isTrig() ? EnumSet.of(Feature.TRIG) : EnumSet.noneOf(Feature.class);
        if (comesWithWideForms() || (wide && hasWideForms(format))) {
            features.add(wideFeature);
        }
        return features;
    }

    boolean isTrig() {
        return wideFeature == Feature.WIDE_TRIG;
    }

    private boolean comesWithWideForms() {
        return this == CENTERED_MOD || this == FRACTION || this == QUOTIENT || wideFeature == Feature.OSCILLATOR;
    }

    @Override
    public String toString() {
        return javaName;
    }

    /** Reads a list with commas or spaces. */
    static Set<MethodName> parse(String list) {
        Set<MethodName> methods = EnumSet.noneOf(MethodName.class);
        for (String word : list.split("[,;\\s]+", -1)) {
            if (!word.isEmpty()) {
                methods.add(named(word));
            }
        }
        return methods;
    }

    private static MethodName named(String word) {
        for (MethodName method : values()) {
            if (Converters.folded(word).equals(Converters.folded(method.javaName))) {
                return method;
            }
        }
        List<String> names = Stream.of(values()).map(MethodName::toString).toList();
        throw new TypeConversionException("'" + word + "' is not one of " + String.join(", ", names) + "."
                + Spelling.nearest(word, names)
                        .map(name -> " Did you mean " + name + "?")
                        .orElse(""));
    }

    /** One word of the command line, which may name several methods. */
    record Several(Set<MethodName> methods) {}

    static final class Converter implements ITypeConverter<Several> {
        @Override
        public Several convert(String list) {
            return new Several(parse(list));
        }
    }
}
