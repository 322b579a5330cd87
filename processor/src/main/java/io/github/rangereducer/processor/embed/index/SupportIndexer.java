package io.github.rangereducer.processor.embed.index;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import io.github.rangereducer.processor.embed.Piece;
import io.github.rangereducer.processor.embed.SupportCode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * A step of the processor's build. javac resolves every name in the runtime's support package, so that the processor
 * needs no parser to know what each member uses.
 */
public final class SupportIndexer {
    private SupportIndexer() {}

    /** Takes the folder of the package's source, and the root of the processor's classes. */
    public static void main(String[] arguments) throws IOException, URISyntaxException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
                Stream<Path> sources = Files.list(Path.of(arguments[0]))) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    diagnostics,
                    List.of("-proc:none", "--class-path", jspecify().toString()),
                    null,
                    files.getJavaFileObjectsFromPaths(
                            sources.filter(file -> file.toString().endsWith(".java"))
                                    .sorted()
                                    .toList()));
            List<CompilationUnitTree> units = new ArrayList<>();
            task.parse().forEach(units::add);
            task.analyze();
            if (diagnostics.getDiagnostics().stream().anyMatch(found -> found.getKind() == Diagnostic.Kind.ERROR)) {
                throw new IllegalStateException("The support code does not compile: " + diagnostics.getDiagnostics());
            }
            for (boolean forJava8 : new boolean[] {false, true}) {
                PieceIds ids = new PieceIds(task, units, forJava8);
                List<Piece> pieces = new ArrayList<>();
                for (CompilationUnitTree unit : units) {
                    pieces.addAll(new Cutter(Trees.instance(task), ids, unit).pieces());
                }
                SupportCode.save(pieces, Path.of(arguments[1]), forJava8);
            }
        }
    }

    private static Path jspecify() throws URISyntaxException {
        return Path.of(Nullable.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }
}
