package io.github.rangereducer.benchmarks;

import java.util.Locale;

/** One of our loops beside a peer, which may be another of ours. The title is Markdown. */
record Case(String title, Trial ours, Trial peer) {
    static final int MILLION = 1_000_000;

    /** Returns a name such as {@code reduce/huge/commonsReduce}. */
    String name() {
        return ours.loop() + "/" + inputsName() + "/" + peer.loop();
    }

    /** Returns a name such as {@code huge} or {@code huge-10m}. */
    String inputsName() {
        int length = ours.length();
        String size = length % MILLION == 0 ? "-" + length / MILLION + "m" : "-" + length;
        return ours.inputs().name().toLowerCase(Locale.ROOT) + (hasUsualLength() ? "" : size);
    }

    String inputsLabel() {
        String size = String.format(Locale.ROOT, ", %,d elements", ours.length());
        return ours.inputs().label() + (hasUsualLength() ? "" : size);
    }

    private boolean hasUsualLength() {
        return ours.length() == ours.inputs().usualLength();
    }
}
