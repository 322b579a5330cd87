package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.design.Design;
import io.github.rangereducer.processor.emit.ClassSource;
import io.github.rangereducer.processor.emit.JavaName;
import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.emit.Setting;
import io.github.rangereducer.processor.emit.Standalone;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Elements;

/** Fits a design's source to one interface and to the names around it. */
final class Rendering {
    private final UserInterface userInterface;
    private final Elements elements;
    private final JavaName implementation;

    Rendering(UserInterface userInterface, Elements elements) {
        this.userInterface = userInterface;
        this.elements = elements;
        this.implementation = GeneratedNames.implementation(userInterface.type());
    }

    String render(Design design, Selection selection, Optional<Standalone> standalone, boolean vectorApi) {
        return ClassSource.render(design.program(), selection, setting(standalone, vectorApi));
    }

    private Setting setting(Optional<Standalone> standalone, boolean vectorApi) {
        return new Setting(
                Optional.of(GeneratedNames.of(userInterface.type())),
                implementation,
                userInterface.type().getModifiers().contains(Modifier.PUBLIC),
                userInterface.methods().stream()
                        .filter(method -> !method.isAbstract() && !method.isOfRuntime())
                        .map(Member::signature)
                        .collect(Collectors.toSet()),
                userInterface.methods().stream().map(Member::name).collect(Collectors.toSet()),
                inheritedNames(),
                Suppressions.neededBy(userInterface, elements),
                standalone,
                vectorApi);
    }

    /** The member types and constants that the generated class inherits. */
    private Set<String> inheritedNames() {
        return userInterface.hierarchy().stream()
                .flatMap(owner -> owner.getEnclosedElements().stream())
                .filter(member -> member.getKind() != ElementKind.METHOD)
                .map(member -> member.getSimpleName().toString())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
