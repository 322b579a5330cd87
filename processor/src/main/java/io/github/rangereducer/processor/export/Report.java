package io.github.rangereducer.processor.export;

import java.util.List;
import java.util.Map;

/**
 * The outcome of a check.
 *
 * @param failures why each script that failed did so, by its name
 */
public record Report(List<Verdict> verdicts, Map<String, String> failures) {
    /** How many of the scripts that a claim needs passed, and how many failed. The rest were not run. */
    public record Verdict(Claim claim, int needed, int passed, int failed) {
        public boolean isProved() {
            return passed == needed;
        }
    }

    public boolean hasFailed() {
        return !failures.isEmpty();
    }
}
