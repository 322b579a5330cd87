package io.github.rangereducer.processor.cli;

import com.palantir.javapoet.ClassName;
import java.util.Set;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Accepts a class's qualified name and nothing else, since it goes into source and into a path. */
final class ClassNameConverter implements ITypeConverter<ClassName> {
    /** Identifiers that no class may have. The last would hide the JDK's packages from it. */
    private static final Set<String> RESTRICTED = Set.of("var", "yield", "record", "sealed", "permits", "java");

    @Override
    public ClassName convert(String text) {
        String name = text.strip();
        if (name.endsWith(".java") || name.contains("/")) {
            throw refusal(text, "give a name such as com.acme.Degrees, and the folder with --out");
        }
        if (name.indexOf('\ufffd') >= 0) {
            throw refusal(text, "this locale cannot pass its characters; use one such as LC_ALL=C.UTF-8");
        }
        for (String part : name.split("\\.", -1)) {
            if (SourceVersion.isKeyword(part)) {
                throw refusal(text, part + " is a keyword");
            }
            if (!SourceVersion.isIdentifier(part) || part.codePoints().anyMatch(Character::isIdentifierIgnorable)) {
                throw refusal(text, "it takes Java identifiers joined by dots, such as com.acme.Degrees");
            }
        }
        int dot = name.lastIndexOf('.');
        String simpleName = name.substring(dot + 1);
        if (RESTRICTED.contains(simpleName)) {
            throw refusal(text, "Java reserves " + simpleName);
        }
        if (name.startsWith("java.")) {
            throw refusal(text, "only the JDK may use the package java");
        }
        return ClassName.get(name.substring(0, Math.max(dot, 0)), simpleName);
    }

    private static TypeConversionException refusal(String text, String reason) {
        return new TypeConversionException("'" + text + "' is not a class name: " + reason);
    }
}
