package io.github.rangereducer.examples.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Replaces the file. On failure it is as it was, and the exception's message names the file and the cause. */
    public static void write(Path file, byte[] content) throws IOException {
        try {
            replace(destination(file), content);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Fails as {@link #write} would, so that long work need not be done in vain. */
    public static void checkWritable(Path file) throws IOException {
        try {
            Files.delete(Files.createFile(partial(destination(file))));
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private static Path destination(Path name) throws IOException {
        Path file = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        Path directory = file.getParent();
        if (directory == null || !Files.isDirectory(directory)) {
            throw new IOException("there is no directory " + directory);
        }
        return file;
    }

    /** Files.createTempFile would leave the result readable by its owner alone. */
    private static Path partial(Path file) {
        return file.resolveSibling("." + UUID.randomUUID() + ".partial");
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Path partial = partial(file);
        try {
            Files.write(partial, content);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static IOException cannotWrite(Path file, IOException cause) {
        return new IOException("Cannot write " + file + ": " + reason(cause), cause);
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }
}
