package dev.afp.io.text;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipException;

/** A file's lines as ranges of one byte buffer, whatever its packing, encoding and line ends. */
public final class Lines implements Closeable {
    /** The current line is {@code bytes[start]} to {@code bytes[end]}, exclusive, until the next call of {@link #next}. */
    public byte[] bytes = new byte[1 << 16];

    public int start;
    public int end;
    private final InputStream in;
    private final String source;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private int position;
    private int filled;
    private long total;
    private long number;
    private long filler;
    private boolean afterReturn;
    private boolean pushedBack;

    public Lines(InputStream raw, String source, Consumer<String> warnings) throws IOException {
        this.source = source;
        this.warnings = warnings;
        try {
            in = Unpacking.open(raw);
        } catch (ZipException | EOFException damaged) {
            throw damaged();
        }
    }

    private static BadInput damaged() {
        return new BadInput("the packed file is damaged or cut short");
    }

    /** Moves to the next line; false at the end of the file. */
    public boolean next() throws IOException {
        if (pushedBack) {
            pushedBack = false;
            return true;
        }
        if (afterReturn && (position < filled || refill()) && bytes[position] == '\n') {
            position++;
        }
        int length = 0;
        while (true) {
            length = lineBreak(position + length) - position;
            if (position + length < filled || !refill()) {
                break;
            }
        }
        start = position;
        end = position + length;
        if (start == filled) {
            afterReturn = false;
            return false;
        }
        afterReturn = end < filled && bytes[end] == '\r';
        position = Math.min(end + 1, filled);
        number++;
        countFiller();
        return true;
    }

    private void countFiller() {
        int at = start;
        while (at < end && (bytes[at] & 0xff) <= ' ') {
            at++;
        }
        boolean isFiller = at == end || isComment(at);
        filler = isFiller ? filler + Math.max(end - start, Limits.LEAST_LINE_BYTES) : 0;
        if (filler > Limits.FILLER_BYTES) {
            throw new BadInput(
                    "nothing but blank lines and comments for more than the limit of " + (Limits.FILLER_BYTES >> 20)
                            + " MiB or " + Limits.FILLER_BYTES / Limits.LEAST_LINE_BYTES + " lines",
                    number,
                    "");
        }
    }

    private boolean isComment(int at) {
        return bytes[at] == '\\' || (at == start && bytes[at] == '*');
    }

    private int lineBreak(int from) {
        byte[] buffer = bytes;
        int limit = filled;
        for (int at = from; at < limit; at++) {
            byte b = buffer[at];
            if (b <= '\r' && (b == '\n' || b == '\r')) {
                return at;
            }
        }
        return limit;
    }

    /** Keeps the unread bytes, at the front of the buffer, and reads more. */
    private boolean refill() throws IOException {
        if (position > 0) {
            System.arraycopy(bytes, position, bytes, 0, filled - position);
            filled -= position;
            position = 0;
        } else if (filled == bytes.length) {
            if (filled >= Limits.LINE_BYTES) {
                throw new BadInput(
                        "the line is longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MiB", number + 1, "");
            }
            bytes = Arrays.copyOf(bytes, 2 * filled);
        }
        int count;
        try {
            count = in.read(bytes, filled, bytes.length - filled);
        } catch (ZipException | EOFException damaged) {
            throw damaged();
        }
        filled += Math.max(count, 0);
        total += Math.max(count, 0);
        if (total > Limits.UNPACKED_BYTES) {
            throw new BadInput("the file unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 30) + " GiB");
        }
        return count >= 0;
    }

    /** Makes the next call of {@link #next} stay on this line. */
    public void pushBack() {
        pushedBack = true;
    }

    /** Whether the current line is the last, and has no line end. */
    public boolean isUnterminated() {
        return end == filled;
    }

    public long number() {
        return number;
    }

    public String text() {
        return decode(bytes, start, end);
    }

    /** UTF-8 if the bytes are valid UTF-8, which other text hardly ever is; else Windows-1252. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        byte[] again = text.getBytes(StandardCharsets.UTF_8);
        boolean valid = Arrays.equals(again, 0, again.length, bytes, from, to);
        return valid ? text : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    public BadInput error(String problem) {
        String shown = decode(bytes, start, Math.min(end, start + 1000));
        return new BadInput(
                problem
                        + (shown.contains("\u00a0")
                                ? "; the line has no-break spaces, which do not count as blanks"
                                : ""),
                number,
                shown);
    }

    /** Warns about the current line, unless there has been a warning of this kind. */
    public void warnOnce(String kind, String message) {
        warnOnce(kind, message, number);
    }

    public void warnOnce(String kind, String message, long line) {
        if (warned.add(kind)) {
            warnings.accept(new BadInput(message, line, "").describe(source));
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
