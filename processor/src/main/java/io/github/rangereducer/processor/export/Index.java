package io.github.rangereducer.processor.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The file that lists a folder's claims, the scripts that prove each, and what stays trusted. */
public final class Index {
    public static final String NAME = "index.md";

    private static final String TITLE = "# Proofs of a RangeReducer certificate";
    private static final String CLAIM = "### ";
    private static final String SCRIPTS = "Scripts: ";

    private Index() {}

    static String text(String subject, List<Claim> claims, List<String> trusted) {
        List<String> lines = new ArrayList<>(List.of(TITLE, "", subject, "", "## Claims", ""));
        for (Claim claim : claims) {
            lines.addAll(List.of(CLAIM + claim.name(), "", claim.statement(), ""));
            lines.addAll(List.of(SCRIPTS + String.join(" ", claim.scripts()), ""));
        }
        lines.addAll(List.of("## Trusted", "", "No script here shows the following.", ""));
        trusted.forEach(item -> lines.add("- " + item));
        return String.join("\n", lines) + "\n";
    }

    /** Whether a file that starts so is an export's index, or what a failed write left of one. */
    public static boolean couldStart(String start) {
        return start.startsWith(TITLE + "\n") || TITLE.startsWith(start);
    }

    /** The scripts that an index names, however damaged it is. */
    public static Set<String> scriptsListedIn(Path index) throws IOException {
        Set<String> names = new TreeSet<>();
        for (String line : Files.readAllLines(index, StandardCharsets.ISO_8859_1)) {
            if (line.startsWith(SCRIPTS)) {
                names.addAll(scriptsOf(line));
            }
        }
        names.removeIf(name -> !Script.isName(name));
        return names;
    }

    private static List<String> scriptsOf(String line) {
        return List.of(line.substring(SCRIPTS.length()).split(" ", -1));
    }

    /** The claims of a folder. It fails if the file is not an index, or is damaged. */
    static List<Claim> read(Path folder) throws IOException {
        List<String> lines = ScriptReader.lines(folder, NAME);
        List<Claim> claims = new ArrayList<>();
        boolean sound = !lines.isEmpty() && lines.get(0).equals(TITLE);
        for (int i = 0; sound && i < lines.size(); i++) {
            if (lines.get(i).startsWith(CLAIM)) {
                sound = i + 4 < lines.size() && lines.get(i + 4).startsWith(SCRIPTS);
                if (sound) {
                    List<String> scripts = scriptsOf(lines.get(i + 4));
                    sound = scripts.stream().allMatch(Script::isName);
                    claims.add(new Claim(lines.get(i).substring(CLAIM.length()), lines.get(i + 2), scripts));
                }
            }
        }
        if (!sound || claims.isEmpty()) {
            throw new IOException("its " + NAME + " is damaged, or is not one that prove wrote");
        }
        return claims;
    }
}
