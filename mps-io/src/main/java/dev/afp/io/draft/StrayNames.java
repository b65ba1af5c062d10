package dev.afp.io.draft;

import dev.afp.io.text.Lines;
import dev.afp.io.text.NameTable;
import dev.afp.io.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Warns about names that have become variables, but may be typing slips or words that the reader does not know. */
public final class StrayNames {
    private static final int MOST_WARNINGS = 20;

    private record Mention(String place, long line) {}

    private final Lines lines;
    private final NameTable names;
    private final Map<Integer, Mention> suspects = new LinkedHashMap<>();

    StrayNames(Lines lines, NameTable names) {
        this.lines = lines;
        this.names = names;
    }

    /** A new column is named in a place where a variable seldom first appears, such as "under Generals". */
    public void suspect(int column, String place, long line) {
        suspects.put(column, new Mention(place, line));
    }

    /** The column has been used as a variable is. */
    public void clear(int column) {
        if (!suspects.isEmpty()) {
            suspects.remove(column);
        }
    }

    void warn() {
        if (suspects.isEmpty()) {
            return;
        }
        List<String> used = IntStream.range(0, names.size())
                .filter(j -> !suspects.containsKey(j))
                .mapToObj(names::name)
                .toList();
        suspects.entrySet().stream().limit(MOST_WARNINGS).forEach(suspect -> {
            String name = names.name(suspect.getKey());
            lines.warnOnce(
                    "stray " + name,
                    "'" + name + "' " + suspect.getValue().place()
                            + " is taken for a variable, though no other row or objective has it"
                            + Spelling.suggestion(name, used),
                    suspect.getValue().line());
        });
        if (suspects.size() > MOST_WARNINGS) {
            lines.warnOnce("stray", "and so are " + (suspects.size() - MOST_WARNINGS) + " more such names", 0);
        }
    }
}
