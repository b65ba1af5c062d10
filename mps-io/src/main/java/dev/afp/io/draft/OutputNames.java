package dev.afp.io.draft;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Limits;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The names that a writer uses: a model's own where the format can carry them, else new ones that clash with none. */
public final class OutputNames {
    /** What comes between a name that is taken and the number that sets a new one apart. */
    public static final char CLASH = '~';

    private final String[] names;
    private final Set<String> taken = new HashSet<>();

    /** {@code repair} gives a name that the format can carry, and returns such a name unchanged. */
    public OutputNames(List<String> own, UnaryOperator<String> repair, String kind, Consumer<String> warnings) {
        names = new String[own.size()];
        List<Integer> replaced = new ArrayList<>();
        for (int k = 0; k < names.length; k++) {
            String name = own.get(k);
            names[k] = repair.apply(withinLimit(name));
            if (names[k].equals(name)) {
                taken.add(name);
            } else {
                replaced.add(k);
            }
        }
        for (int k : replaced) {
            names[k] = fresh(names[k]);
        }
        if (!replaced.isEmpty()) {
            int first = replaced.get(0);
            warnings.accept(BadInput.printable("the format cannot carry " + replaced.size() + " " + kind
                    + " name(s), which were replaced: '" + own.get(first) + "' became '" + names[first] + "'"));
        }
    }

    /** The name, or its start if the readers would refuse it. Cutting by characters is safe whatever the characters. */
    public static String withinLimit(String name) {
        boolean tooLong = name.length() > 1000 && name.getBytes(StandardCharsets.UTF_8).length > Limits.NAME_BYTES - 64;
        return tooLong ? name.substring(0, name.offsetByCodePoints(0, 200)) : name;
    }

    public String get(int index) {
        return names[index];
    }

    /** Reserves this name or, if it is taken, one like it. */
    public String fresh(String wanted) {
        String name = wanted;
        for (int k = taken.size(); !taken.add(name); k++) {
            name = wanted + CLASH + k;
        }
        return name;
    }
}
