package io.github.rangereducer.benchmarks;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.util.ListStatistics;

/** The samples of one case, from several JVMs of one kind. */
record Figure(List<Sample> samples) {
    record Key(String caseName, String jvm) {}

    static Map<Key, Figure> of(List<Sample> samples) {
        return samples.stream()
                .collect(groupingBy(
                        sample -> new Key(sample.caseName(), sample.jvm()),
                        LinkedHashMap::new,
                        collectingAndThen(toList(), Figure::new)));
    }

    double median(ToDoubleFunction<Sample> quantity) {
        return statistics(quantity).getPercentile(50);
    }

    /** Returns the median times, ours first. */
    String times() {
        return digits(median(Sample::ours)) + ", " + digits(median(Sample::peer));
    }

    /** Returns the median ratio, and the lowest and the highest if there are several. */
    String ratio() {
        ListStatistics ratios = statistics(Sample::ratio);
        String range = " (" + digits(ratios.getMin()) + " to " + digits(ratios.getMax()) + ")";
        return digits(median(Sample::ratio)) + (samples.size() > 1 ? range : "");
    }

    /** Returns the most that any JVM allocated, as escape analysis may fail in only one. */
    String bytes() {
        return String.format(Locale.ROOT, "%.1f", statistics(Sample::bytes).getMax());
    }

    /** Returns the ratio, the times, and the bytes unless they round to none. */
    String summary() {
        return ratio() + "; " + times() + " ns" + (bytes().equals("0.0") ? "" : "; " + bytes() + " bytes");
    }

    private ListStatistics statistics(ToDoubleFunction<Sample> quantity) {
        return new ListStatistics(samples.stream().mapToDouble(quantity).toArray());
    }

    static String digits(double value) {
        return String.format(Locale.ROOT, value < 100 ? "%.3g" : "%.0f", value);
    }
}
