package dev.afp.cli;

import dev.afp.io.FormatException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Bad usage or input, with a message of one line. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message, null, false, false);
    }

    static Refusal cannot(String action, Object file, IOException failure) {
        if (failure instanceof FormatException) {
            return new Refusal(String.valueOf(failure.getMessage()));
        }
        String cause;
        if (failure instanceof NoSuchFileException) {
            cause = action.equals("read") ? "no such file" : "its folder does not exist";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else {
            cause = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        }
        return new Refusal("cannot " + action + " " + file + ": " + cause);
    }
}
