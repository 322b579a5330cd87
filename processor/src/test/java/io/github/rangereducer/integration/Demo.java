package io.github.rangereducer.integration;

import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Source;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;

/** Source files as a user would write them, and the errors that they get. */
public final class Demo {
    public static final String IMPORTS = "import io.github.rangereducer.*;"
            + " import static io.github.rangereducer.Budget.*;"
            + " import static io.github.rangereducer.Format.*;"
            + " import static io.github.rangereducer.Layout.*;"
            + " import static io.github.rangereducer.Rounding.*;";

    public static final List<String> PROCESS_ONLY = List.of("-proc:only");

    private Demo() {}

    /**
     * An error in a source file.
     *
     * @param pointsAt the source from the caret on
     */
    public record Report(String text, String pointsAt) {}

    /** A file that imports the whole API, in the package that its qualified name says. */
    public static Source file(String name, String body) {
        int dot = name.lastIndexOf('.');
        return Source.of(name, dot < 0 ? "" : "package " + name.substring(0, dot) + ";", IMPORTS, body);
    }

    public static List<Report> errorsIn(Source source, Compiled compiled) {
        var uri = source.toFileObject().toUri();
        return compiled.diagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .filter(diagnostic -> diagnostic.getSource() != null
                        && diagnostic.getSource().toUri().equals(uri))
                .map(diagnostic -> new Report(
                        diagnostic.getMessage(Locale.ROOT), source.text().substring((int) diagnostic.getPosition())))
                .toList();
    }
}
