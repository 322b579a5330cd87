package io.github.rangereducer.examples.comparison;

import io.github.rangereducer.examples.benchmarks.Inputs;

/** One of our methods beside a baseline, which is a peer or another of ours. */
record Case(Trial ours, Trial baseline) {
    static Case of(Subject ours, Subject baseline, Inputs inputs) {
        return new Case(new Trial(ours, inputs), new Trial(baseline, inputs));
    }

    Case withLength(int length) {
        return new Case(ours.withLength(length), baseline.withLength(length));
    }

    Case under(Flag flag) {
        return new Case(ours.under(flag), baseline.under(flag));
    }

    /** Returns a name such as {@code reduce/huge/commonsReduce}. */
    String name() {
        return ours.name() + "/" + baseline.subject().method();
    }

    boolean isAgainstPeer() {
        return baseline.subject().isPeer();
    }

    String baselineLabel() {
        if (ours.length() != baseline.length()) {
            return "itself at " + baseline.size();
        }
        return (isAgainstPeer() ? "" : "our ") + baseline.subject().label();
    }
}
