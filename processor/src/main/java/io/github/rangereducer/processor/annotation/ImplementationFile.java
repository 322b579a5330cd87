package io.github.rangereducer.processor.annotation;

import com.palantir.javapoet.ClassName;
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
    private ImplementationFile() {}

    static void write(TypeElement origin, String source, Filer filer, Errors errors) {
        ClassName name = GeneratedNames.implementation(origin);
        String fileName = name.simpleName() + ".java";
        try {
            // Gradle's isolating mode needs exactly one originating element.
            fill(filer.createSourceFile(name.canonicalName(), origin), source);
        } catch (FilerException taken) {
            // The type is an input of this compilation. Our own earlier output will do if it is up to date.
            Optional<String> earlier = readEarlierOutput(filer, name.packageName(), fileName);
            if (earlier.isEmpty()) {
                errors.add(Message.NAME_CLASH, name, "an existing type");
            } else if (!earlier.get().equals(source)) {
                errors.add(Message.STALE_SOURCE, fileName);
            }
        } catch (IOException | IllegalArgumentException e) {
            // javac throws the second if a folder has the file's name, or if no file can have it.
            if (e.getCause() instanceof InvalidPathException) {
                errors.add(Message.UNWRITABLE_NAME, name);
            } else {
                errors.add(Message.CANNOT_WRITE, fileName, Objects.requireNonNullElse(e.getMessage(), e));
            }
        }
    }

    private static void fill(JavaFileObject file, String source) throws IOException {
        try (Writer writer = file.openWriter()) {
            writer.write(source);
        } catch (IOException e) {
            file.delete();
            throw e;
        }
    }

    private static Optional<String> readEarlierOutput(Filer filer, String packageName, String fileName) {
        try {
            return Optional.of(filer.getResource(StandardLocation.SOURCE_OUTPUT, packageName, fileName)
                    .getCharContent(true)
                    .toString());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
