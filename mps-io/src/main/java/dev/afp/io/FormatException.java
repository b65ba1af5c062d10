package dev.afp.io;

import java.io.IOException;

/** A file that cannot be read as what it should be. The message names the file, the line and the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    /** The line at fault. */
    private final long line;

    FormatException(String message, long line) {
        super(message);
        this.line = line;
    }

    /** {@return the number of the line at fault, from 1; or 0 if the fault is with the file as a whole} */
    public long line() {
        return line;
    }
}
