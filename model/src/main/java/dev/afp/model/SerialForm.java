package dev.afp.model;

import dev.afp.serial.Unpacker;
import java.io.InvalidObjectException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What is serialised in place of a model or a solution. Its name and fields are part of the format. */
final class SerialForm implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] bytes;

    /** The model of a solution, which several solutions in one stream share. */
    private final @Nullable Model model;

    SerialForm(byte[] bytes, @Nullable Model model) {
        this.bytes = bytes;
        this.model = model;
    }

    private Object readResolve() throws InvalidObjectException {
        Model known = model;
        return known == null
                ? Unpacker.read(bytes, "model", ModelCodec::unpack)
                : Unpacker.read(bytes, "solution", in -> known.solution(in.numbers()));
    }
}
