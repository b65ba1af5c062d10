package dev.afp.io.lp;

import dev.afp.io.text.Lines;
import java.util.Locale;

/** One token of an LP file. Only a name has bytes, and only a number or a sign has a value. */
record Token(Kind kind, byte[] bytes, double value, long line, boolean firstOnLine) {
    enum Kind {
        NAME,
        NUMBER,
        SIGN,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        COLON,
        TIMES,
        IMPLIES,
        END_OF_FILE
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isComparison() {
        return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUAL;
    }

    String text() {
        return Lines.decode(bytes, 0, bytes.length);
    }

    /** The name in lower case if it is short enough to be a keyword, else nothing. */
    String word() {
        return bytes.length > 16 ? "" : text().toLowerCase(Locale.ROOT);
    }

    boolean isInfinity() {
        return kind == Kind.NAME && (bytes[0] | 0x20) == 'i' && (word().equals("inf") || word().equals("infinity"));
    }
}
