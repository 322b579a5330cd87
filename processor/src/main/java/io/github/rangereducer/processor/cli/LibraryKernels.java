package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.design.Outcome;
import io.github.rangereducer.processor.emit.ClassSource;
import io.github.rangereducer.processor.emit.JavaName;
import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.emit.Setting;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.proof.AnyPeriodProof;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.routine.AnyPeriodProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Proves and writes the library's kernels for periods at run time. The library's build runs it. */
public final class LibraryKernels {
    private static final String PACKAGE = "io.github.rangereducer.library";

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
        Program program = AnyPeriodProgram.of(inSteps, proofs);
        JavaName name = JavaName.topLevel(PACKAGE, "AnyPeriod");
        Setting setting = Setting.inLibrary(name, Optional.of(JavaName.topLevel(PACKAGE, "RunTimePeriod")));
        String source = ClassSource.render(program, Selection.all(program), setting);
        Path file = Path.of(args[0], name.canonicalName().replace('.', '/') + ".java");
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, source);
        }
    }
}
