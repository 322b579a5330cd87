package io.github.rangereducer.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rangereducer.examples.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A run as a file of tab-separated values: its notes, and then one sample to a line.
 *
 * @param notes the {@link #COMMAND}, the {@link #HARDWARE}, and each JVM's description under its label
 */
record SavedRun(Map<String, String> notes, List<Sample> samples) {
    static final String COMMAND = "Command";
    static final String HARDWARE = "Hardware";

    private static final Pattern NOTE = Pattern.compile("# ([^\t]+)\t(.+)");
    private static final String HEADER = "case\tjvm\tours\tpeer\tbytes";
    private static final String NUMBER = "\t\\d+(\\.\\d+)?(E-?\\d+)?";
    private static final String ROW = "[^\t]+\t[^\t]+" + NUMBER.repeat(3);

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        notes.forEach((name, note) -> text.append("# " + name + "\t" + note + "\n"));
        text.append(HEADER + "\n");
        for (Sample one : samples) {
            text.append(one.caseName() + "\t" + one.jvm() + "\t" + one.ours() + "\t" + one.peer() + "\t" + one.bytes());
            text.append('\n');
        }
        AtomicFiles.write(file, text.toString().getBytes(UTF_8));
    }

    static SavedRun read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new IOException("Cannot read " + file + ": it is not a readable file.");
        }
        List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
        Map<String, String> notes = new LinkedHashMap<>();
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher note = NOTE.matcher(line);
            if (note.matches()) {
                notes.put(note.group(1), note.group(2));
            } else if (line.matches(ROW)) {
                String[] cells = line.split("\t", -1);
                samples.add(new Sample(
                        cells[0],
                        cells[1],
                        Double.parseDouble(cells[2]),
                        Double.parseDouble(cells[3]),
                        Double.parseDouble(cells[4])));
            } else if (!line.equals(HEADER)) {
                throw new IOException("Line " + (i + 1) + " of " + file + " is not one that --save writes.");
            }
        }
        return new SavedRun(notes, samples);
    }

    String note(String name) {
        return notes.getOrDefault(name, "unknown");
    }

    Map<Figure.Key, Figure> figures() {
        return Figure.of(samples);
    }

    List<String> jvms() {
        return samples.stream().map(Sample::jvm).distinct().toList();
    }
}
