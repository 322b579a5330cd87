package io.github.rangereducer.processor.annotation;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The warnings that an interface would cause in its generated class, where the user could do nothing about them. */
final class Suppressions {
    private static final Pattern DEPRECATED_TAG = Pattern.compile("(?m)^\\s*@deprecated\\b");

    private Suppressions() {}

    static List<String> neededBy(UserInterface userInterface, Elements elements) {
        Set<String> warnings = new TreeSet<>();
        Stream.<Element>concat(
                        GeneratedNames.nesting(userInterface.type()).stream(),
                        userInterface.methods().stream().map(Member::element))
                .filter(element -> isDeprecated(element, elements))
                .forEach(element -> warnings.add(isForRemoval(element) ? "removal" : "deprecation"));
        if (userInterface.methods().stream().anyMatch(method -> method.element().isVarArgs())) {
            warnings.add("overrides");
        }
        if (userInterface.hierarchy().stream()
                .anyMatch(type -> type.getQualifiedName().contentEquals("java.io.Serializable"))) {
            warnings.add("serial");
        }
        if (userInterface.type().getModifiers().contains(Modifier.PUBLIC) && hidesRuntime(userInterface, elements)) {
            warnings.add("exports");
        }
        return List.copyOf(warnings);
    }

    /** Turbine, unlike javac, does not count the Javadoc tag. */
    private static boolean isDeprecated(Element element, Elements elements) {
        String comment = elements.getDocComment(element);
        return elements.isDeprecated(element)
                || (comment != null && DEPRECATED_TAG.matcher(comment).find());
    }

    private static boolean isForRemoval(Element element) {
        Deprecated deprecated = element.getAnnotation(Deprecated.class);
        return deprecated != null && deprecated.forRemoval();
    }

    /** Whether the interface's module exports its package but does not pass the runtime on to its readers. */
    private static boolean hidesRuntime(UserInterface userInterface, Elements elements) {
        ModuleElement module = elements.getModuleOf(userInterface.type());
        return module != null
                && !module.isUnnamed()
                && ElementFilter.exportsIn(module.getDirectives()).stream()
                        .anyMatch(exports -> exports.getPackage().equals(elements.getPackageOf(userInterface.type())))
                && ElementFilter.requiresIn(module.getDirectives()).stream()
                        .noneMatch(requires -> requires.isTransitive()
                                && requires.getDependency().getQualifiedName().contentEquals(RuntimeApi.PACKAGE));
    }
}
