package dev.afp.naming;

import java.util.ArrayList;
import java.util.List;

/**
 * A name read as a family and keys, in the styles of the modelling tools: {@code x[3,mon]}, {@code x(3)(mon)},
 * {@code x(3_mon)}, {@code x_(3,_'mon')}, {@code x_3_mon}, {@code x#3#mon} and {@code x3}.
 *
 * @param opening what comes between the family and the first key, so that {@code z1} and {@code z_1} differ
 */
record IndexedName(String family, List<String> keys, String opening) {
    private static final String SEPARATORS = "_#$";

    static IndexedName of(String name) {
        String bare = name.endsWith(")_") ? name.substring(0, name.length() - 1) : name;
        int open = bare.indexOf(bare.endsWith("]") ? '[' : '(');
        if (open > 0 && (bare.endsWith("]") || bare.endsWith(")"))) {
            String inner = bare.substring(open + 1, bare.length() - 1)
                    .replace("][", ",")
                    .replace(")(", ",");
            boolean commas = inner.indexOf(',') >= 0 || bare.endsWith("]");
            String family = bare.substring(0, open > 1 && bare.charAt(open - 1) == '_' ? open - 1 : open);
            return new IndexedName(family, split(inner, commas ? "," : "_"), bare.substring(family.length(), open + 1));
        }
        List<String> words = split(name, SEPARATORS);
        words.removeIf(String::isEmpty);
        if (words.isEmpty()) {
            return new IndexedName(name, List.of(), "");
        }
        String first = words.get(0);
        int end = first.length();
        while (end > 0 && Character.isDigit(first.charAt(end - 1))) {
            end--;
        }
        if (end == 0 || end == first.length()) {
            return new IndexedName(
                    first,
                    words.subList(1, words.size()),
                    words.size() > 1 ? String.valueOf(name.charAt(name.indexOf(first) + first.length())) : "");
        }
        words.set(0, first.substring(end));
        return new IndexedName(first.substring(0, end), words, "");
    }

    /** The family's name where another family has the same: {@code z*} beside {@code z}. */
    String withStars() {
        return family + opening + "*" + (opening.endsWith("(") ? ")" : opening.endsWith("[") ? "]" : "");
    }

    /** Whether brackets show where the family's name ends. */
    boolean bracketed() {
        return opening.endsWith("(") || opening.endsWith("[");
    }

    private static List<String> split(String text, String separators) {
        List<String> words = new ArrayList<>(3);
        for (int from = 0, to = 0; to <= text.length(); to++) {
            if (to == text.length() || separators.indexOf(text.charAt(to)) >= 0) {
                words.add(unquoted(text.substring(from, to)));
                from = to + 1;
            }
        }
        return words;
    }

    private static String unquoted(String word) {
        String bare = word.startsWith("_") || word.startsWith(" ") ? word.substring(1) : word;
        return bare.length() > 1 && bare.startsWith("'") && bare.endsWith("'")
                ? bare.substring(1, bare.length() - 1)
                : bare;
    }
}
