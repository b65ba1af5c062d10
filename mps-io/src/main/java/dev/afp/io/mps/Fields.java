package dev.afp.io.mps;

import dev.afp.io.text.Lines;
import dev.afp.io.text.NameTable;
import dev.afp.io.text.Numbers;
import java.util.Locale;

/**
 * The fields of one MPS line, split either at blanks (free form) or by the columns of the fixed form. Empty fields are
 * left out in both.
 */
final class Fields {
    /** More than any valid line has. */
    private static final int MOST = 12;

    /** Where each fixed field starts and ends, counted from 0. */
    private static final int[] FIXED = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

    final int[] from = new int[MOST];
    final int[] to = new int[MOST];
    int count;

    /** Whether a name that starts with a dollar sign has been declared, so that one need not open a comment. */
    boolean dollarNames;

    private final Lines lines;

    Fields(Lines lines) {
        this.lines = lines;
    }

    private static boolean isBlank(char c) {
        return c <= ' ';
    }

    void splitFree() {
        char[] chars = lines.chars;
        int end = lines.end;
        int at = lines.start;
        count = 0;
        while (count < MOST) {
            while (at < end && isBlank(chars[at])) {
                at++;
            }
            if (at == end) {
                return;
            }
            from[count] = at;
            while (at < end && !isBlank(chars[at])) {
                at++;
            }
            to[count++] = at;
        }
    }

    /** Returns false if the line has text between the fixed fields. Text past the last field is a sequence number. */
    boolean splitFixed() {

        count = 0;
        int at = lines.start;
        int column = 0;
        for (int field = 0; field < FIXED.length && at < lines.end; field += 2) {
            for (; column < FIXED[field] && at < lines.end; column++) {
                if (lines.chars[at++] != ' ') {
                    return false;
                }
            }
            int first = at;
            for (; column < FIXED[field + 1] && at < lines.end; column++) {
                at += Character.charCount(Character.codePointAt(lines.chars, at, lines.end));
            }
            if ((field == 4 || field == 8) && first < at && lines.chars[first] == '$' && !dollarNames) {
                return true;
            }
            addTrimmed(first, at);
        }
        return at == lines.end || isBlank(lines.chars[at]);
    }

    private void addTrimmed(int first, int end) {
        from[count] = first;
        to[count] = end;
        while (from[count] < end && isBlank(lines.chars[from[count]])) {
            from[count]++;
        }
        while (to[count] > from[count] && isBlank(lines.chars[to[count] - 1])) {
            to[count]--;
        }
        count += from[count] < to[count] ? 1 : 0;
    }

    /** Drops a comment: a field from {@code first} on that starts with a dollar sign and is not a known name. */
    void dropComment(int first, NameTable known) {
        for (int k = first; k < count; k++) {
            if (lines.chars[from[k]] == '$' && find(k, known) < 0) {
                count = k;
            }
        }
    }

    /** Refuses fields that are no text in the file's encoding. What follows them is a comment, and may hold anything. */
    void requireText() {
        if (count > 0) {
            lines.requireText(from[0], to[count - 1]);
        }
    }

    int find(int field, NameTable names) {
        return names.find(lines.chars, from[field], to[field]);
    }

    /** The field's value, or NaN. */
    double number(int field) {
        return Numbers.parse(lines.chars, from[field], to[field]);
    }

    String text(int field) {
        return Lines.text(lines.chars, from[field], to[field]);
    }

    String keyword(int field) {
        return text(field).toUpperCase(Locale.ROOT);
    }

    boolean startsWith(int field, char first) {
        return lines.chars[from[field]] == first;
    }

    boolean is(int field, String keyword) {
        boolean same = to[field] - from[field] == keyword.length();
        for (int k = 0; same && k < keyword.length(); k++) {
            int letter = lines.chars[from[field] + k];
            same = (letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter) == keyword.charAt(k);
        }
        return same;
    }
}
