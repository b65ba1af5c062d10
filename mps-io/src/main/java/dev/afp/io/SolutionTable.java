package dev.afp.io;

import dev.afp.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a spreadsheet's table of names and values, with commas, semicolons or tabs between its fields. */
final class SolutionTable {
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[-+]?(0,\\d+|\\d{4,},\\d+|\\d+,(\\d{1,2}|\\d{4,}))([eE][-+]?\\d+)?");

    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("[,;\\t][-+.\\d]{0,40}\\d$");

    /** The name and the value of one line. */
    record Entry(String name, String value) {}

    private char separator;
    private int width;
    private int nameField = -1;
    private int valueField = -1;
    private int kindField = -1;

    /** Whether a line has nothing but separators and blanks, or only tells a spreadsheet which separator is used. */
    static boolean isEmpty(String line) {
        return line.matches("(?i)[,;\"\\s]*|sep=.");
    }

    /** Takes a line for the header if it has several fields, and no number among them. */
    boolean readHeader(String line) {
        char used = separatorOf(line);
        List<String> fields = used == 0 ? List.of(line.split("\\s+", -1)) : split(line, used);
        if (fields.size() < 2
                || ENDS_IN_NUMBER.matcher(line).find()
                || fields.stream().anyMatch(field -> !Double.isNaN(Numbers.parse(field.replace(',', '.'))))) {
            return false;
        }
        List<String> titles =
                fields.stream().map(field -> field.toLowerCase(Locale.ROOT)).toList();
        separator = used;
        width = fields.size();
        nameField = Math.max(titles.indexOf("name"), titles.indexOf("variable"));
        valueField = titles.indexOf("value");
        kindField = titles.indexOf("kind");
        return true;
    }

    /** Whether a header has shown that the lines have separators. */
    boolean hasColumns() {
        return separator != 0;
    }

    /** Whether the line is about a row, as half of those in a file of duals are. */
    boolean isAboutRow(String line) {
        List<String> fields = kindField < 0 || separator == 0 ? List.of() : split(line, separator);
        return kindField >= 0
                && kindField < fields.size()
                && fields.get(kindField).equals("row");
    }

    /** Null if the line has no separator. Without a header that says otherwise the name comes first, and then the value. */
    @Nullable
    Entry entryOf(String line) {
        char used = separator == 0 ? separatorOf(line) : separator;
        List<String> fields = used == 0 ? List.of() : split(line, used);
        int last = fields.size() - 1;
        if (last < 1) {
            return null;
        }
        // A name such as x[a,b] may have been typed without quotes. Any other surplus is a number with a comma.
        boolean titled = Math.min(nameField, valueField) >= 0;
        int name = titled ? Math.min(nameField, last) : 0;
        while (name + 1 < fields.size() && fields.size() > Math.max(2, width) && hasOpenBracket(fields.get(name))) {
            fields.set(name, fields.get(name) + used + fields.remove(name + 1));
        }
        int place = titled ? valueField : 1;
        if (place >= fields.size() || fields.size() > (titled ? width : 2)) {
            return new Entry(
                    fields.get(name),
                    String.join(String.valueOf(used), fields.subList(Math.min(place, fields.size()), fields.size())));
        }
        String value = fields.get(place);
        return new Entry(fields.get(name), DECIMAL_COMMA.matcher(value).matches() ? value.replace(',', '.') : value);
    }

    private static boolean hasOpenBracket(String field) {
        return field.chars()
                        .map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0)
                        .sum()
                > 0;
    }

    /** A tab or a semicolon outside quotes, else a comma; or zero. */
    private static char separatorOf(String line) {
        String bare = line.replaceAll("\"[^\"]*\"", "");
        return bare.indexOf('\t') >= 0 ? '\t' : bare.indexOf(';') >= 0 ? ';' : bare.indexOf(',') >= 0 ? ',' : 0;
    }

    /** The fields as RFC 4180 quotes them, without blanks around them and without empty ones at the end. */
    private static List<String> split(String line, char separator) {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c == '"' && quoted && line.startsWith("\"", at + 1)) {
                field.append(line.charAt(++at));
            } else if (c == '"' && (quoted || field.toString().isBlank())) {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                fields.add(field.toString().strip());
                field.setLength(0);
            } else {
                field.append(c);
            }
        }
        fields.add(field.toString().strip());
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }
}
