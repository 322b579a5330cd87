package io.github.rangereducer.processor.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads the files of a folder that anyone may have made. It refuses whatever an export would not hold. */
final class ScriptReader {
    private static final int MAX_MEGABYTES = 16;
    private static final int CHARACTERS_TO_SHOW = 100;
    private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");

    private ScriptReader() {}

    /** The tools get this text and never the file, so they run just what was accepted. */
    static Script script(Path folder, String name) throws IOException {
        List<String> lines = lines(folder, name);
        OptionalInt foreign =
                Script.isForGappa(name) ? GappaSyntax.firstForeignLine(lines) : SollyaSyntax.firstForeignLine(lines);
        if (foreign.isPresent()) {
            throw refusal(name, lines, foreign.getAsInt());
        }
        return new Script(name, String.join("\n", lines) + "\n");
    }

    /** The lines of a plain file of printable ASCII. */
    static List<String> lines(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!found.isRegularFile()) {
            throw new IOException(name + " is not a plain file");
        } else if (found.size() > MAX_MEGABYTES << 20) {
            throw new IOException(name + " is larger than " + MAX_MEGABYTES + " MB");
        }
        List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        for (int i = 0; i < lines.size(); i++) {
            if (UNPRINTABLE.matcher(lines.get(i)).find()) {
                throw refusal(name, lines, i);
            }
        }
        return lines;
    }

    private static IOException refusal(String name, List<String> lines, int index) {
        String line = UNPRINTABLE.matcher(lines.get(index)).replaceAll("?").strip();
        String shown = line.length() > CHARACTERS_TO_SHOW ? line.substring(0, CHARACTERS_TO_SHOW) + " ..." : line;
        return new IOException("line " + (index + 1) + " of " + name + " is refused:\n    " + shown
                + "\nA folder may hold only the constructs that this version of prove writes. Nothing was run");
    }
}
