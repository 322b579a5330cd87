package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.certify.Capabilities;
import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Wanted;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The methods that can be generated for one format. */
record Offer(Format format, List<RuntimeInterface> capabilities) {
    /** All of them, each as the first capability that has it declares it. */
    List<Member> methods() {
        Map<String, Member> methods = new LinkedHashMap<>();
        for (RuntimeInterface capability : capabilities) {
            capability.userInterface().methods().forEach(method -> methods.putIfAbsent(method.signature(), method));
        }
        return List.copyOf(methods.values());
    }

    /** Those of the class that is generated for an interface. */
    List<Member> methodsFor(UserInterface userInterface) {
        Set<String> wanted = Member.signatures(userInterface.abstractMethods());
        for (RuntimeInterface capability : capabilities) {
            if (capability.isImplementedFor(userInterface)) {
                wanted.addAll(Member.signatures(capability.userInterface().methods()));
            }
        }
        return methods().stream()
                .filter(method -> wanted.contains(method.signature()))
                .toList();
    }

    /**
     * What must be proved for an interface.
     *
     * @param asked the same, with each method that writes a record to an array in its form that returns the record
     */
    Wanted wantedFor(UserInterface userInterface, UserInterface asked, boolean isStandalone) {
        Set<String> declared = Member.signatures(asked.abstractMethods());
        Set<String> methods = new HashSet<>();
        Set<String> wide = new HashSet<>();
        for (Member method : methodsFor(asked)) {
            Optional<Operation> operation = Capabilities.operation(method.name());
            if (operation.isPresent() && (!isStandalone || declared.contains(method.signature()))) {
                methods.add(method.name());
                if (operation.get().wideFormats().contains(format)
                        && (method.isWide(operation.get()) || declaresForLong(userInterface, method.name()))) {
                    wide.add(method.name());
                }
            }
        }
        return new Wanted(methods, wide, isStandalone);
    }

    /** Every class takes a long, but one that the user declares is meant to be quick. */
    private static boolean declaresForLong(UserInterface userInterface, String name) {
        return userInterface.abstractMethods().stream()
                .anyMatch(own -> !own.isOfRuntime() && own.signature().startsWith(name + "(long"));
    }

    Selection selectionFor(UserInterface userInterface) {
        List<String> interfaces = new ArrayList<>();
        for (RuntimeInterface capability : capabilities) {
            if (capability.joining() != Capability.Joining.ONLY_IF_EXTENDED
                    && capability.isImplementedFor(userInterface)) {
                interfaces.add(capability.simpleName());
            }
        }
        return new Selection(interfaces, Member.signatures(methodsFor(userInterface)));
    }

    /** The capabilities that an interface extends, but for those that come with another of them. */
    List<RuntimeInterface> extendedBy(UserInterface userInterface) {
        List<RuntimeInterface> all = capabilities.stream()
                .filter(capability -> capability.isExtendedBy(userInterface))
                .toList();
        return all.stream()
                .filter(parent -> all.stream()
                        .noneMatch(child -> !child.equals(parent) && parent.isExtendedBy(child.userInterface())))
                .toList();
    }

    /** What stands in this format for a capability of the other: its namesake, or else the plain reducer. */
    RuntimeInterface counterpartOf(RuntimeInterface other) {
        return capabilities.stream()
                .filter(capability -> capability.nameInAnyFormat().equals(other.nameInAnyFormat()))
                .findFirst()
                .orElse(capabilities.get(0));
    }

    /** Whether a method is the very one that one of the capabilities declares. */
    boolean declares(Member method) {
        return capabilities.stream()
                .anyMatch(capability -> capability.userInterface().type().equals(method.owner()));
    }
}
