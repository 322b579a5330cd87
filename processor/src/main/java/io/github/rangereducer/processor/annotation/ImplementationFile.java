package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.emit.JavaName;
import io.github.rangereducer.processor.spec.Message;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** The source file generated for one interface. Nothing else in the processor writes. */
final class ImplementationFile {
    private final TypeElement origin;
    private final JavaName name;
    private final Filer filer;

    ImplementationFile(TypeElement origin, Filer filer) {
        this.origin = origin;
        this.name = GeneratedNames.implementation(origin);
        this.filer = filer;
    }

    void write(String source, Errors errors) {
        try {
            create(source);
        } catch (FilerException taken) {
            // The type is an input of this compilation. Our own earlier output will do if it is up to date.
            Optional<String> earlier = readEarlierOutput();
            if (earlier.isEmpty()) {
                errors.add(Message.NAME_CLASH, name, "an existing type");
            } else if (!earlier.get().equals(source)) {
                errors.add(Message.STALE_SOURCE, fileName());
            }
        } catch (IOException | IllegalArgumentException e) {
            // javac throws the second if a folder has the file's name, or if no file can have it.
            if (e.getCause() instanceof InvalidPathException) {
                errors.add(Message.UNWRITABLE_NAME, name);
            } else {
                errors.add(Message.CANNOT_WRITE, fileName(), Objects.requireNonNullElse(e.getMessage(), e));
            }
        }
    }

    private void create(String source) throws IOException {
        // Gradle's isolating mode needs exactly one originating element.
        JavaFileObject file = filer.createSourceFile(name.canonicalName(), origin);
        try (Writer writer = file.openWriter()) {
            writer.write(source);
        } catch (IOException e) {
            file.delete();
            throw e;
        }
    }

    private Optional<String> readEarlierOutput() {
        try {
            return Optional.of(filer.getResource(StandardLocation.SOURCE_OUTPUT, name.packageName(), fileName())
                    .getCharContent(true)
                    .toString());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private String fileName() {
        return name.simpleName() + ".java";
    }
}
