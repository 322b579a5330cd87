package io.github.rangereducer.processor.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The file that lists a folder's claims, the scripts that prove each, and what stays trusted. */
final class Index {
    static final String NAME = "index.md";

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

    /** The claims of a folder. It fails if the file is not an index, or is damaged. */
    static List<Claim> read(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(NAME), StandardCharsets.ISO_8859_1);
        List<Claim> claims = new ArrayList<>();
        boolean sound = !lines.isEmpty() && lines.get(0).equals(TITLE);
        for (int i = 0; sound && i < lines.size(); i++) {
            if (lines.get(i).startsWith(CLAIM)) {
                sound = i + 4 < lines.size() && lines.get(i + 4).startsWith(SCRIPTS);
                if (sound) {
                    List<String> scripts =
                            List.of(lines.get(i + 4).substring(SCRIPTS.length()).split(" ", -1));
                    sound = scripts.stream().allMatch(Script::isName);
                    claims.add(new Claim(lines.get(i).substring(CLAIM.length()), lines.get(i + 2), scripts));
                }
            }
        }
        if (!sound || claims.isEmpty()) {
            throw new IOException("its " + NAME + " is not one that prove wrote");
        }
        return claims;
    }
}
