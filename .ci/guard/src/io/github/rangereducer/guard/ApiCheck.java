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
import japicmp.model.JApiMethod;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javassist.CtMethod;
import javassist.Modifier;
import javassist.NotFoundException;
import org.jspecify.annotations.NullMarked;

/**
 * Compares two jars with japicmp, for what would stop a program from compiling. Its command line will not do: it refuses a
 * new annotation attribute, and passes a new default method, which can clash with a user's own.
 */
@NullMarked
final class ApiCheck {
    private static final String INTERNAL = "io.github.rangereducer.support.";

    private static final Set<JApiCompatibilityChangeType> NEW_METHODS = Set.of(
            JApiCompatibilityChangeType.INTERFACE_ADDED,
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_NEW_DEFAULT,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE,
            JApiCompatibilityChangeType.METHOD_DEFAULT_ADDED_IN_IMPLEMENTED_INTERFACE);

    private final boolean mayGainMethods;
    private final List<String> breaks = new ArrayList<>();

    private ApiCheck(boolean mayGainMethods) {
        this.mayGainMethods = mayGainMethods;
    }

    /**
     * Takes the released jar and its class path, the new jar and its class path, and whether interfaces may gain
     * methods, as they may in a new major version.
     */
    public static void main(String[] args) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(args[1].split(File.pathSeparator)));
        options.setNewClassPath(List.of(args[3].split(File.pathSeparator)));
        List<JApiClass> released = new JarArchiveComparator(options)
                .compare(archive(args[0]), archive(args[2])).stream()
                        .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                        .filter(type -> !type.getFullyQualifiedName().startsWith(INTERNAL))
                        .toList();
        if (released.isEmpty()) {
            throw new IllegalArgumentException(args[0] + " has no public type");
        }
        ApiCheck check = new ApiCheck(Boolean.parseBoolean(args[4]));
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
            boolean isNewMethod = is(owner, ClassType.INTERFACE) && NEW_METHODS.contains(change.getType());
            boolean isNarrowed = change.getType() == JApiCompatibilityChangeType.METHOD_RETURN_TYPE_CHANGED
                    && part instanceof JApiMethod method
                    && returnsASubtype(method);
            if ((isNewMethod || isNarrowed) ? !mayGainMethods : !change.isSourceCompatible()) {
                breaks.add(owner.getFullyQualifiedName() + label + ": " + change.getType());
            }
        }
    }

    /** Nothing overrides a static method, so its callers then compile as before, though they gain methods. */
    private static boolean returnsASubtype(JApiMethod method) {
        CtMethod before = method.getOldMethod().orElseThrow();
        try {
            return Modifier.isStatic(before.getModifiers())
                    && method.getNewMethod().orElseThrow().getReturnType().subtypeOf(before.getReturnType());
        } catch (NotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean is(JApiClass type, ClassType kind) {
        return type.getClassType().getOldTypeOptional().equals(Optional.of(kind));
    }
}
