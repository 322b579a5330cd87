package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Rounding;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The annotation as the user wrote it. It is read from mirrors, because a proxy throws on an unresolved constant. */
final class WrittenAnnotation {
    static final String NAME = RuntimeApi.PACKAGE + ".RangeReducer";

    /** What javac and ecj give in place of a value that they cannot resolve. */
    private static final String ERROR_VALUE = "<error>";

    /** These change how the class is written, and nothing of what is proved, so they are no {@link Attribute}. */
    private static final String STANDALONE = "standalone";

    private static final String VECTOR_API = "vectorApi";

    private final TypeElement type;
    private final AnnotationMirror mirror;
    private final Map<String, AnnotationValue> written = new TreeMap<>();

    private WrittenAnnotation(TypeElement type, AnnotationMirror mirror) {
        this.type = type;
        this.mirror = mirror;
        mirror.getElementValues()
                .forEach((name, value) -> written.put(name.getSimpleName().toString(), value));
    }

    static WrittenAnnotation on(TypeElement type) {
        return type.getAnnotationMirrors().stream()
                .filter(mirror -> ((TypeElement) mirror.getAnnotationType().asElement())
                        .getQualifiedName()
                        .contentEquals(NAME))
                .map(mirror -> new WrittenAnnotation(type, mirror))
                .findFirst()
                .orElseThrow();
    }

    boolean isResolved() {
        return written.values().stream().allMatch(WrittenAnnotation::isConstant) && !TurbineMirrors.lacksValue(mirror);
    }

    void reportUnresolved(Errors errors) {
        if (TurbineMirrors.lacksValue(mirror)) {
            errors.add(Message.UNRESOLVED, "A constant in the annotation");
        }
        written.forEach((name, value) -> {
            if (!isConstant(value)) {
                errors.add(new Site(type, mirror, value), Message.UNRESOLVED, "The constant given for " + name);
            }
        });
    }

    boolean isStandalone() {
        return isTrue(STANDALONE);
    }

    boolean hasVectorApi() {
        return isTrue(VECTOR_API);
    }

    Site vectorApiSite() {
        return new Site(type, mirror, written.get(VECTOR_API));
    }

    private boolean isTrue(String name) {
        AnnotationValue value = written.get(name);
        return value != null && Boolean.TRUE.equals(value.getValue());
    }

    /** The written values, without defaults. */
    Map<Attribute, Object> values(Errors errors) {
        Map<Attribute, Object> values = new EnumMap<>(Attribute.class);
        written.forEach((name, value) -> {
            Optional<Attribute> attribute = Arrays.stream(Attribute.values())
                    .filter(known -> known.sourceName().equals(name))
                    .findFirst();
            Optional<?> converted = attribute.flatMap(known -> convert(known, value.getValue()));
            if (converted.isPresent()) {
                values.put(attribute.orElseThrow(), converted.get());
            } else if (!name.equals(STANDALONE) && !name.equals(VECTOR_API)) {
                errors.add(
                        new Site(type, mirror, value),
                        Message.RUNTIME_MISMATCH,
                        "the processor does not know " + name + " = " + value.getValue());
            }
        });
        return values;
    }

    /** The first of these attributes that was written, or else the whole annotation. */
    Site site(List<Attribute> attributes) {
        AnnotationValue value = attributes.stream()
                .map(attribute -> written.get(attribute.sourceName()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new Site(type, mirror, value);
    }

    private static boolean isConstant(AnnotationValue value) {
        return value.getValue() != null && !ERROR_VALUE.equals(value.getValue());
    }

    private static Optional<?> convert(Attribute attribute, Object value) {
        return switch (attribute) {
            case N, M, LIMBS, LIMB_BITS -> Optional.of(value).filter(Integer.class::isInstance);
            case FMA, FMA_FALLBACK -> Optional.of(value).filter(Boolean.class::isInstance);
            case PERIOD -> Optional.of(value).filter(String.class::isInstance);
            case FORMAT -> sameNamed(Format.values(), value);
            case BUDGET -> sameNamed(Budget.values(), value);
            case LAYOUT -> sameNamed(Layout.values(), value);
            case ROUNDING -> sameNamed(Rounding.values(), value);
        };
    }

    private static <E extends Enum<E>> Optional<E> sameNamed(E[] constants, Object value) {
        return Arrays.stream(constants)
                .filter(constant -> value instanceof VariableElement field
                        && field.getSimpleName().contentEquals(constant.name()))
                .findFirst();
    }
}
