package dev.afp.model;

/** The names of indexed variables and constraints, such as {@code works[ann,mon]}. */
final class KeyText {
    private KeyText() {}

    static String name(String family, Object key, Object... moreKeys) {
        StringBuilder name = new StringBuilder(family).append('[').append(of(key, family));
        for (Object more : moreKeys) {
            name.append(',').append(of(more, family));
        }
        return name.append(']').toString();
    }

    static String family(String name) {
        int bracket = name.indexOf('[');
        return bracket > 0 ? name.substring(0, bracket) : name;
    }

    /** A key's own text, less what would be taken for the end of it. A record's usual text is cut to its values. */
    static String of(Object key, String family) {
        if (key == null) {
            throw new NullPointerException("a key of '" + family + "' is null");
        }
        String text = key.toString();
        if (key instanceof Record && text.startsWith(key.getClass().getSimpleName() + "[")) {
            text = text.replaceAll("\\p{javaJavaIdentifierPart}+\\[\\p{javaJavaIdentifierPart}+=|]", "")
                    .replaceAll(", \\p{javaJavaIdentifierPart}+=", "_");
        }
        return text.replace(',', ';')
                .replace('[', '(')
                .replace(']', ')')
                .replace('\n', ' ')
                .replace('\r', ' ');
    }
}
