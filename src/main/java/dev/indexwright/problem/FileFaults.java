package dev.indexwright.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts the operating system's complaints into a user's words. */
public final class FileFaults {

    private FileFaults() {}

    public static InputException reading(Object file, IOException cause) {
        return new InputException(Location.of(file.toString()), "cannot be read: " + reason(cause));
    }

    public static InputException writing(Object file, IOException cause) {
        return new InputException(Location.of(file.toString()), "cannot be written: " + reason(cause));
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file stands where a folder is needed";
        }

        return Objects.requireNonNullElse(cause.getMessage(), "it ends too soon");
    }
}
