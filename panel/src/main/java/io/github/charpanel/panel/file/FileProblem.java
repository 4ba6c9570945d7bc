package io.github.charpanel.panel.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Says in a person's words why a file could not be read or written. */
public final class FileProblem {
    private FileProblem() {}

    /** Returns the error for a failed action, such as {@code "read"}. */
    public static UncheckedIOException of(String action, Path file, IOException cause) {
        return new UncheckedIOException("cannot " + action + " " + file + ": " + reason(file, cause), cause);
    }

    private static String reason(Path file, IOException cause) {
        if (Files.isDirectory(file)) {
            return "it is a folder; name a file";
        } else if (cause instanceof NoSuchFileException) {
            return "no such file or folder; check the path";
        } else if (cause instanceof AccessDeniedException) {
            return "no permission; check the owner and mode of the file and its folder";
        } else if (cause instanceof FileAlreadyExistsException) {
            return "it exists, and is left as it is; choose another name or remove it";
        }
        return String.valueOf(cause instanceof FileSystemException named ? named.getReason() : cause.getMessage());
    }
}
