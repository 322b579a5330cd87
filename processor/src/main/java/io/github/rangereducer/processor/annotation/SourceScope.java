package io.github.rangereducer.processor.annotation;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** What a name can mean in the body of a type. While processors run, javac has not resolved the names in code. */
record SourceScope(TypeElement type, CompilationUnitTree file, Elements elements) {
    /** The canonical names that a type's name may stand for, in Java's order of precedence. */
    List<String> typeNames(String written) {
        String first = written.split("\\.", 2)[0];
        String rest = written.substring(first.length());
        List<String> names = new ArrayList<>();
        for (TypeElement level : GeneratedNames.nesting(type)) {
            ElementFilter.typesIn(elements.getAllMembers(level)).stream()
                    .filter(member -> member.getSimpleName().contentEquals(first))
                    .forEach(member -> names.add(member.getQualifiedName() + rest));
        }
        importedFrom(first, false).forEach(owner -> names.add(owner + "." + written));
        String home = elements.getPackageOf(type).getQualifiedName().toString();
        names.add(home.isEmpty() ? written : home + "." + written);
        importedFrom("*", false).forEach(owner -> names.add(owner + "." + written));
        names.add(written);
        return names;
    }

    /** The innermost type around the code that has a member of this name. */
    Optional<TypeElement> enclosingOwnerOf(String member) {
        return GeneratedNames.nesting(type).stream()
                .filter(level -> !membersOf(level, member).isEmpty())
                .findFirst();
    }

    List<? extends Element> membersOf(TypeElement owner, String name) {
        return elements.getAllMembers(owner).stream()
                .filter(member -> member.getSimpleName().contentEquals(name))
                .toList();
    }

    /** The qualifiers of the imports that end in this name, which may be *. */
    List<String> importedFrom(String name, boolean staticOnly) {
        return file.getImports().stream()
                .filter(entry -> entry.isStatic() || !staticOnly)
                .map(SourceScope::importedName)
                .filter(imported -> imported.endsWith("." + name))
                .map(imported -> imported.substring(0, imported.lastIndexOf('.')))
                .toList();
    }

    private static String importedName(ImportTree entry) {
        return entry.getQualifiedIdentifier().toString();
    }
}
