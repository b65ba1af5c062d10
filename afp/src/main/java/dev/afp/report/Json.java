package dev.afp.report;

import dev.afp.io.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object on one line, in ASCII. A number that is unknown or not finite is null. */
public final class Json {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    public Json put(String key, String value) {
        return raw(key, quoted(value));
    }

    public Json put(String key, Optional<String> value) {
        return raw(key, value.isPresent() ? quoted(value.get()) : "null");
    }

    public Json put(String key, long value) {
        return raw(key, Long.toString(value));
    }

    public Json put(String key, boolean value) {
        return raw(key, Boolean.toString(value));
    }

    public Json put(String key, double value) {
        return raw(key, Double.isFinite(value) ? Numbers.format(value) : "null");
    }

    public Json put(String key, OptionalDouble value) {
        return put(key, value.orElse(Double.NaN));
    }

    public Json put(String key, @Nullable Json value) {
        return raw(key, String.valueOf(value));
    }

    public Json put(String key, List<Json> values) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (Json value : values) {
            array.add(value.toString());
        }
        return raw(key, array.toString());
    }

    public Json putWords(String key, List<String> words) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (String word : words) {
            array.add(quoted(word));
        }
        return raw(key, array.toString());
    }

    private Json raw(String key, String text) {
        members.add(quoted(key) + ":" + text);
        return this;
    }

    /** The less-than sign is escaped too, so that the text is safe inside a script element. */
    public static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || c > '~' || c == '<') {
                out.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
