package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.spec.Message;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;

/** Writes a file whole or not at all, and tells a command's own files from the user's. */
final class OutputFile {
    private static final int START_LENGTH = 4096;

    private OutputFile() {}

    /**
     * Fails if writing the file would lose something of the user's.
     *
     * @param isOurs judges the start of a file
     * @param force lets anything but a folder be replaced
     */
    static void requireReplaceable(Path file, Predicate<String> isOurs, boolean force) throws Failure {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new Failure(Message.CANNOT_WRITE.format(file, "it is a folder."));
        } else if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !holds(file, isOurs)) {
            String what = Files.isSymbolicLink(file) ? "a symbolic link" : "not a file that this command wrote";
            throw new Failure(Message.CANNOT_WRITE.format(
                    file, "it is " + what + ". Move it, choose another --out, or add --force to replace it."));
        }
    }

    /** Whether this is a plain file, not a link, whose start passes a test. The test sees no carriage returns. */
    static boolean holds(Path file, Predicate<String> start) throws Failure {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return start.test(new String(bytes.readNBytes(START_LENGTH), StandardCharsets.UTF_8).replace("\r", ""));
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Makes the file's folders, and replaces the file, or a link itself. If that fails, an earlier file is as it was. */
    static void write(Path file, String text) throws Failure {
        // Files.createTempFile would leave the result readable by its owner alone.
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
        partial.toFile().deleteOnExit(); // An interrupt skips the finally block.
        try {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                Files.writeString(partial, text);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    static Failure cannotWrite(Path file, IOException cause) {
        return new Failure(Message.CANNOT_WRITE.format(file, reason(cause)));
    }

    private static String reason(IOException e) {
        if (e instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is not a folder";
        }
        if (e instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (e instanceof NoSuchFileException) {
            return "No file can be made there";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }
}
