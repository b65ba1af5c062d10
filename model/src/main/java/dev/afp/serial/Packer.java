package dev.afp.serial;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Writes a serial form: its version, then numbers and texts in few bytes each, then a checksum. */
public final class Packer {
    /**
     * Version 2 adds the memory limit to options, and tells whether a result is of a relaxation. Version 3 adds further stops
     * and steering to options, the cutoff's verdict and the start's outcome to a result, and quadratic terms to an objective.
     */
    static final int VERSION = 3;

    /** A whole number below this size is written as a count, and any other number in full. */
    static final long SHORT_NUMBERS = 1L << 40;

    /** So a few bytes cannot stand for a long text. */
    static final int LONGEST_SHARED = 100;

    static final int FULL = 0;
    static final int MINUS_INFINITY = 1;
    static final int PLUS_INFINITY = 2;
    static final int FIRST_WHOLE = 3;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private String previousText = "";

    public Packer() {
        count(VERSION);
    }

    /** Seven bits a byte, the lowest first. */
    public Packer count(long count) {
        long rest = count;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes.write((int) (rest & 0x7F) | 0x80);
        }
        bytes.write((int) rest);
        return this;
    }

    public Packer flag(boolean flag) {
        return count(flag ? 1 : 0);
    }

    public Packer number(double number) {
        long whole = (long) number;
        if (Double.isInfinite(number)) {
            return count(number < 0 ? MINUS_INFINITY : PLUS_INFINITY);
        }
        if (Double.compare((double) whole, number) == 0 && Math.abs(number) < SHORT_NUMBERS) {
            return count(FIRST_WHOLE + (whole < 0 ? -2 * whole - 1 : 2 * whole));
        }
        // Reversed, the zeros that end a short fraction take no room.
        return count(FULL).count(Long.reverseBytes(Double.doubleToLongBits(number)));
    }

    public Packer numbers(double[] numbers) {
        count(numbers.length);
        for (double number : numbers) {
            number(number);
        }
        return this;
    }

    /** Only what follows the start that it shares with the text before it, as names mostly do. */
    public Packer text(String text) {
        int shared = 0;
        while (shared < Math.min(LONGEST_SHARED, Math.min(text.length(), previousText.length()))
                && text.charAt(shared) == previousText.charAt(shared)) {
            shared++;
        }
        count(shared).count(text.length() - shared);
        for (int k = shared; k < text.length(); k++) {
            count(text.charAt(k));
        }
        previousText = text;
        return this;
    }

    public byte[] finish() {
        byte[] content = bytes.toByteArray();
        byte[] whole = Arrays.copyOf(content, content.length + Integer.BYTES);
        ByteBuffer.wrap(whole).putInt(content.length, checksum(content, content.length));
        return whole;
    }

    static int checksum(byte[] content, int length) {
        CRC32 sum = new CRC32();
        sum.update(content, 0, length);
        return (int) sum.getValue();
    }
}
