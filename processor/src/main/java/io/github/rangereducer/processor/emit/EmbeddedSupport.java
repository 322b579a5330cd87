package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.embed.SupportCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a standalone class calls of the runtime's support code, and prints that as classes inside it. */
final class EmbeddedSupport {
    private static final Pattern STATIC_MEMBER = Pattern.compile("(?<![\\w.])([A-Z]\\w*)\\.(\\w+)(\\()?");

    private final Names names;
    private final boolean forJava8;
    private final Set<String> instanceCalls = new TreeSet<>();

    EmbeddedSupport(Names names, int release) {
        this.names = names;
        forJava8 = release < Standalone.FMA_RELEASE;
    }

    /** Notes a call on an instance, which the class's text does not tie to a type. */
    void noteCall(String type, String method, List<String> argumentTypes) {
        instanceCalls.add(type + "." + method + "(" + String.join(",", argumentTypes) + ")");
    }

    /** The classes that these members need. */
    List<String> classesFor(String members) {
        Map<String, String> types = new HashMap<>();
        names.embedded().forEach((type, name) -> types.put(name, type));
        if (types.isEmpty()) {
            return List.of();
        }
        SupportCode code = SupportCode.load(forJava8);
        Set<String> roots = new TreeSet<>(instanceCalls);
        for (Matcher use = STATIC_MEMBER.matcher(members); use.find(); ) {
            String type = types.get(use.group(1));
            if (type != null) {
                List<String> candidates = code.members(type, use.group(2));
                roots.addAll(
                        candidates.size() > 1 && use.group(3) != null
                                ? new CallSite(members, use.end()).overloadsThatFit(candidates)
                                : candidates);
            }
        }
        return code.print(roots, this::nameOf);
    }

    private String nameOf(String type) {
        int dot = type.lastIndexOf('.');
        if (dot < 0) {
            return names.support(type);
        }
        String packageName = type.substring(0, dot);
        String simpleName = type.substring(dot + 1);
        return packageName.equals("java.lang") ? names.lang(simpleName) : names.of(packageName, simpleName);
    }
}
