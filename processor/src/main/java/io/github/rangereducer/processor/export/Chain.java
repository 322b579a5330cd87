package io.github.rangereducer.processor.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One long proof as several scripts, since Gappa's time grows with the square of a script's length. All have the same
 * definitions and premises. Each shows that some sums are not negative, and the later ones assume that.
 */
final class Chain {
    /** Of the hints in one part, in characters. */
    private static final int PART_LENGTH = 16_000;

    private final String prefix;
    private final GappaScript last;
    private final List<GappaScript> parts = new ArrayList<>();
    private final Map<String, GappaScript> shownBy = new LinkedHashMap<>();
    private int length = PART_LENGTH;

    /** The last script has the goals, and gets each hypothesis that all the parts need. */
    Chain(String prefix, GappaScript last) {
        this.prefix = prefix;
        this.last = last;
    }

    /** Starts another part if this one is full. */
    void mayBreak() {
        if (length >= PART_LENGTH) {
            parts.add(new GappaScript(
                    String.format(Locale.ROOT, "%s-bounds-%02d.g", prefix, parts.size()),
                    "Bounds on some of the errors that " + last.name() + " adds up."));
            length = 0;
        }
    }

    GappaScript part() {
        return parts.get(parts.size() - 1);
    }

    /** Notes that this part can show a sum, in brackets, not to be negative. */
    void offer(String sum) {
        shownBy.put(sum, part());
    }

    void rewrite(String from, String to) {
        length += to.length();
        rewrite(part(), from, to);
    }

    /** The hint for one of the last script's goals. */
    void conclude(String from, String to) {
        rewrite(last, from, to);
    }

    private void rewrite(GappaScript user, String from, String to) {
        user.rewrite(from, to);
        shownBy.forEach((sum, source) -> {
            if (!source.equals(user) && to.contains(sum)) {
                String fact = sum.substring(1, sum.length() - 1) + " >= 0";
                source.goal(fact, "");
                user.borrow(fact, source.name());
            }
        });
    }

    /** Writes the parts and the last script. The last premises are that script's alone. */
    String write(List<String> premises, List<String> lastPremises, List<String> definitions, Folder folder) {
        premises.forEach(last::premise);
        parts.removeIf(part -> !part.hasGoals());
        parts.forEach(part -> part.inherit(last));
        lastPremises.forEach(last::premise);
        parts.add(last);
        for (GappaScript script : parts) {
            if (script.borrows()) {
                premises.forEach(premise -> script.goal(premise, "as the scripts that it cites assume"));
            }
            folder.add(script.build(definitions, List.of()));
        }
        return last.name();
    }
}
