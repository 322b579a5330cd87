package io.github.rangereducer.processor.annotation;

import com.palantir.javapoet.ClassName;
import io.github.rangereducer.processor.emit.ReducerSource;
import io.github.rangereducer.processor.emit.Target;
import io.github.rangereducer.processor.proof.Design;
import java.util.HexFormat;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Elements;

/** Fits a design's source to one interface and to the names around it. */
final class Rendering {
    private static final Pattern TYPE_LIKE_WORD = Pattern.compile("\\b[A-Z][a-z][A-Za-z]+\\b");

    private final Contract contract;
    private final Elements elements;
    private final ClassName implementation;

    Rendering(Contract contract, Elements elements) {
        this.contract = contract;
        this.elements = elements;
        this.implementation = Names.implementation(contract.type());
    }

    String render(Design design) {
        Set<String> taken = inheritedNames();
        String source = ReducerSource.render(design, target(taken));
        return inAscii(taken.addAll(shadowedByPackage(source)) ? ReducerSource.render(design, target(taken)) : source);
    }

    /** The file is written in the build's source encoding, which need not hold the user's names. */
    private static String inAscii(String source) {
        StringBuilder ascii = new StringBuilder(source.length());
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c <= '~') {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString();
    }

    private Target target(Set<String> takenNames) {
        return new Target(
                ClassName.get(contract.type()),
                implementation,
                contract.type().getModifiers().contains(Modifier.PUBLIC),
                contract.methods().stream()
                        .filter(method -> !method.isAbstract())
                        .map(Member::signature)
                        .collect(Collectors.toSet()),
                Set.copyOf(takenNames),
                Suppressions.neededBy(contract, elements));
    }

    /** The member types and constants that the generated class inherits. */
    private Set<String> inheritedNames() {
        return contract.hierarchy().stream()
                .flatMap(owner -> owner.getEnclosedElements().stream())
                .filter(member -> member.getKind() != ElementKind.METHOD)
                .map(member -> member.getSimpleName().toString())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * The names from {@code java.lang} in the source that the package redefines; an import outranks the package. They
     * are looked up one by one because listing a package makes javac compile all of it that is on the source path.
     */
    private Set<String> shadowedByPackage(String source) {
        return TYPE_LIKE_WORD
                .matcher(source)
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(word -> isInJavaLang(word)
                        && elements.getTypeElement(
                                        implementation.peerClass(word).canonicalName())
                                != null)
                .collect(Collectors.toSet());
    }

    private static boolean isInJavaLang(String simpleName) {
        return Class.forName(Object.class.getModule(), "java.lang." + simpleName) != null;
    }
}
