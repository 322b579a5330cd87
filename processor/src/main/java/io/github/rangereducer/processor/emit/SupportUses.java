package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.embed.SupportCode;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads printed members for what they use of the support code, so that the printers need not keep account. */
final class SupportUses {
    private static final String UNQUALIFIED = "(?<![\\w.])";
    private static final String CONSTRUCTOR = "<init>";

    private final SupportCode code;
    private final String source;
    private final Collection<String> knownCalls;
    private final Set<String> ids = new TreeSet<>();

    /** The known calls are the ids of all the overloads that the source means by their names. */
    SupportUses(SupportCode code, String source, Collection<String> knownCalls) {
        this.code = code;
        this.source = source.replaceAll("(?s)\"[^\"\n]*\"|//[^\n]*|/\\*.*?\\*/", "\"\"");
        this.knownCalls = knownCalls;
    }

    /** The ids of the pieces that were found. */
    Set<String> ids() {
        return ids;
    }

    /** Finds the uses of one type, which the source calls by this name. */
    void find(String type, String name) {
        String mention = UNQUALIFIED + Pattern.quote(name) + "\\b";
        if (!all(mention).isEmpty()) {
            ids.add(type);
        }
        findMembers(type, name);
        all(mention + " (\\w+)(?= =|[,;)])").forEach(variable -> findMembers(type, variable.group(1)));
        all("\\bnew " + mention + "\\(").forEach(call -> addCall(type, CONSTRUCTOR, call.end()));
        if (!all("\\b(?:extends|implements) " + mention).isEmpty()) {
            findInherited(type);
        }
    }

    private void findMembers(String type, String receiver) {
        // A constant may be reached through the class that holds it.
        String start = receiver.matches("[A-Z_]+") ? "\\b" : UNQUALIFIED;
        for (MatchResult use : all(start + Pattern.quote(receiver) + "\\.(\\w+)(\\()?")) {
            if (use.group(2) == null) {
                ids.addAll(code.members(type, use.group(1)));
            } else {
                addCall(type, use.group(1), use.end());
            }
        }
    }

    private void addCall(String type, String method, int arguments) {
        List<String> overloads = code.members(type, method);
        List<String> known = overloads.stream().filter(knownCalls::contains).toList();
        ids.addAll(known.isEmpty() ? new CallSite(source, arguments).overloadsThatFit(overloads) : known);
    }

    /** A subclass needs its parent's constructor, the methods that it overrides, and the constants that it names. */
    private void findInherited(String type) {
        Set<String> wanted = new TreeSet<>(List.of(CONSTRUCTOR + "()"));
        for (MatchResult method : all("Override\\s[^(]*?(\\w+\\([^)]*\\))")) {
            wanted.add(method.group(1).replaceAll("\\s\\w+(?=[,)])|\\s", ""));
        }
        all(UNQUALIFIED + "[A-Z][A-Z_0-9]+\\b").forEach(constant -> wanted.add(constant.group()));
        for (String member : wanted) {
            String id = type + "." + member;
            if (code.members(type, member.replaceFirst("\\(.*", "")).contains(id)) {
                ids.add(id);
            }
        }
    }

    private List<MatchResult> all(String regex) {
        return Pattern.compile(regex).matcher(source).results().toList();
    }
}
