package dev.afp.io.text;

import java.util.List;

/** Suggests the name that was probably meant. */
public final class Spelling {
    private Spelling() {}

    /** "unknown row 'X'", with a suggestion if one name differs only in case, or else only one by a single slip. */
    public static String unknown(String kind, String name, List<String> known) {
        return "unknown " + kind + " '" + name + "'" + suggestion(name, known);
    }

    /** That suggestion alone, with its leading semicolon; or nothing. */
    public static String suggestion(String name, List<String> known) {
        String near = null;
        int nearCount = 0;
        for (String candidate : known) {
            if (candidate.equalsIgnoreCase(name)) {
                return "; did you mean '" + candidate + "'?";
            }
            if (name.length() > 2 && isOneSlipApart(name, candidate)) {
                near = candidate;
                nearCount++;
            }
        }
        return nearCount == 1 ? "; did you mean '" + near + "'?" : "";
    }

    /** One character added, left out or changed, or two neighbours swapped. */
    private static boolean isOneSlipApart(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int prefix = 0;
        while (prefix < shorter && a.charAt(prefix) == b.charAt(prefix)) {
            prefix++;
        }
        int suffix = 0;
        while (prefix + suffix < shorter && a.charAt(a.length() - 1 - suffix) == b.charAt(b.length() - 1 - suffix)) {
            suffix++;
        }
        int restA = a.length() - prefix - suffix;
        int restB = b.length() - prefix - suffix;
        if (restA == 2 && restB == 2) {
            return a.charAt(prefix) == b.charAt(prefix + 1) && a.charAt(prefix + 1) == b.charAt(prefix);
        }
        return restA <= 1 && restB <= 1;
    }
}
