package io.github.rangereducer.examples.comparison;

import io.github.rangereducer.examples.benchmarks.Inputs;
import java.util.Locale;

/** One thing to time. Cases that share a trial share its measurement. */
record Trial(Subject subject, Inputs inputs, int length, Flag flag) {
    static final int MILLION = 1_000_000;

    Trial(Subject subject, Inputs inputs) {
        this(subject, inputs, inputs.usualLength(), Flag.NONE);
    }

    Trial withLength(int newLength) {
        return new Trial(subject, inputs, newLength, flag);
    }

    Trial under(Flag newFlag) {
        return new Trial(subject, inputs, length, newFlag);
    }

    boolean runsOn(Jdk jdk) {
        return subject.existsOn(jdk.version()) && flag.existsOnThisCpu();
    }

    /** Returns a name such as {@code reduceArray/huge-10m}. */
    String name() {
        String size = length % MILLION == 0 ? "-" + length / MILLION + "m" : "-" + length;
        return subject.method() + "/" + inputs.name().toLowerCase(Locale.ROOT) + (hasUsualLength() ? "" : size)
                + flag.suffix();
    }

    /** Describes the inputs and the JVM, in Markdown. */
    String conditions() {
        StringBuilder text = new StringBuilder(inputs.label());
        if (!hasUsualLength()) {
            text.append(", ").append(size());
        }
        flag.options().forEach(option -> text.append(", `").append(option).append('`'));
        return text.toString();
    }

    String size() {
        return length % MILLION == 0 ? length / MILLION + " million" : length + " elements";
    }

    private boolean hasUsualLength() {
        return length == inputs.usualLength();
    }
}
