package io.github.rangereducer.processor.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Scripts, and the claims that they prove. */
public final class Folder {

    private final String subject;
    private final Map<String, Script> scripts = new TreeMap<>();
    private final List<Claim> claims = new ArrayList<>();
    private final List<String> trusted = new ArrayList<>();

    Folder(String subject) {
        this.subject = subject;
    }

    /** Returns the script's name. */
    String add(Script script) {
        scripts.put(script.name(), script);
        return script.name();
    }

    boolean has(String script) {
        return scripts.containsKey(script);
    }

    void claim(String name, String statement, List<String> proofs) {
        claims.add(new Claim(name, statement, proofs));
    }

    void trust(String what) {
        trusted.add(what);
    }

    /** The text of each script, by its name. */
    public Map<String, String> scripts() {
        Map<String, String> texts = new TreeMap<>();
        scripts.forEach((name, script) -> texts.put(name, script.text()));
        return texts;
    }

    /** The text of the index. */
    public String index() {
        Map<String, Set<String>> cited = new HashMap<>();
        scripts.forEach((name, script) -> cited.put(name, Citations.of(script).scripts()));
        List<Claim> complete = new ArrayList<>();
        for (Claim claim : claims) {
            complete.add(new Claim(claim.name(), claim.statement(), List.copyOf(withCited(claim.scripts(), cited))));
        }
        return Index.text(subject, complete, trusted);
    }

    /** Whether a file that starts so is an export's script, or is empty, as a failed write may leave it. */
    public static boolean isScript(String start) {
        return start.isEmpty() || GappaScript.hasOurHeader(start) || SollyaScript.hasOurHeader(start);
    }

    /** Some scripts, and all that they rest on. */
    static Set<String> withCited(Collection<String> scripts, Map<String, Set<String>> cited) {
        Set<String> all = new TreeSet<>();
        Deque<String> next = new ArrayDeque<>(scripts);
        while (!next.isEmpty()) {
            String script = next.pop();
            if (all.add(script)) {
                next.addAll(cited.getOrDefault(script, Set.of()));
            }
        }
        return all;
    }
}
