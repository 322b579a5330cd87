package io.github.rangereducer.processor.cli;

import com.palantir.javapoet.ClassName;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.emit.ClassSource;
import io.github.rangereducer.processor.emit.Selection;
import io.github.rangereducer.processor.emit.Setting;
import io.github.rangereducer.processor.inverse.contract.Inverses;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.trig.contract.Trig;
import io.github.rangereducer.processor.wrap.contract.Wraps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Proves and writes the library's kernels for periods at run time and for phases. The library's build runs it. */
public final class LibraryKernels {
    private static final String PACKAGE = "io.github.rangereducer.library";

    private LibraryKernels() {}

    /** Takes the root of the generated sources. A file that is up to date is left alone, so nothing is recompiled. */
    public static void main(String[] args) throws IOException, Refusal {
        if (args.length != 1) {
            throw new IllegalArgumentException("expected one argument, the folder for the generated source");
        }
        String summary =
                "The kernels for a period that is known only at run time, proved for all values that it can supply.";
        Program program = Design.atRunTime(
                        List.of(new Wraps(), new Trig(), new Inverses()), summary, Arithmetic.Editor.NONE)
                .program();
        Path root = Path.of(args[0]);
        write(root, program, "AnyPeriod", Optional.of(ClassName.get(PACKAGE, "RunTimePeriod")));
        write(root, Design.ofPhases(Arithmetic.Editor.NONE).program(), "AnyPhase", Optional.empty());
    }

    private static void write(Path root, Program program, String simpleName, Optional<ClassName> parent)
            throws IOException {
        ClassName name = ClassName.get(PACKAGE, simpleName);
        String source = ClassSource.render(program, Selection.all(program), Setting.inLibrary(name, parent));
        Path file = root.resolve(name.canonicalName().replace('.', '/') + ".java");
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, source);
        }
    }
}
