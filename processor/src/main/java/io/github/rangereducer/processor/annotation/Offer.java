package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.spec.Feature;
import io.github.rangereducer.processor.spec.Format;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The methods that can be generated for one format. */
record Offer(Format format, List<Capability> capabilities) {
    /** All of them, each as the first capability that has it declares it. */
    List<Member> methods() {
        Map<String, Member> methods = new LinkedHashMap<>();
        for (Capability capability : capabilities) {
            capability.contract().methods().forEach(method -> methods.putIfAbsent(method.signature(), method));
        }
        return List.copyOf(methods.values());
    }

    /** Those of the class that is generated for an interface. */
    List<Member> methodsFor(Contract contract) {
        Set<String> wanted = Stream.concat(
                        implemented(contract).flatMap(capability -> capability.contract().methods().stream()),
                        contract.methods().stream().filter(Member::isAbstract))
                .map(Member::signature)
                .collect(Collectors.toSet());
        return methods().stream()
                .filter(method -> wanted.contains(method.signature()))
                .toList();
    }

    /** What must be proved for those methods. */
    Set<Feature> featuresFor(Contract contract) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (Member method : methodsFor(contract)) {
            capabilities.stream()
                    .filter(capability -> capability.contract().type().equals(method.owner()))
                    .forEach(capability -> features.addAll(capability.features()));
        }
        return features;
    }

    Selection selectionFor(Contract contract) {
        return new Selection(
                implemented(contract)
                        .filter(capability -> capability.joining() != Capability.Joining.ONLY_IF_EXTENDED)
                        .map(Capability::simpleName)
                        .toList(),
                methodsFor(contract).stream().map(Member::signature).collect(Collectors.toSet()));
    }

    /** The capabilities that an interface extends, but for those that come with another of them. */
    List<Capability> extendedBy(Contract contract) {
        List<Capability> all = capabilities.stream()
                .filter(capability -> capability.isExtendedBy(contract))
                .toList();
        return all.stream()
                .filter(parent ->
                        all.stream().noneMatch(child -> !child.equals(parent) && parent.isExtendedBy(child.contract())))
                .toList();
    }

    /** What stands in this format for a capability of the other: the same features, or else the plain reducer. */
    Capability counterpartOf(Capability other) {
        return capabilities.stream()
                .filter(capability -> capability.features().equals(other.features()))
                .findFirst()
                .orElse(capabilities.get(0));
    }

    /** Whether a method is the very one that one of the capabilities declares. */
    boolean declares(Member method) {
        return capabilities.stream()
                .anyMatch(capability -> capability.contract().type().equals(method.owner()));
    }

    private Stream<Capability> implemented(Contract contract) {
        return capabilities.stream().filter(capability -> capability.isImplementedFor(contract));
    }
}
