package io.github.rangereducer.testing;

import java.util.List;
import java.util.stream.Collectors;

/**
 * An annotated interface with an empty body.
 *
 * @param attributes what stands between the annotation's brackets, such as {@code n = 1, budget = FAST_PATH}
 */
public record Declaration(String attributes, List<Class<?>> supertypes) {
    public static Declaration of(String attributes, Class<?>... supertypes) {
        return new Declaration(attributes, List.of(supertypes));
    }

    /** The source of a public interface of this simple name in the package {@code demo}. */
    public Source source(String simpleName) {
        String parents = supertypes.stream().map(Class::getName).collect(Collectors.joining(", "));
        return Source.of(
                "demo." + simpleName,
                "package demo;",
                "import static io.github.rangereducer.Budget.*;",
                "import static io.github.rangereducer.Format.*;",
                "import static io.github.rangereducer.Layout.*;",
                "import static io.github.rangereducer.Rounding.*;",
                "/** An interface under test. */",
                "@io.github.rangereducer.RangeReducer(" + attributes + ")",
                "public interface " + simpleName + (parents.isEmpty() ? "" : " extends " + parents) + " {}");
    }

    @Override
    public String toString() {
        return "(" + attributes + ")"
                + supertypes.stream().map(type -> " " + type.getSimpleName()).collect(Collectors.joining());
    }
}
