package io.github.rangereducer.guard;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiClassType.ClassType;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.NullMarked;

/**
 * Compares two jars with japicmp. Its command line will not do: it refuses a new annotation attribute, and passes a new
 * default method, which can clash with a user's own.
 */
@NullMarked
final class ApiCheck {
    private static final Set<JApiCompatibilityChangeType> NEW_INHERITED_MEMBERS =
            Set.of(JApiCompatibilityChangeType.METHOD_NEW_DEFAULT, JApiCompatibilityChangeType.INTERFACE_ADDED);

    private final List<String> breaks = new ArrayList<>();

    private ApiCheck() {}

    /** Takes the released jar and its class path, then the new jar and its class path. */
    public static void main(String[] args) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(args[1].split(File.pathSeparator)));
        options.setNewClassPath(List.of(args[3].split(File.pathSeparator)));
        List<JApiClass> released = new JarArchiveComparator(options)
                .compare(archive(args[0]), archive(args[2])).stream()
                        .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                        .toList();
        if (released.isEmpty()) {
            throw new IllegalArgumentException(args[0] + " has no public type");
        }
        ApiCheck check = new ApiCheck();
        released.forEach(check::inspect);
        check.breaks.forEach(System.out::println);
        System.exit(check.breaks.isEmpty() ? 0 : 1);
    }

    private static JApiCmpArchive archive(String jar) {
        return new JApiCmpArchive(new File(jar), "");
    }

    private void inspect(JApiClass type) {
        inspect(type, "", type);
        inspect(type, " superclass", type.getSuperclass());
        type.getInterfaces().forEach(parent -> inspect(type, " supertype " + parent.getFullyQualifiedName(), parent));
        type.getFields().forEach(field -> inspect(type, "." + field.getName(), field));
        type.getConstructors().forEach(constructor -> inspect(type, " constructor", constructor));
        // An attribute that lacks a default shows when the old programs are rebuilt.
        type.getMethods().stream()
                .filter(method -> !is(type, ClassType.ANNOTATION) || method.getChangeStatus() != JApiChangeStatus.NEW)
                .forEach(method -> inspect(type, "." + method.getName() + "()", method));
    }

    private void inspect(JApiClass owner, String label, JApiCompatibility part) {
        for (JApiCompatibilityChange change : part.getCompatibilityChanges()) {
            boolean mayClash = is(owner, ClassType.INTERFACE) && NEW_INHERITED_MEMBERS.contains(change.getType());
            if (mayClash || !change.isBinaryCompatible() || !change.isSourceCompatible()) {
                breaks.add(owner.getFullyQualifiedName() + label + ": " + change.getType());
            }
        }
    }

    private static boolean is(JApiClass type, ClassType kind) {
        return type.getClassType().getOldTypeOptional().equals(Optional.of(kind));
    }
}
