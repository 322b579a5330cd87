package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.design.Outcome;
import io.github.rangereducer.processor.emit.AnyPeriodSource;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.proof.AnyPeriodProof;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.routine.AnyPeriodProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Proves and writes the library's kernels for periods at run time. The library's build runs it. */
public final class LibraryKernels {
    private LibraryKernels() {}

    /** Takes the root of the generated sources. A file that is up to date is left alone, so nothing is recompiled. */
    public static void main(String[] args) throws IOException, Unproved {
        if (args.length != 1) {
            throw new IllegalArgumentException("expected one argument, the folder for the generated source");
        }
        Outcome outcome = Designer.design(AnyPeriodProof.request());
        Design inSteps = outcome.design()
                .orElseThrow(() ->
                        new IllegalStateException(outcome.problems().get(0).text()));
        List<AnyPeriodProof> proofs = new ArrayList<>();
        for (Design.Variant variant : inSteps.variants()) {
            proofs.add(AnyPeriodProof.of(inSteps.spec(), variant, Arithmetic.Editor.NONE));
        }
        String source = AnyPeriodSource.render(AnyPeriodProgram.of(inSteps, proofs));
        Path file = Path.of(args[0], AnyPeriodSource.NAME.canonicalName().replace('.', '/') + ".java");
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, source);
        }
    }
}
