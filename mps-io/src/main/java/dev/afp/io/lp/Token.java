package dev.afp.io.lp;

import dev.afp.io.text.Lines;
import java.util.Locale;

/** One token of an LP file. Only a name has characters, and only a number or a sign has a value. */
record Token(Kind kind, char[] chars, double value, long line, boolean firstOnLine) {
    enum Kind {
        NAME,
        NUMBER,
        SIGN,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        COLON,
        TIMES,
        POWER,
        OPEN,
        CLOSE,
        DIVIDED,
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
        return Lines.text(chars, 0, chars.length);
    }

    /** The name in lower case if it is short enough to be a keyword, else nothing. */
    String word() {
        return chars.length > 16 ? "" : text().toLowerCase(Locale.ROOT);
    }

    boolean isInfinity() {
        return kind == Kind.NAME && (chars[0] | 0x20) == 'i' && (word().equals("inf") || word().equals("infinity"));
    }
}
