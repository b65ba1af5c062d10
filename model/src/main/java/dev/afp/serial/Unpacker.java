package dev.afp.serial;

import java.io.InvalidObjectException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote. It trusts nothing: no count can make it allocate more than the bytes could fill. */
public final class Unpacker {
    private final byte[] bytes;
    private final int end;
    private final long version;
    private int place;
    private String previousText = "";

    private Unpacker(byte[] bytes) {
        this.bytes = bytes;
        end = bytes.length - Integer.BYTES;
        require(end > 0 && ByteBuffer.wrap(bytes).getInt(end) == Packer.checksum(bytes, end), "its checksum is wrong");
        version = count();
        require(
                version >= 1 && version <= Packer.VERSION,
                "its version is " + version + ", which needs a later release");
    }

    /** Applies a reader to all the bytes. Whatever it refuses becomes the exception that deserialisation expects. */
    public static <T> T read(byte @Nullable [] bytes, String what, Function<Unpacker, T> reader)
            throws InvalidObjectException {
        try {
            Unpacker in = new Unpacker(bytes == null ? new byte[0] : bytes);
            T value = reader.apply(in);
            require(in.place == in.end, "bytes follow its end");
            return value;
        } catch (IllegalArgumentException | IllegalStateException refused) {
            InvalidObjectException invalid =
                    new InvalidObjectException("cannot read a serialised " + what + ": " + refused.getMessage());
            invalid.initCause(refused);
            throw invalid;
        }
    }

    /** For a stream that holds an object's fields in place of its serial form. */
    public static InvalidObjectException notPacked() {
        return new InvalidObjectException("this type is read only from its serial form");
    }

    public static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }

    /** A length, and then so many items. */
    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = length(); left > 0; left--) {
            items.add(item.get());
        }
        return List.copyOf(items);
    }

    /** The version of the form that wrote the bytes. */
    public long version() {
        return version;
    }

    public long count() {
        long count = 0;
        for (int shift = 0; ; shift += 7) {
            require(place < end && shift < Long.SIZE, "it ends too early");
            byte next = bytes[place++];
            count |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return count;
            }
        }
    }

    /** A count from 0 up to a limit, exclusive. */
    public int below(long limit) {
        long count = count();
        require(count >= 0 && count < limit, "a count is out of range");
        return (int) count;
    }

    /** The number of items that follow, each of a byte or more. */
    public int length() {
        return below(end - place);
    }

    public boolean flag() {
        return below(2) == 1;
    }

    public double number() {
        long tag = count();
        if (tag == Packer.FULL) {
            return Double.longBitsToDouble(Long.reverseBytes(count()));
        }
        if (tag == Packer.MINUS_INFINITY || tag == Packer.PLUS_INFINITY) {
            return tag == Packer.MINUS_INFINITY ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        long folded = tag - Packer.FIRST_WHOLE;
        return (double) ((folded >>> 1) ^ -(folded & 1));
    }

    public double[] numbers() {
        double[] numbers = new double[length()];
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = number();
        }
        return numbers;
    }

    public String text() {
        StringBuilder text = new StringBuilder(
                previousText.substring(0, below(Math.min(previousText.length(), Packer.LONGEST_SHARED) + 1L)));
        for (int left = length(); left > 0; left--) {
            text.append((char) below(Character.MAX_VALUE + 1));
        }
        previousText = text.toString();
        return previousText;
    }

    /** A constant, by its name. */
    public <E extends Enum<E>> E constant(Class<E> type) {
        return Enum.valueOf(type, text());
    }
}
