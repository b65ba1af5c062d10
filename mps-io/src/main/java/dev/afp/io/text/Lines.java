package dev.afp.io.text;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipException;

/** A file's lines as ranges of one buffer, whatever its packing and line ends. */
public final class Lines implements Closeable {
    /** Stands for bytes that the encoding has no character for. Unicode keeps it free for such uses. */
    static final char UNDECODABLE = '\uFFFF';

    /** The current line is {@code chars[start]} to {@code chars[end]}, exclusive, until the next call of {@link #next}. */
    public char[] chars = new char[1 << 16];

    public int start;
    public int end;
    private final InputStreamReader in;
    private final Charset charset;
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
    private boolean undecodable;

    /** A byte-order mark overrides the encoding. */
    public Lines(InputStream raw, Charset encoding, String source, Consumer<String> warnings) throws IOException {
        this.source = source;
        this.warnings = warnings;
        try {
            PushbackInputStream bytes = Unpacking.open(raw);
            charset = Unpacking.skipByteOrderMark(bytes, encoding);
            in = new InputStreamReader(
                    bytes,
                    charset.newDecoder()
                            .onMalformedInput(CodingErrorAction.REPLACE)
                            .onUnmappableCharacter(CodingErrorAction.REPLACE)
                            .replaceWith(String.valueOf(UNDECODABLE)));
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
        if (afterReturn && (position < filled || refill()) && chars[position] == '\n') {
            position++;
        }
        undecodable = false;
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
        afterReturn = end < filled && chars[end] == '\r';
        position = Math.min(end + 1, filled);
        number++;
        countFiller();
        return true;
    }

    private void countFiller() {
        int at = start;
        while (at < end && chars[at] <= ' ') {
            at++;
        }
        boolean isFiller = at == end || isComment(at);
        filler = isFiller ? filler + Math.max(end - start, Limits.LEAST_LINE_CHARS) : 0;
        if (filler > Limits.FILLER_CHARS) {
            throw new BadInput(
                    "nothing but blank lines and comments for more than the limit of " + (Limits.FILLER_CHARS >> 20)
                            + " MiB or " + Limits.FILLER_CHARS / Limits.LEAST_LINE_CHARS + " lines",
                    number,
                    "");
        }
    }

    private boolean isComment(int at) {
        return chars[at] == '\\' || chars[at] == '/' || (at == start && chars[at] == '*');
    }

    private int lineBreak(int from) {
        char[] buffer = chars;
        int limit = filled;
        for (int at = from; at < limit; at++) {
            char c = buffer[at];
            if (c <= '\r' && (c == '\n' || c == '\r')) {
                return at;
            }
            undecodable |= c == UNDECODABLE;
        }
        return limit;
    }

    /** Keeps the unread text, at the front of the buffer, and reads more. */
    private boolean refill() throws IOException {
        if (position > 0) {
            System.arraycopy(chars, position, chars, 0, filled - position);
            filled -= position;
            position = 0;
        } else if (filled == chars.length) {
            if (filled >= Limits.LINE_CHARS) {
                throw new BadInput(
                        "the line is longer than the limit of " + (Limits.LINE_CHARS >> 20) + " MiB", number + 1, "");
            }
            chars = Arrays.copyOf(chars, 2 * filled);
        }
        int count;
        try {
            count = in.read(chars, filled, chars.length - filled);
        } catch (ZipException | EOFException damaged) {
            throw damaged();
        }
        filled += Math.max(count, 0);
        total += Math.max(count, 0);
        if (total > Limits.UNPACKED_CHARS) {
            throw new BadInput("the file unpacks to more than the limit of " + (Limits.UNPACKED_CHARS >> 30) + " GiB");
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
        return text(chars, start, end);
    }

    public static String text(char[] chars, int from, int to) {
        return new String(chars, from, to - from);
    }

    /** Refuses a part of the current line if it is no text in the encoding. */
    public void requireText(int from, int to) {
        for (int at = from; undecodable && at < to; at++) {
            if (chars[at] == UNDECODABLE) {
                throw new BadInput(notText(), number, shown());
            }
        }
    }

    private String notText() {
        return "the line is not in " + charset.name()
                + "; save the file as UTF-8, or name its encoding, as in --encoding "
                + (undecodable && !shown().contains("\0") ? "windows-1252" : "UTF-16LE");
    }

    private String shown() {
        return text(chars, start, Math.min(end, start + 1000));
    }

    public BadInput error(String problem) {
        String shown = shown();
        String hint = undecodable || shown.contains("\0")
                ? "; " + notText()
                : shown.contains("\u00a0") ? "; the line has no-break spaces, which do not count as blanks" : "";
        return new BadInput(problem + hint, number, shown);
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
