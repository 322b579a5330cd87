package io.github.rangereducer.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.github.rangereducer.examples.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Samples as a file of tab-separated values, one to a line. */
final class SavedRun {
    private static final String HEADER = "case\tjvm\tours\tpeer\tbytes";
    private static final String NUMBER = "\t\\d+(\\.\\d+)?(E-?\\d+)?";
    private static final String ROW = "[^\t]+\t[^\t]+" + NUMBER.repeat(3);

    private SavedRun() {}

    static void write(Path file, List<Sample> samples) throws IOException {
        String text = samples.stream()
                .map(one ->
                        one.caseName() + "\t" + one.jvm() + "\t" + one.ours() + "\t" + one.peer() + "\t" + one.bytes())
                .collect(joining("\n", HEADER + "\n", "\n"));
        AtomicFiles.write(file, text.getBytes(UTF_8));
    }

    static List<Sample> read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new IOException("Cannot read " + file + ": it is not a readable file.");
        }
        List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).matches(i == 0 ? HEADER : ROW)) {
                throw new IOException("Line " + (i + 1) + " of " + file + " is not one that --save writes.");
            }
            if (i > 0) {
                String[] cells = lines.get(i).split("\t", -1);
                samples.add(new Sample(
                        cells[0],
                        cells[1],
                        Double.parseDouble(cells[2]),
                        Double.parseDouble(cells[3]),
                        Double.parseDouble(cells[4])));
            }
        }
        return samples;
    }
}
