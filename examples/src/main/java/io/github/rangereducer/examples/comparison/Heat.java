package io.github.rangereducer.examples.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Trials that take turns in one JVM, so that a busy neighbour or a change of clock speed meets them all alike. */
record Heat(List<Trial> trials) {
    /** The smallest heats that keep the two sides of every case together. */
    static List<Heat> of(List<Case> cases, Jdk jdk) {
        List<Set<Trial>> groups = new ArrayList<>();
        for (Case one : cases) {
            List<Trial> sides = Stream.of(one.ours(), one.baseline())
                    .filter(trial -> trial.runsOn(jdk))
                    .toList();
            List<Set<Trial>> linked = groups.stream()
                    .filter(group -> !Collections.disjoint(group, sides))
                    .toList();
            Set<Trial> merged = new LinkedHashSet<>();
            linked.forEach(merged::addAll);
            merged.addAll(sides);
            groups.removeAll(linked);
            groups.add(merged);
        }
        return groups.stream()
                .filter(group -> !group.isEmpty())
                .map(group -> new Heat(List.copyOf(group)))
                .toList();
    }

    /** The sides of a case share their flag, so all of these do. */
    Flag flag() {
        return trials.get(0).flag();
    }

    long elements() {
        return trials.stream().mapToLong(Trial::length).sum();
    }

    boolean isLong() {
        return elements() >= Trial.MILLION * 10L;
    }
}
