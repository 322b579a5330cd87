package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.export.Folder;
import io.github.rangereducer.processor.export.Index;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Puts an export in the place of an earlier one, and touches nothing else. */
final class ProofFiles {
    private ProofFiles() {}

    /**
     * The old scripts go first, then the index is replaced, and the new scripts come last. So wherever this stops, the
     * index lists every script, and none of them is about another design.
     */
    static void write(Folder export, Path folder, boolean force) throws Failure {
        Map<String, String> scripts = export.scripts();
        Path index = folder.resolve(Index.NAME);
        OutputFile.requireReplaceable(index, Index::couldStart, force);
        List<Path> old = new ArrayList<>();
        for (String name : scripts.keySet()) {
            OutputFile.requireReplaceable(folder.resolve(name), Folder::isScript, force);
            old.add(folder.resolve(name));
        }
        try {
            if (OutputFile.holds(index, Index::couldStart)) {
                for (String name : Index.scriptsListedIn(index)) {
                    if (OutputFile.holds(folder.resolve(name), Folder::isScript)) {
                        old.add(folder.resolve(name));
                    }
                }
            }
            if (Files.isDirectory(folder)) {
                for (Path file : old) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw OutputFile.cannotWrite(folder, e);
        }
        OutputFile.write(index, export.index());
        for (Map.Entry<String, String> script : scripts.entrySet()) {
            OutputFile.write(folder.resolve(script.getKey()), script.getValue());
        }
    }
}
